package rankone.formula;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.linalg.Matrix;

/** Matrices typed as in MATLAB, [1 2; 3 4], or NumPy, [[1,2],[3,4]]. An entry may be a constant such as 1/3. */
public final class MatrixLiteral {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern WRAPPED = Pattern.compile("(?s)(?:np\\.|numpy\\.)?array\\((.*)\\)");
    private static final Pattern BETWEEN_ROWS = Pattern.compile("]\\s*+,?+\\s*+\\[");
    private static final Pattern BETWEEN_ENTRIES = Pattern.compile("\\s*+,\\s*+|\\s++");

    private MatrixLiteral() {}

    static boolean opens(String text) {
        return text.startsWith("[") || WRAPPED.matcher(text).matches();
    }

    static Matrix parse(String text) {
        Matcher wrapped = WRAPPED.matcher(text);
        String body = unbracket(wrapped.matches() ? wrapped.group(1).strip() : text);
        String[] lines = body.startsWith("[")
                ? BETWEEN_ROWS.split(unbracket(withoutLastComma(body)), -1)
                : body.split("[;\\n]", -1);
        List<String> filled =
                Arrays.stream(lines).filter(line -> !line.isBlank()).toList();
        Limits.checkShape(filled.size(), filled.isEmpty() ? 0 : entries(filled.get(0)).length);
        double[][] rows = new double[filled.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = row(filled.get(i), "Row " + (i + 1) + ", column ");
            if (rows[i].length != rows[0].length) {
                throw new InputException("Row " + (i + 1) + " has " + Numbers.count(rows[i].length, "number")
                        + ", but row 1 has " + rows[0].length + ".");
            }
        }
        return Matrix.ofRows(rows);
    }

    /** Numbers apart by commas, semicolons or spaces. */
    public static double[] list(String text) {
        String line = text.replace(';', ',');
        if (line.isBlank()) {
            throw new InputException("The list has no numbers.");
        }
        Limits.checkShape(1, entries(line).length);
        return row(line, "Entry ");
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

    /** One finite number, or a constant formula. */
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

    private static String unbracket(String text) {
        if (text.length() < 2 || !text.startsWith("[") || !text.endsWith("]")) {
            throw new InputException("The brackets of " + InputException.quote(text)
                    + " do not match. Write [1 2; 3 4] or [[1,2],[3,4]].");
        }
        return text.substring(1, text.length() - 1).strip();
    }

    private static String withoutLastComma(String text) {
        return text.endsWith(",") ? text.substring(0, text.length() - 1).strip() : text;
    }

    private static String[] entries(String line) {
        return BETWEEN_ENTRIES.split(withoutLastComma(line.strip()), -1);
    }

    private static double[] row(String line, String place) {
        String[] entries = entries(line);
        double[] row = new double[entries.length];
        for (int j = 0; j < row.length; j++) {
            try {
                row[j] = number(entries[j]);
            } catch (InputException e) {
                throw new InputException(
                        place + (j + 1) + (entries[j].isEmpty() ? " is empty." : ": " + e.reason()), e);
            }
        }
        return row;
    }
}
