package rankone.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rankone.Limits;
import rankone.Numbers;
import rankone.linalg.Matrix;

/**
 * Turns the syntax tree of a MATRIX text into a {@link MatrixSpec}.
 *
 * @param vector whether a vector is wanted, so that ones(5) is one as in NumPy, and linspace is no diagonal
 */
record Matrices(Formulas formulas, boolean vector) {
    static final List<String> VARIABLES = List.of("i", "j", "d", "x", "y");
    private static final List<String> MAKERS =
            List.of("rotated", "gram", "diag", "linspace", "geometric", "array", "arange", ":", "'", "@");
    private static final List<String> SUGGESTED = List.of(
            "identity",
            "eye",
            "ones",
            "zeros",
            "uniform",
            "normal",
            "rand",
            "randn",
            "laplacian",
            "range",
            "hilb",
            "diag",
            "linspace",
            "geometric",
            "rotated",
            "gram");

    static Matrices of(String text, boolean vector) {
        return new Matrices(Formulas.in(text, VARIABLES, SUGGESTED), vector);
    }

    /** Prepares for a vector whose entries belong to times. A vector has one coordinate, so t takes the place of x. */
    static Matrices inTime(String text) {
        return new Matrices(Formulas.in(text, List.of("i", "j", "d", "t"), SUGGESTED), true);
    }

    static boolean isMatrix(Syntax part) {
        if (part instanceof Syntax.Call call) {
            // A long sum is a tree as deep as it is long. A stream would put ten times as many calls on the stack.
            for (Syntax argument : call.arguments()) {
                if (isMatrix(argument)) {
                    return true;
                }
            }
            return isMaker(call);
        }
        return part instanceof Syntax.Name name
                ? NamedMatrices.NAMES.contains(name.name())
                : !(part instanceof Syntax.Numeral);
    }

    /** Whether a call gives a matrix, whatever its arguments are. */
    static boolean isMaker(Syntax.Call call) {
        return MAKERS.contains(call.name()) || NamedMatrices.NAMES.contains(call.name());
    }

    private Faults faults() {
        return formulas.faults();
    }

    MatrixSpec of(Syntax part) {
        if (!isMatrix(part)) {
            return new MatrixSpec.FromFormula(Formula.of(formulas.of(part)), vector);
        }
        if (part instanceof Syntax.File file) {
            return file.file();
        }
        if (part instanceof Syntax.Rows rows) {
            // Brackets around one whole matrix, as in [linspace(1,2,d)], add nothing.
            return rows.entries().size() == 1 && rows.entries().get(0) instanceof Syntax.Call only && isMatrix(only)
                    ? of(only)
                    : new MatrixSpec.Literal(MatrixLiteral.of(rows, this));
        }
        if (part instanceof Syntax.Name name) {
            return named(name, name.name());
        }
        Syntax.Call call = (Syntax.Call) part;
        return switch (call.name()) {
            case "array" -> of(only(call));
            case "rotated" -> new MatrixSpec.Drawn(new MatrixSpec.Transformed(of(only(call)), NamedMatrices::rotated));
            case "gram" ->
                new MatrixSpec.Transformed(
                        of(only(call)),
                        request -> request,
                        shape -> new MatrixSpec.Shape(shape.rows(), shape.rows()),
                        (x, request) -> x.times(x.transposed()));
            case "'" ->
                new MatrixSpec.Transformed(
                        of(only(call)),
                        request -> request.sized(request.columns(), request.rows()),
                        shape -> new MatrixSpec.Shape(shape.columns(), shape.rows()),
                        (x, request) -> x.transposed());
            case "diag" -> diagonal((Syntax.Rows) call.first());
            case "geometric" ->
                NamedMatrices.geometric(
                        constant(arguments(call, 1, 1, "geometric(0.5)").get(0)));
            case "linspace" -> linspace(call);
            case ":", "arange" -> range(call);
            default -> NamedMatrices.NAMES.contains(call.name()) ? sized(call) : new MatrixArithmetic(this).of(call);
        };
    }

    private MatrixSpec named(Syntax part, String name) {
        if (vector && List.of("identity", "laplacian", "range", "hilb").contains(name)) {
            throw faults().at(
                            part,
                            "uses " + name + ", which is a matrix and no vector",
                            "A vector is ones, a literal such as [1 2 3], a range, a formula or a file.");
        }
        return Objects.requireNonNull(NamedMatrices.named(name));
    }

    private List<Syntax> arguments(Syntax.Call call, int least, int most, String example) {
        if (call.arguments().size() < least || call.arguments().size() > most) {
            throw faults().at(
                            call,
                            "gives " + call.name() + " "
                                    + Numbers.count(call.arguments().size(), "argument"),
                            "Give " + Numbers.count(least, "number") + ", as in " + example + ".");
        }
        return call.arguments();
    }

    private Syntax only(Syntax.Call call) {
        if (call.arguments().size() != 1) {
            throw faults().at(
                            call,
                            "gives " + call.name() + " "
                                    + Numbers.count(call.arguments().size(), "argument"),
                            "It takes one matrix.");
        }
        return call.first();
    }

    double constant(Syntax part) {
        Expression value = formulas.of(part);
        double number = value.variable() == Expression.NONE ? value.at(new double[0]) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw faults().at(
                            part,
                            value.variable() == Expression.NONE
                                    ? "has a number that is not finite"
                                    : "has a variable where a number is needed",
                            "");
        }
        return number;
    }

    private static boolean isD(Syntax part) {
        return part instanceof Syntax.Name name && name.name().equals("d");
    }

    private int count(Syntax part) {
        double count = constant(part);
        if (count != Math.rint(count) || count < 1 || count > Limits.SIDE) {
            throw faults().at(part, "has a size that is not a whole number from 1 up: the limit is " + Limits.SIDE, "");
        }
        return (int) count;
    }

    /**
     * Converts a named matrix with a size, such as eye(3), ones(2,3) or np.ones((2,3)). With d as its size it takes
     * any.
     */
    private MatrixSpec sized(Syntax.Call call) {
        List<Syntax> given = arguments(call, 1, 2, call.name() + "(3)");
        List<Syntax> sides = given.size() == 1
                        && given.get(0) instanceof Syntax.Rows pair
                        && List.of(1, 2).contains(pair.entries().size())
                ? pair.entries()
                : given;
        MatrixSpec any = named(call, call.name());
        if (sides.stream().allMatch(Matrices::isD)
                || (vector
                        && sides.stream().anyMatch(Matrices::isD)
                        && sides.stream().allMatch(side -> isD(side) || constant(side) == 1))) {
            return any;
        }
        return new MatrixSpec.Sized(
                any,
                new MatrixSpec.Shape(
                        sides.size() == 1 && vector ? 1 : count(sides.get(0)), count(sides.get(sides.size() - 1))));
    }

    private MatrixSpec linspace(Syntax.Call call) {
        List<Syntax> given = arguments(call, 2, 3, "linspace(1,2)");
        MatrixSpec any = NamedMatrices.linspace(constant(given.get(0)), constant(given.get(1)), vector);
        return given.size() == 2 || isD(call.last())
                ? any
                : new MatrixSpec.Sized(any, new MatrixSpec.Shape(vector ? 1 : count(call.last()), count(call.last())));
    }

    /** Converts a range: MATLAB's from:step:to, which includes its end, or NumPy's arange, which does not. */
    private MatrixSpec range(Syntax.Call call) {
        boolean open = call.name().equals("arange");
        List<Syntax> given = arguments(call, 1, 3, "arange(5)");
        double from = given.size() == 1 ? 0 : constant(call.first());
        double step = given.size() < 3 ? 1 : constant(given.get(open ? 2 : 1));
        if (!open && vector && from == 1 && step == 1 && isD(call.last())) {
            return new MatrixSpec.Generated(request -> (i, j) -> i + j + 1);
        }
        double steps = (constant(open && given.size() == 3 ? given.get(1) : call.last()) - from) / step;
        double count = open ? Math.ceil(steps - 1e-10) : Math.floor(steps + 1e-10) + 1;
        if (!(count >= 1 && count <= Limits.SIDE)) {
            throw faults().at(
                            call,
                            count >= 1
                                    ? "has a range that is too long: the limit is " + Limits.SIDE
                                    : "has a range with nothing in it",
                            "");
        }
        return new MatrixSpec.Literal(Matrix.of(1, (int) count, (i, j) -> from + j * step));
    }

    /** Converts diag(1,2), diag([1 2]), diag(1:5), or MATLAB's diag(v, k), which puts a vector beside the diagonal. */
    private MatrixSpec diagonal(Syntax.Rows inside) {
        List<Syntax> entries = inside.entries();
        boolean whole = !entries.isEmpty()
                && entries.size() <= 2
                && (isMatrix(entries.get(0))
                        || (entries.size() == 1 && formulas.of(entries.get(0)).variable() != Expression.NONE));
        double shift = whole && entries.size() == 2 ? constant(entries.get(1)) : 0;
        MatrixSpec values = new Matrices(formulas, true).of(whole ? entries.get(0) : inside);
        if (shift != Math.rint(shift) || Math.abs(shift) >= Limits.SIDE) {
            throw faults().at(entries.get(1), "asks for a diagonal that is not there", "");
        }
        int k = (int) shift;
        UnaryOperator<MatrixSpec.Shape> square = shape -> {
            if (Math.min(shape.rows(), shape.columns()) > 1) {
                throw faults().at(
                                inside,
                                "gives diag a " + shape.rows() + "×" + shape.columns() + " matrix",
                                "It takes a vector, as in diag(1.5, 2.5), with points for decimals. For the matrix itself, leave diag out.");
            }
            int side = shape.rows() * shape.columns() + Math.abs(k);
            Limits.checkShape(side, side);
            return new MatrixSpec.Shape(side, side);
        };
        if (values.file().isEmpty()) {
            Optional<MatrixSpec.Shape> unused = values.shape(null).map(square);
        }
        return new MatrixSpec.Transformed(
                values,
                request -> request.sized(1, Math.max(1, Math.min(request.rows(), request.columns()) - Math.abs(k))),
                square,
                (v, request) -> {
                    MatrixSpec.Shape shape = values.shape(request.file())
                            .map(square)
                            .orElse(new MatrixSpec.Shape(request.rows(), request.columns()));
                    double[] row = v.rows() == 1 ? v.row(0) : v.column(0);
                    return Matrix.of(
                            shape.rows(),
                            shape.columns(),
                            (i, j) -> j - i == k && Math.min(i, j) < row.length ? row[Math.min(i, j)] : 0);
                });
    }
}
