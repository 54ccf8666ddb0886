package rankone.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.formula.MatrixLiteral;
import rankone.io.stream.Imported;
import rankone.io.stream.Lines;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.linalg.Matrix;

/** Reads a matrix as a program prints it, or as it stands in code or in LaTeX. */
public final class Printout {
    private static final int JUDGED = 12;
    private static final Pattern PROMPT = Pattern.compile(
            "(?:>>>?|julia>|octave:\\d++>|In ?\\[\\d++]:?=?|> )[^\\n]*+|Out ?\\[\\d++] ?[:=]|```\\w*+|[%#][^\\n]*+");
    private static final Pattern LITERAL = Pattern.compile(
            "(?:[\\w.]++\\s*+=\\s*+(?:\\.{3}[^\\n]*+\\s*+)?+)?+(?:[\\w.]*?(?:array|matrix|tensor)\\(\\s*+)?+[\\[{](?!,|\\d++,])[\\s\\[{]*+(?:[-+−.\\d]|nan|inf|NaN|Inf|sqrt|pi|(?:np|numpy)\\.)");
    private static final Pattern LATEX = Pattern.compile("\\\\begin\\{(?:[pbBvV]?matrix|smallmatrix|array|tabular)}");
    private static final Pattern NAME = Pattern.compile("\\w++ =(?: ?\\d++[×x]\\d++)?+");
    private static final Pattern JULIA = Pattern.compile("(\\d++)(?:[×x](\\d++)|-element) [\\w.]++[{(].*:");
    private static final Pattern FACTOR = Pattern.compile(
            "(\\d[\\d.]*+e[-+]\\d{1,3}+)\\s*+\\*|Common scale factor is (\\d[\\d.]*+(?:e[-+]\\d{1,3}+)?)");
    private static final Pattern COLUMNS =
            Pattern.compile("Columns? (\\d{1,9}+)(?:(?: through | and | to |-)(\\d{1,9}+))?+:?");
    private static final Pattern FOOTER = Pattern.compile("\\[\\d++ rows x \\d++ columns]|(?:Name: .*, )?dtype: \\w++");

    private static final Pattern NUMBERS = Pattern.compile("[-+−]?\\.?\\d|\\u22c5");

    private Printout() {}

    /** Reads a printout, or else a plain table. */
    public static Imported read(Text text, boolean namedMarket) throws IOException {
        List<String> head = lines(text, JUDGED).stream()
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .toList();
        String start = String.join("\n", head);
        boolean latex = LATEX.matcher(start).find();
        boolean literal = LITERAL.matcher(start).lookingAt();
        if (!latex
                && !literal
                && head.stream()
                        .noneMatch(line -> Stream.of(NAME, JULIA, FACTOR, COLUMNS, FOOTER)
                                .anyMatch(form -> form.matcher(line).matches()))) {
            return TableReader.read(text, namedMarket);
        }
        Limits.checkHeap(100.0 * (double) text.size(), "A printout of this length");
        List<String> lines = lines(text, Integer.MAX_VALUE);
        String whole = String.join("\n", lines).strip();
        if (latex) {
            List<String> notes = new ArrayList<>();
            return literal(Latex.literal(whole, notes), notes);
        }
        String code = whole.replaceAll("(?<=[\\s;\\]])[%#][^\\n]*+", "")
                .replace("*^", "e")
                .replaceAll("`[\\d.]*+", "")
                .strip();
        // A table may start with a bracket too, as in "[1] Results", but it does not end with one.
        return literal && !code.matches("(?s)\\[[^\\[]*?\\][^\\n]*\\n.*[\\d\"]")
                ? literal(code, remainderNotes(whole))
                : blocks(lines);
    }

    /** The first lines, with prompts and comments made blank, so that the lines keep their numbers. */
    private static List<String> lines(Text text, int filled) throws IOException {
        List<String> all = new ArrayList<>();
        int count = 0;
        try (Lines lines = text.lines()) {
            for (String line = lines.next();
                    line != null && count < filled && (filled > JUDGED || all.size() < 1000);
                    line = lines.next()) {
                Matcher prompt = PROMPT.matcher(line);
                all.add(
                        prompt.lookingAt() && count == 0
                                ? line.substring(prompt.end())
                                : line.startsWith("```") || line.matches(">>>? *") ? "" : line);
                count += all.get(all.size() - 1).isBlank() ? 0 : 1;
            }
        }
        return all;
    }

    /**
     * Points out a % that is followed by a number alone. It starts a comment in MATLAB, but takes a remainder in
     * Python.
     */
    private static List<String> remainderNotes(String text) {
        return Pattern.compile("(?m)[\\])]\\h*+%\\h*+[\\d.]++\\h*+$")
                        .matcher(text)
                        .find()
                ? List.of("Read the % after the matrix as a comment, and not as a remainder.")
                : List.of();
    }

    private static Imported literal(String code, List<String> notes) {
        if (Pattern.compile("(?i)\\b(?:nan|inf)\\b").matcher(code).find()) {
            throw new InputException(
                    "It holds NaN or Inf, which is not a finite number. Replace it, or remove its row or column.");
        }
        if (Pattern.compile("\\d(?:\\.?[ij]|im)\\b").matcher(code).find()) {
            throw Refusals.complex();
        }
        return new Imported(MatrixLiteral.parse(code), false, notes);
    }

    /** Reads columns of numbers under a heading, perhaps with a common factor, and perhaps in several blocks. */
    private static Imported blocks(List<String> lines) throws IOException {
        List<Imported> blocks = new ArrayList<>();
        StringBuilder block = new StringBuilder();
        BigDecimal factor = BigDecimal.ONE;
        String announced = "";
        int lastColumn = 0;
        // The heading of the display that is being read, and whether its numbers have begun or are over.
        String heading = "the one at the top";
        boolean begun = false;
        boolean over = false;
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            Matcher scale = FACTOR.matcher(line);
            Matcher columns = COLUMNS.matcher(line);
            Matcher julia = JULIA.matcher(line);
            boolean named = NAME.matcher(line).matches();
            boolean opens = named || julia.matches() || scale.matches();
            if ((begun && opens)
                    || (over && !line.isEmpty() && !FOOTER.matcher(line).matches())) {
                throw new InputException("It holds two displays: " + heading + ", and " + Refusals.quote(line)
                        + " in line " + (k + 1) + ". Copy one of them alone.");
            }
            heading = named ? Refusals.quote(line) + " in line " + (k + 1) : heading;
            over |= FOOTER.matcher(line).matches();
            begun |= !opens && !columns.matches() && NUMBERS.matcher(line).lookingAt();
            if (scale.matches()) {
                factor = BigDecimal.valueOf(MatrixLiteral.number(Objects.requireNonNullElse(scale.group(1), "")
                        + Objects.requireNonNullElse(scale.group(2), "")));
            } else if (julia.matches()) {
                announced = julia.group(1) + "×" + Objects.requireNonNullElse(julia.group(2), "1");
            } else if (columns.matches()) {
                if (lastColumn > 0) {
                    blocks.add(TableReader.read(Text.of(block.toString()), false));
                }
                if (Integer.parseInt(columns.group(1)) != lastColumn + 1) {
                    throw new InputException("Line " + (k + 1) + " starts at column " + columns.group(1)
                            + ", but column " + (lastColumn + 1) + " is due. Copy the whole printout.");
                }
                lastColumn = Integer.parseInt(Objects.requireNonNullElse(columns.group(2), columns.group(1)));
                Refusals.checkRoom(1, lastColumn);
                block = new StringBuilder("\n".repeat(k));
            } else if (!NAME.matcher(line).matches() && !FOOTER.matcher(line).matches()) {
                // Julia prints a dot for each zero of a structured matrix.
                block.append(announced.isEmpty() ? lines.get(k) : line.replace('\u22c5', '0'));
            }
            block.append('\n');
        }
        blocks.add(TableReader.read(Text.of(block.toString()), false));
        Matrix matrix = joined(blocks.stream().map(Imported::matrix).toList(), factor);
        if ((lastColumn > 0 && matrix.columns() != lastColumn)
                || !(announced.isEmpty() || announced.equals(matrix.rows() + "×" + matrix.columns()))) {
            throw new InputException("Its numbers make a " + matrix.rows() + "×" + matrix.columns()
                    + " matrix, which is not what its heading says. Copy the whole printout.");
        }
        return new Imported(
                matrix,
                false,
                Stream.concat(
                                blocks.get(0).notes().stream(),
                                Stream.of("Multiplied by the printout's factor " + Numbers.exact(factor.doubleValue())
                                                + ".")
                                        .limit(factor.compareTo(BigDecimal.ONE) == 0 ? 0 : 1))
                        .toList());
    }

    private static Matrix joined(List<Matrix> blocks, BigDecimal factor) {
        if (blocks.stream().anyMatch(block -> block.rows() != blocks.get(0).rows())) {
            throw new InputException("Its blocks of columns have different numbers of rows. Copy the whole printout.");
        }
        double[][] rows = IntStream.range(0, blocks.get(0).rows())
                .mapToObj(i -> blocks.stream()
                        .flatMapToDouble(block -> Arrays.stream(block.row(i)))
                        .toArray())
                .toArray(double[][]::new);
        Refusals.checkRoom(rows.length, rows[0].length);
        // In decimal, so that 1.2345 times 1e-3 is the number that was meant.
        return Matrix.of(
                rows.length,
                rows[0].length,
                (i, j) -> Refusals.finite(
                        BigDecimal.valueOf(rows[i][j]).multiply(factor).doubleValue(), i, j));
    }
}
