package rankone.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import rankone.linalg.Matrix;

/**
 * Turns the operators and functions in a MATRIX text into a {@link MatrixSpec}.
 *
 * @param matrices converts their arguments
 */
record MatrixArithmetic(Matrices matrices) {
    /**
     * Converts an operator or a function of matrices. Functions and most operators act entry by entry. Between two
     * matrices, * and @ are the matrix product.
     */
    MatrixSpec of(Syntax.Call call) {
        String name = call.name().startsWith(".") ? call.name().substring(1) : call.name();
        DoubleUnaryOperator unary = call.arguments().size() == 1 ? FormulaWords.UNARY.get(name) : null;
        if (unary != null) {
            return new MatrixSpec.Transformed(
                    matrices.of(call.first()),
                    (x, request) -> Matrix.of(x.rows(), x.columns(), (i, j) -> unary.applyAsDouble(x.get(i, j))));
        }
        DoubleBinaryOperator binary =
                call.arguments().size() == 2 ? FormulaWords.BINARY.get(name.replace('@', '*')) : null;
        if (binary == null) {
            // As a formula it is refused for its name or for the number of its arguments.
            Expression unused = matrices.formulas().of(call);
            throw faults().at(call, "cannot be applied to a matrix", "");
        }
        boolean both = Matrices.isMatrix(call.first()) && Matrices.isMatrix(call.last());
        if (call.name().equals("^")
                || (both && call.name().equals("/"))
                || (both
                        && call.name().equals("*")
                        && faults().text().matches("(?s).*(np\\.|numpy\\.|\\[\\s*\\[).*"))) {
            throw faults().at(
                            call,
                            "has a " + call.name() + " that MATLAB and NumPy read differently",
                            "Write ." + call.name() + " to act entry by entry, or @ for the matrix product.");
        }
        if (both && !matrices.vector() && transposesLinspace(call, false)) {
            throw faults().at(
                            call,
                            "uses linspace as a vector, but here it is a diagonal matrix",
                            "For a product r⊗s write a column times a row, as in (1:0.5:2)'*(1:0.5:2) or [1;2;3]*[4 5 6], or a formula such as sin(pi*x)*y.");
        }
        MatrixSpec left = matrices.of(call.first());
        MatrixSpec right = matrices.of(call.last());
        if (left.file().isPresent() && right.file().isPresent() && !left.file().equals(right.file())) {
            throw faults().at(call, "names two files, and a setting holds one", "");
        }
        boolean product = both && (call.name().equals("*") || call.name().equals("@"));
        return new MatrixSpec.Combined(
                left,
                right,
                (a, b) -> {
                    if (product ? a.columns() != b.rows() : !a.equals(b)) {
                        throw faults().at(
                                        call,
                                        "joins a " + a.rows() + "×" + a.columns() + " and a " + b.rows() + "×"
                                                + b.columns() + " matrix, whose sizes do not match",
                                        "");
                    }
                    return new MatrixSpec.Shape(a.rows(), b.columns());
                },
                product
                        ? Matrix::times
                        : (a, b) -> Matrix.of(
                                a.rows(), a.columns(), (i, j) -> binary.applyAsDouble(a.get(i, j), b.get(i, j))));
    }

    /**
     * Whether a part has a linspace that is transposed. A diagonal matrix needs no transposing, so its author means a
     * vector.
     */
    private static boolean transposesLinspace(Syntax part, boolean transposed) {
        if (!(part instanceof Syntax.Call call)) {
            return part instanceof Syntax.Rows rows
                    && rows.entries().size() == 1
                    && transposesLinspace(rows.entries().get(0), transposed);
        }
        boolean turns = call.name().equals("'");
        for (Syntax argument : turns || !Matrices.isMaker(call) ? call.arguments() : List.<Syntax>of()) {
            if (transposesLinspace(argument, transposed || turns)) {
                return true;
            }
        }
        return transposed && call.name().equals("linspace");
    }

    private Faults faults() {
        return matrices.formulas().faults();
    }
}
