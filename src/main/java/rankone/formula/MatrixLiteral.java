package rankone.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;

/**
 * Reads and writes matrices that are typed in full, as in MATLAB, [1 2; 3 4], or NumPy, [[1,2],[3,4]]. An entry may be
 * a constant such as 1/3.
 */
public final class MatrixLiteral {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private MatrixLiteral() {}

    /** Parses a matrix that is written out in full, and so needs no size and no file. */
    public static Matrix parse(String text) {
        Matrices matrices = Matrices.of(text, false);
        Syntax whole = matrices.formulas().parse();
        return fixed(whole, matrices)
                .orElseThrow(() ->
                        new InputException("It is not a matrix whose entries are all given, such as [1 2; 3 4]."));
    }

    private static Optional<Matrix> fixed(Syntax part, Matrices matrices) {
        MatrixSpec spec = matrices.of(part);
        if (spec.file().isPresent()) {
            return Optional.empty();
        }
        return spec.shape(null)
                .map(shape -> spec.build(new MatrixSpec.Request(
                        shape.rows(), shape.columns(), RandomStream.INTERNAL.open(3, 0), false, null)));
    }

    /**
     * Converts what stands in square brackets. A list of lists is NumPy's list of rows. Otherwise a range, as in [1:3;
     * 4:6], gives several entries.
     */
    static Matrix of(Syntax.Rows list, Matrices matrices) {
        List<Syntax> entries = list.entries();
        boolean nested = !entries.isEmpty()
                && entries.stream()
                        .allMatch(entry -> entry instanceof Syntax.Rows inner
                                && inner.rows().size() <= 1);
        List<List<Syntax>> written = nested
                ? entries.stream().map(entry -> ((Syntax.Rows) entry).entries()).toList()
                : list.rows();
        Limits.checkShape(written.size(), written.isEmpty() ? 0 : written.get(0).size());
        double[][] rows = new double[written.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = row(written.get(i), i, matrices);
            if (rows[i].length != rows[0].length) {
                throw new InputException("Row " + (i + 1) + " has " + Numbers.count(rows[i].length, "number")
                        + ", but row 1 has " + rows[0].length + ".");
            }
        }
        return Matrix.ofRows(rows);
    }

    private static double[] row(List<Syntax> entries, int i, Matrices matrices) {
        DoubleStream.Builder row = DoubleStream.builder();
        int count = 0;
        for (Syntax entry : entries) {
            try {
                double[] values = entry instanceof Syntax.Call call
                                && call.name().equals(":")
                        ? fixed(entry, matrices)
                                .orElseThrow(() -> new InputException("A range in a list needs numbers for its ends."))
                                .row(0)
                        : new double[] {matrices.constant(entry)};
                Arrays.stream(values).forEach(row);
                count += values.length;
            } catch (InputException e) {
                throw new InputException("Row " + (i + 1) + ", column " + (count + 1) + ": " + e.reason(), e);
            }
            Limits.checkShape(i + 1, count);
        }
        return row.build().toArray();
    }

    /** Parses numbers or ranges that are separated by commas, semicolons or spaces. */
    public static double[] list(String text) {
        if (text.isBlank()) {
            throw new InputException("The list has no numbers.");
        }
        Matrix list = parse("[" + text.replaceAll("[;\\n]", ",") + "]");
        return IntStream.range(0, list.rows())
                .mapToObj(list::row)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The text that reads back as exactly this matrix. */
    public static String format(Matrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i ->
                        Arrays.stream(matrix.row(i)).mapToObj(Numbers::exact).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; ", "[", "]"));
    }

    /** The top left corner of a matrix in TeX. */
    public static String tex(Matrix matrix) {
        int rows = matrix.rows() > 4 ? 3 : matrix.rows();
        int columns = matrix.columns() > 5 ? 4 : matrix.columns();
        return IntStream.range(0, rows)
                .mapToObj(i -> Arrays.stream(matrix.row(i), 0, columns)
                        .mapToObj(value -> Tex.number(value, 3))
                        .collect(Collectors.joining("&", "", columns < matrix.columns() ? "&\\cdots" : "")))
                .collect(Collectors.joining(
                        "\\\\", "\\begin{pmatrix}", (rows < matrix.rows() ? "\\\\\\vdots" : "") + "\\end{pmatrix}"));
    }

    /** Parses one finite number, or a constant formula. */
    public static double number(String text) {
        double value;
        try {
            value = PLAIN.matcher(text).matches()
                    ? Double.parseDouble(text)
                    : Formula.in(text).at();
        } catch (InputException e) {
            throw new InputException(InputException.quote(text) + " is not a number.", e);
        }
        if (!Double.isFinite(value)) {
            throw new InputException(InputException.quote(text) + " is not a finite number.");
        }
        return value;
    }
}
