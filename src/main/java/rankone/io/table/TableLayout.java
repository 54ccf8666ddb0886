package rankone.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Numbers;
import rankone.io.stream.NumberText;
import rankone.linalg.Vectors;

/**
 * Where the numbers lie in a table, judged from its first rows. A row or column is skipped only on evidence that it
 * holds names: one that may be faulty data stays in, to be refused with its place.
 *
 * @param top how many rows are titles or the header
 * @param headers how many of those are headers. Columns with several levels of names have several
 * @param indent how many columns at the left are empty
 * @param width the column after the last number
 */
record TableLayout(int top, int headers, int indent, boolean labels, int width) {
    private static final Pattern INDEX_NAME =
            Pattern.compile("index|id|row|row\\.names|unnamed: 0", Pattern.CASE_INSENSITIVE);
    /** What stands above a column of labels and could not be a label itself, such as "sample" or "x\\y". */
    private static final Pattern CORNER = Pattern.compile(
            "(?i)(?:sample|name|id|index|label|case|item|subject|specimen|row)s?(?:[ _]?(?:id|name))?|[^\\\\]++\\\\.++");

    private static final Pattern R_NAME = Pattern.compile("[VX]\\d++");

    static TableLayout of(List<TableRow> rows, Delimiter delimiter) {
        List<TableRow> numeric = rows.stream().filter(TableRow::hasNumber).toList();
        if (numeric.isEmpty()) {
            throw noNumbers(rows);
        }
        int width = usualWidth(numeric);
        int indent = rows.stream()
                .filter(row -> row.hasNumber() || row.width() == width)
                .filter(row -> row.width() == width || !row.cell(0).isWord())
                .mapToInt(TableRow::indent)
                .min()
                .orElse(0);
        boolean named = hasQuotedLabels(numeric, width)
                || 2 * numeric.stream().filter(row -> row.cell(indent).isWord()).count() > numeric.size();

        TableLayout bare = new TableLayout(0, 0, indent, named, width);
        int top = 0;
        while (top < rows.size() - 1 && bare.isText(rows.get(top))) {
            top++;
        }
        int levels = bare.underLevels(rows, top);
        if (levels > top) {
            return new TableLayout(levels, levels - Math.max(0, top - 1), indent, true, width);
        }
        if (top < rows.size() - 1
                && bare.isNumberedHeader(rows.get(top), rows.subList(top + 1, rows.size()), delimiter)) {
            top++;
        }
        return top == 0 ? bare : bare.under(top, rows.get(top - 1), rows.subList(top, rows.size()), delimiter);
    }

    private static boolean hasQuotedLabels(List<TableRow> rows, int width) {
        List<TableRow> body = rows.stream()
                .dropWhile(row -> row.from(0).stream().allMatch(Cell::quoted))
                .toList();
        return width > 1
                && !body.isEmpty()
                && body.stream().allMatch(row -> row.cell(0).isQuotedCount() && row.count(Cell::isQuotedCount) == 1);
    }

    private static InputException noNumbers(List<TableRow> rows) {
        for (TableRow row : rows) {
            if (row.count(Cell::isWord) == 0) {
                int j = Math.min(row.indent(), row.width());
                return NumberText.refusal(row.cell(j).text(), row.line(), j + 1);
            }
        }
        return new InputException("It holds no rows of numbers. Give one row to a line, with commas, semicolons, "
                + "tabs or spaces between the entries.");
    }

    private static int usualWidth(List<TableRow> rows) {
        // A title with a number in it must not outvote a single row.
        List<TableRow> plain =
                rows.stream().filter(row -> row.count(Cell::isWord) == 0).toList();
        Map<Integer, Long> counts = (2 * plain.size() >= rows.size() && plain.contains(rows.get(rows.size() - 1))
                        ? plain
                        : rows)
                .stream()
                        .map(TableRow::width)
                        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
                .orElseThrow()
                .getKey();
    }

    /** Whether a row above the numbers is a title or a header of words. */
    private boolean isText(TableRow row) {
        int words = row.count(Cell::isWord);
        // A row of units has a dash where there is none.
        int others = row.count(cell -> !cell.isEmpty() && !cell.text().equals("-")) - words;
        if (words == 0 || (labels && words == 1 && row.cell(indent).isWord() && row.width() > indent + 1)) {
            return false;
        }
        if (row.width() != width) {
            return words > others || row.cell(row.indent()).isWord();
        }
        return words - (labels && others > 0 ? 1 : 0) > others;
    }

    /**
     * The first row under a header of several levels, as pandas writes it; or {@code top} if there is no such header. Its lower
     * levels may be numbers. They differ from the data in their first cell: that is empty over an index, or names the level.
     */
    private int underLevels(List<TableRow> rows, int top) {
        int end = top;
        while (end < rows.size() - 1
                && rows.get(end).width() == width
                && !rows.get(end).cell(indent).isNumber()
                && rows.get(end).cell(indent).isEmpty()
                        == rows.get(Math.max(0, top - 1)).cell(indent).isEmpty()) {
            end++;
        }
        // pandas gives the name of the index a row of its own.
        int body = end < rows.size() - 1
                        && rows.get(end).width() == indent + 1
                        && rows.get(end).cell(indent).isWord()
                ? end + 1
                : end;
        if (end == top || end - Math.max(0, top - 1) < 2 || width <= indent + 1) {
            return top;
        }
        List<Cell> index = firstColumn(rows.subList(body, rows.size()));
        boolean unnamed = rows.get(top).cell(indent).isEmpty() && index.stream().noneMatch(Cell::isEmpty);
        boolean named = top > 0 && groupsColumns(rows.get(top - 1)) && (body > end || countFrom(0, index));
        return unnamed || named ? body : top;
    }

    /** Whether a row of names gives one name to several columns, by repeating it or by a merged cell. */
    boolean groupsColumns(TableRow row) {
        return IntStream.range(indent + 1, row.width())
                .anyMatch(j -> row.cell(j - 1).isWord()
                        && (row.cell(j).text().equals(row.cell(j - 1).text())
                                || (row.cell(j).isEmpty() && row.count(Cell::isWord) > 1)));
    }

    boolean header() {
        return headers > 0;
    }

    /** Whether a row of numbers names the columns, as pandas' ",0,1,2" and a row of years do. */
    private boolean isNumberedHeader(TableRow row, List<TableRow> body, Delimiter delimiter) {
        Cell corner = row.cell(indent);
        List<Cell> names = row.from(indent + 1);
        if (row.width() >= width - 1
                && row.from(indent).stream().allMatch(Cell::isQuotedCount)
                && row.width() > indent
                && body.stream().noneMatch(below -> below.from(left()).stream().anyMatch(Cell::isQuotedCount))
                && (row.width() == width || labels)) {
            return true;
        }
        if (isOverAnIndex(row, body, delimiter)) {
            return countFrom(0, row.from(0))
                    || (row.padded() && countFrom(1, row.from(0)) && countFrom(1, firstColumn(body)));
        }
        if (row.width() != width || names.isEmpty()) {
            return false;
        }
        if (corner.isWord()) {
            return (names.size() > 1 && areYears(names) && !areYears(body.get(0).from(indent + 1)))
                    || (INDEX_NAME.matcher(corner.text()).matches() && countFrom(0, names))
                    || (labels && CORNER.matcher(corner.text()).matches() && isOrdered(values(names)));
        }
        if (!corner.isEmpty()) {
            return false;
        }
        List<Cell> first = firstColumn(body);
        return body.stream().allMatch(below -> below.cell(indent).isWord())
                || (corner.quoted()
                        && first.get(0).quoted()
                        && !body.get(0).cell(indent + 1).quoted())
                || (countFrom(0, names) && countFrom(0, first))
                || (countFrom(1, names) && countFrom(1, first) && names.size() > 1 && first.size() > 1);
    }

    /**
     * Whether a row is the header of a printed data frame. That has spaces above its index, and so is one cell short.
     */
    private boolean isOverAnIndex(TableRow row, List<TableRow> body, Delimiter delimiter) {
        List<Cell> first = firstColumn(body);
        return delimiter == Delimiter.SPACES
                && row.width() == width - 1
                && width > 1
                && (row.padded()
                        ? first.stream().allMatch(cell -> cell.count() >= 0 || cell.isWord())
                                && !body.get(0).padded()
                        : row.count(Cell::isWord) == 0 && body.size() > 1 && countFrom(0, first));
    }

    /** The layout below the rows of text. The last of those rows may show that there is a column of labels. */
    private TableLayout under(int skipped, TableRow last, List<TableRow> body, Delimiter delimiter) {
        List<Cell> first = firstColumn(body);
        boolean counted = countFrom(0, first) || countFrom(1, first);
        if (last.width() == width) {
            Cell corner = last.cell(indent);
            boolean index = corner.isEmpty()
                    || corner.text().equals("Unnamed: 0")
                    || (counted && INDEX_NAME.matcher(corner.text()).matches());
            return new TableLayout(skipped, 1, indent, labels || (index && width > indent + 1), width);
        }
        if (last.width() == width - 1) {
            // R's write.table gives the labels' column no name.
            boolean fromR = (first.get(0).quoted()
                            && !body.get(0).cell(indent + 1).quoted())
                    || (counted
                            && last.from(0).stream()
                                    .allMatch(c -> R_NAME.matcher(c.text()).matches()));
            if (labels || fromR || isOverAnIndex(last, body, delimiter)) {
                return new TableLayout(skipped, 1, indent, true, width);
            }
        }
        if (last.width() > width
                && delimiter != Delimiter.SPACES
                && body.get(0).cells().size() >= last.width()) {
            // The header names columns that the rows leave empty, so those separators are not trailing ones.
            return new TableLayout(skipped, 1, indent, labels, last.width());
        }
        return new TableLayout(skipped, 0, indent, labels, width);
    }

    private List<Cell> firstColumn(List<TableRow> rows) {
        return rows.stream().map(row -> row.cell(indent)).toList();
    }

    static boolean countFrom(int start, List<Cell> cells) {
        return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).count() == start + k);
    }

    private static boolean areYears(List<Cell> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(k ->
                        cells.get(k).count() > (k == 0 ? 1800 : cells.get(k - 1).count())
                                && cells.get(k).count() < 2200);
    }

    private static double[] values(List<Cell> cells) {
        return cells.stream()
                .mapToDouble(cell -> Double.isNaN(DecimalMark.POINT.parse(cell.text()))
                        ? DecimalMark.COMMA.parse(cell.text())
                        : DecimalMark.POINT.parse(cell.text()))
                .toArray();
    }

    /** Whether there are several values, and they only rise or only fall. */
    private static boolean isOrdered(double[] values) {
        return values.length > 1
                && IntStream.range(1, values.length)
                        .allMatch(k -> (values[k] - values[k - 1]) * (values[1] - values[0]) > 0);
    }

    private static boolean isEvenlySpaced(double[] values) {
        return values.length > 2
                && isOrdered(values)
                && IntStream.range(2, values.length)
                        .allMatch(k -> Math.abs((values[k] - values[k - 1]) / (values[1] - values[0]) - 1) < 1e-6);
    }

    /**
     * Whether a first row that was read as numbers may name the columns: it is in order, and unlike the rows under it.
     */
    boolean mayBeHeader(TableRow row, List<TableRow> body) {
        double[] first = values(row.from(left()));
        List<double[]> rest =
                body.stream().map(below -> values(below.from(left()))).toList();
        double largest = rest.stream().mapToDouble(Vectors::maxAbs).max().orElseThrow();
        boolean farLarger = largest > 0
                && Arrays.stream(first).allMatch(value -> value == Math.rint(value) && value > 10 * largest);
        boolean alone = isEvenlySpaced(first) && rest.stream().noneMatch(TableLayout::isEvenlySpaced);
        boolean wholeOverFractions = Arrays.stream(first).allMatch(value -> value == Math.rint(value))
                && rest.stream().allMatch(below -> Arrays.stream(below).anyMatch(value -> value != Math.rint(value)));
        return isOrdered(first) && (farLarger || (alone && (wholeOverFractions || (labels && rest.size() > 1))));
    }

    /** The column of the first number, from 0. */
    int left() {
        return indent + (labels ? 1 : 0);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        int titles = top - headers;
        if (titles > 0) {
            notes.add(titles == 1 ? "Skipped the title." : "Skipped " + titles + " lines of text above the numbers.");
        }
        if (header()) {
            notes.add(headers == 1 ? "Skipped the header row." : "Skipped " + headers + " header rows.");
        }
        if (indent > 0) {
            notes.add("Skipped " + Numbers.count(indent, "empty column") + " at the left.");
        }
        if (labels) {
            notes.add("Skipped the row labels.");
        }
        return notes;
    }
}
