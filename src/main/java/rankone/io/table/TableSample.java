package rankone.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.NumberText;
import rankone.io.stream.Text;
import rankone.io.table.TableLines.Line;

/**
 * What a first pass learns of delimited text, before anything is allocated for its numbers.
 *
 * @param lines the first lines with cells
 * @param count how many such lines there are, or {@link #TOO_MANY} if the pass gave up
 */
record TableSample(List<Line> lines, int count, Optional<Delimiter> declared) {
    private static final int LINES = 100;
    private static final int CHARACTERS = 1 << 19;
    static final int TOO_MANY = Limits.SIDE + LINES + 1;

    private static final Pattern COMMA_PAIR = Pattern.compile("[-+−]?\\d++,\\d++(?:[eE][-+]?\\d++)?");
    /**
     * A text that can only be one decimal number. Nobody writes the integers -0 and 05, so -0,5 and 1,05 are single
     * numbers.
     */
    private static final Pattern ONLY_A_DECIMAL = Pattern.compile("[-−]0,\\d*[1-9].*|[^,]++,0\\d.*");

    static TableSample of(Text text) throws IOException {
        List<Line> kept = new ArrayList<>();
        int count = 0;
        long characters = 0;
        try (TableLines lines = new TableLines(text)) {
            for (Line line = lines.next(); line != null && count < TOO_MANY; line = lines.next()) {
                // However wide they are, a title, a header and some rows are needed.
                if (++count <= LINES && (count <= 5 || characters < CHARACTERS)) {
                    kept.add(line);
                    characters += line.text().length();
                }
            }
            return new TableSample(kept, count, lines.declared());
        }
    }

    Delimiter delimiter() {
        if (declared.isPresent()) {
            return declared.get();
        }
        Delimiter guess = Delimiter.guess(lines.stream().map(Line::text).toList());
        boolean oneColumn = guess == Delimiter.COMMA
                && mayBeDecimals(true)
                && lines.stream()
                        .map(line -> NumberText.trim(line.text()))
                        .anyMatch(text -> COMMA_PAIR.matcher(text).matches()
                                && ONLY_A_DECIMAL.matcher(text).matches());
        return oneColumn ? Delimiter.SEMICOLON : guess;
    }

    /** Whether every line reads both as two integers and as one number with a decimal comma. */
    boolean mayBeDecimals(boolean orIntegers) {
        return declared.isEmpty()
                && lines.stream()
                        .map(line -> NumberText.trim(line.text()))
                        .allMatch(text -> COMMA_PAIR.matcher(text).matches()
                                || (!text.contains(",") && (orIntegers || new Cell(text, false).isWord())));
    }

    List<TableRow> rows(Delimiter delimiter) {
        List<TableRow> rows = new ArrayList<>();
        for (Line line : lines) {
            Cancellation.check();
            TableRow row = TableRow.of(line, delimiter);
            // No labels or empty columns explain this, and judging so many cells would be slow.
            if (row.width() > 2 * Limits.SIDE) {
                throw new InputException("There are " + row.width() + " cells in line " + row.line()
                        + ", but the limit is " + Limits.SIDE + " a side. Save a smaller part of it.");
            }
            rows.add(row);
        }
        return rows;
    }

    /** Refuses Matrix Market data without a banner, which would pass for a table of three columns. */
    void refuseBannerless(boolean namedMarket) {
        List<Line> body = lines.stream()
                .dropWhile(line -> NumberText.words(line.text()).stream().allMatch(word -> NumberText.whole(word) < 0))
                .toList();
        if (body.size() < 2) {
            return;
        }
        int entries = count - (lines.size() - body.size()) - 1;
        long[] size = NumberText.words(body.get(0).text()).stream()
                .mapToLong(NumberText::whole)
                .toArray();
        // Three lines or fewer fit the pattern by chance too often.
        boolean coordinate = size.length == 3
                && (namedMarket || (entries > 2 && (count == TOO_MANY ? size[2] >= entries : size[2] == entries)))
                && areEntries(body.subList(1, body.size()), size[0], size[1]);
        boolean array = namedMarket
                && size.length == 2
                && size[0] > 0
                && size[1] > 0
                && NumberText.words(body.get(1).text()).size() == 1;
        if (coordinate || array) {
            throw new InputException(
                    "It looks like Matrix Market data whose banner is missing. Add a first line such as "
                            + "\"%%MatrixMarket matrix " + (array ? "array" : "coordinate")
                            + " real general\", with \"symmetric\" "
                            + "for \"general\" if one triangle is stored. If it is a table, put commas between its entries.");
        }
    }

    private static boolean areEntries(List<Line> entries, long rows, long columns) {
        Set<List<Long>> places = new HashSet<>();
        for (Line line : entries) {
            List<String> words = NumberText.words(line.text());
            if (words.size() < 2) {
                return false;
            }
            long i = NumberText.whole(words.get(0));
            long j = NumberText.whole(words.get(1));
            if (i < 1 || i > rows || j < 1 || j > columns || !places.add(List.of(i, j))) {
                return false;
            }
        }
        return true;
    }
}
