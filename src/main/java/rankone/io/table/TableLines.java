package rankone.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.io.stream.Lines;
import rankone.io.stream.NumberText;
import rankone.io.stream.Text;

/** Reads the lines of delimited text that hold cells. It skips blank lines, comments and Excel's "sep=;". */
final class TableLines implements Closeable {
    record Line(int number, String text) {}

    /**
     * A spreadsheet's #N/A, #DIV/0! or ####. A row may start with one, and skipping it as a comment would lose data.
     */
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(?:N/A|NV|N/D|[A-Z/0]++[!?])(?:[,;|\\s]|$)|#{3,}+[,;|\\t]\\h*+[-\\d]");

    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?[,;\\s]*+", Pattern.CASE_INSENSITIVE);
    private static final int LINES_IN_A_CELL = 10;

    private final Lines lines;
    private @Nullable Delimiter declared;
    private boolean started;
    private int comments;
    private int gaps;

    TableLines(Text text) throws IOException {
        lines = text.lines();
    }

    /** The next line with cells, or null at the end. */
    @Nullable
    Line next() throws IOException {
        int blanks = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (isBlank(line)) {
                blanks++;
            } else if (isComment(NumberText.trim(line))) {
                comments++;
            } else if (started || !readHint(line)) {
                gaps += started ? blanks : 0;
                started = true;
                int number = lines.number();
                return new Line(number, joinQuoted(withoutRemark(line), number));
            }
        }
        return null;
    }

    Optional<Delimiter> declared() {
        return Optional.ofNullable(declared);
    }

    int comments() {
        return comments;
    }

    /** The blank lines met between lines with cells. */
    int gaps() {
        return gaps;
    }

    private boolean readHint(String line) {
        Matcher hint = HINT.matcher(line);
        if (!hint.matches()) {
            return false;
        }
        declared = Delimiter.of(hint.group(1).charAt(0)).orElse(null);
        return true;
    }

    /**
     * Whether a line has no cells. A spreadsheet saves an empty row as its separators, with or without quotes. A lone
     * "" is a missing value.
     */
    private static boolean isBlank(String line) {
        boolean separated = false;
        boolean quoted = false;
        for (int k = 0; k < line.length(); k++) {
            char c = line.charAt(k);
            if (c == ',' || c == ';' || c == '|' || c == '\t') {
                separated = true;
            } else if (c == '"') {
                quoted = true;
            } else if (!NumberText.isPadding(c)) {
                return false;
            }
        }
        return separated || !quoted;
    }

    private static boolean isComment(String line) {
        return line.startsWith("%")
                || line.startsWith("//")
                || line.startsWith("```")
                || (line.startsWith("#") && !ERROR_VALUE.matcher(line).lookingAt());
    }

    /** Drops a comment that follows the last number. */
    private String withoutRemark(String line) {
        int at = line.indexOf("# ");
        if (at < 2 || !NumberText.isPadding(line.charAt(at - 1))) {
            return line;
        }
        String before = line.substring(0, at).stripTrailing();
        if (before.isEmpty() || !Character.isDigit(before.charAt(before.length() - 1)) || endsInQuotes(before)) {
            return line;
        }
        comments++;
        return before;
    }

    /** Joins a line with those that follow while a quote is open, since a quoted name may hold line breaks. */
    private String joinQuoted(String first, int number) throws IOException {
        String line = first;
        for (int joined = 1; endsInQuotes(line); joined++) {
            String more = joined < LINES_IN_A_CELL ? lines.next() : null;
            if (more == null) {
                throw new InputException(
                        "A quote opens in line " + number + " and does not close. Close or remove it.");
            }
            line = line + "\n" + more;
        }
        return line;
    }

    private static boolean endsInQuotes(String line) {
        boolean open = false;
        for (int k = line.indexOf('"'); k >= 0; k = line.indexOf('"', k + 1)) {
            // A quote inside a word, as in 5", opens nothing.
            open = !open && (k == 0 || ",;|\t \"".indexOf(line.charAt(k - 1)) >= 0);
        }
        return open;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
