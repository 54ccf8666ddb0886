package rankone.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.io.stream.Imported;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.io.table.TableLines.Line;
import rankone.linalg.Matrix;

/** Reads delimited text as people and programs save it, and says what it skipped or had to decide. */
public final class TableReader {
    private final Text text;
    private final Delimiter delimiter;
    private final TableLayout layout;
    private final Headings headings;
    private final List<String> notes;
    private @Nullable String thousandsNote;

    /** Whether the cells are a sheet's. One without quotes is then a stored number, whose point is always a decimal point. */
    private final boolean ofSheet;

    private TableReader(Text text, Delimiter delimiter, TableLayout layout, boolean ofSheet) {
        this.ofSheet = ofSheet;
        this.text = text;
        this.delimiter = delimiter;
        this.layout = layout;

        this.notes = new ArrayList<>(layout.notes());
        headings = new Headings(layout, notes);
    }

    /** Reads a table. {@code namedMarket} tells that the file is called .mtx, which makes a missing banner likelier. */
    static Imported read(Text text, boolean namedMarket) throws IOException {
        TableSample sample = TableSample.of(text);
        sample.refuseBannerless(namedMarket);
        return read(text, sample, sample.delimiter(), true, false);
    }

    /** Reads the cells of a sheet, which have tabs between them. Blank lines get a note only with {@code tellsOfGaps}. */
    public static Imported readCells(Text text, boolean tellsOfGaps) throws IOException {
        return read(text, TableSample.of(text), Delimiter.TAB, tellsOfGaps, true);
    }

    /** Whether a cell of a sheet stands for a number. It may be in quotes. */
    public static boolean isNumber(String cell) {
        return new Cell(cell.replace("\"", ""), false).isNumber();
    }

    private static Imported read(
            Text text, TableSample sample, Delimiter delimiter, boolean tellsOfGaps, boolean ofSheet)
            throws IOException {
        List<TableRow> first = sample.rows(delimiter);
        if (first.stream()
                .anyMatch(row ->
                        row.count(Cell::isEllipsis) > 0 && row.count(Cell::isWord) <= (row.hasNumber() ? 1 : 0))) {
            throw InputException.shortened();
        }
        TableLayout layout = TableLayout.of(first, delimiter);
        if (sample.count() == TableSample.TOO_MANY) {
            throw new InputException(
                    "It has more rows than the limit of " + Limits.SIDE + ". Save a smaller part of it.");
        }
        int rows = sample.count() - layout.top();
        Refusals.checkRoom(rows, layout.width() - layout.left());

        TableReader reader = new TableReader(text, delimiter, layout, ofSheet);
        Matrix matrix = reader.readRows(rows, reader.findMark(), tellsOfGaps);
        if (layout.top() > 0 && layout.headers() < 2 && layout.groupsColumns(first.get(layout.top() - 1))) {
            reader.notes.add(
                    "Read the row under the header as numbers. If it is a second level of the header, delete it.");
        }
        reader.noteDoubts(sample, first.subList(layout.top(), first.size()));
        return new Imported(reader.headings.apply(matrix, first.subList(0, layout.top())), false, reader.notes);
    }

    private TableLines body() throws IOException {
        TableLines lines = new TableLines(text);
        for (int k = 0; k < layout.top(); k++) {
            lines.next();
        }
        return lines;
    }

    /** The mark of the first number that can have only one. Every other number must then agree with it. */
    private DecimalMark findMark() throws IOException {
        String commaDoubt = null;
        String pointDoubt = null;
        try (TableLines lines = body()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (!mayHoldMark(line.text())) {
                    continue;
                }
                List<Cell> cells = delimiter.split(line.text());
                for (int j = layout.left(); j < cells.size(); j++) {
                    String cell = cells.get(j).text();
                    boolean comma = cell.contains(",");
                    if ((!comma && !cell.contains(".")) || isStored(cells.get(j))) {
                        continue;
                    }
                    Optional<DecimalMark> shown = DecimalMark.shownBy(cell);
                    if (shown.isPresent()) {
                        return shown.get();
                    }
                    if ((comma ? commaDoubt : pointDoubt) == null
                            && cells.get(j).isNumber()) {
                        String doubt = NumberText.place(line.number(), j + 1) + ", " + Refusals.quote(cell);
                        commaDoubt = comma ? doubt : commaDoubt;
                        pointDoubt = comma ? pointDoubt : doubt;
                    }
                }
            }
        }
        return settle(commaDoubt, pointDoubt);
    }

    private boolean isStored(Cell cell) {
        return ofSheet && !cell.quoted();
    }

    private boolean mayHoldMark(String line) {
        if (ofSheet && !line.contains("\"")) {
            return false;
        }
        return line.contains(".")
                || (delimiter == Delimiter.COMMA ? line.contains("\"") || line.contains("'") : line.contains(","));
    }

    /**
     * Chooses the decimal mark when every number that has a mark is like 1,234 or 1.234. Semicolons go with decimal
     * commas.
     */
    private DecimalMark settle(@Nullable String commaDoubt, @Nullable String pointDoubt) {
        if (commaDoubt == null) {
            if (pointDoubt != null && delimiter == Delimiter.SEMICOLON) {
                notes.add("Read the points as decimal points, not as thousands separators.");
            }
            return DecimalMark.POINT;
        }
        if (pointDoubt == null && delimiter == Delimiter.SEMICOLON) {
            return DecimalMark.COMMA;
        }
        throw new InputException(
                "At " + commaDoubt + " is ambiguous: its comma may be a decimal comma or a thousands "
                        + "separator. Save the numbers without thousands separators, and with decimal points or a fourth decimal.");
    }

    private Matrix readRows(int lineCount, DecimalMark mark, boolean tellsOfGaps) throws IOException {
        int count = lineCount;
        // Rows are allocated as they pass, so that memory follows the text and not its widest line.
        List<double[]> rows = new ArrayList<>();
        try (TableLines lines = body()) {
            for (Line line = lines.next(); line != null && rows.size() < count; line = lines.next()) {
                TableRow row = TableRow.of(line, delimiter);
                if (count > 1 && headings.isTotal(row)) {
                    notes.add((rows.size() == count - 1 ? "Skipped the last row, " : "Skipped a row of totals, ")
                            + Refusals.quote(row.cell(layout.indent()).text()) + ".");
                    count--;
                } else {
                    rows.add(numbers(row, mark));
                }
            }
            if (lines.comments() > 0) {
                notes.add("Skipped " + Numbers.count(lines.comments(), "comment") + ".");
            }
            if (tellsOfGaps && lines.gaps() > 0) {
                notes.add("Skipped " + Numbers.count(lines.gaps(), "blank line") + ".");
            }
        }
        if (rows.size() < count) {
            throw Refusals.cutShort();
        }
        if (mark == DecimalMark.COMMA) {
            notes.add("Read the commas as decimal commas.");
        }
        if (thousandsNote != null) {
            notes.add(thousandsNote);
        }
        return Matrix.ofRows(rows.toArray(double[][]::new));
    }

    private double[] numbers(TableRow row, DecimalMark mark) {
        if (row.cell(layout.left()).isEllipsis()) {
            throw InputException.shortened();
        }
        if (row.indent() < layout.indent() && row.width() > 0) {
            throw NumberText.refusal("", row.line(), layout.indent());
        }
        if (layout.labels()
                && !layout.header()
                && row.cell(layout.indent()).isNumber()
                && !row.cell(layout.indent()).isQuotedCount()) {
            throw new InputException("At " + NumberText.place(row.line(), layout.left()) + ", there is a number where "
                    + "other rows have a word. Make that column all numbers, or all labels.");
        }
        double[] numbers = new double[layout.width() - layout.left()];
        for (int j = layout.left(); j < Math.min(layout.width(), row.cells().size()); j++) {
            numbers[j - layout.left()] =
                    number(row.cell(j), isStored(row.cell(j)) ? DecimalMark.POINT : mark, row.line(), j + 1);
        }
        if (row.width() != layout.width()) {
            throw ragged(row);
        }
        return numbers;
    }

    private InputException ragged(TableRow row) {
        boolean isShort = row.width() < layout.width();
        return new InputException("At " + NumberText.place(row.line(), Math.min(row.width(), layout.width()) + 1)
                + (isShort ? ", the row is short" : ", the row is too long") + ": it has "
                + Numbers.count(row.width(), "cell") + ", and others have " + layout.width()
                + ". Give every row the same number."
                + (delimiter == Delimiter.COMMA && Math.max(row.width(), layout.width()) == 2
                        ? " If the commas are decimal commas, end each line with a semicolon."
                        : ""));
    }

    private double number(Cell cell, DecimalMark mark, int line, int column) {
        double value = mark.parseUngrouped(cell.text());
        if (Double.isNaN(value)) {
            value = mark.parse(cell.text());
            if (thousandsNote == null && !Double.isNaN(value)) {
                thousandsNote = "Dropped thousands separators, as in " + Refusals.quote(cell.text()) + ".";
            }
        }
        if (Double.isFinite(value)) {
            return value;
        }
        if (Double.isNaN(value) && DecimalMark.shownBy(cell.text()).isPresent()) {
            throw new InputException("At " + NumberText.place(line, column) + ", " + Refusals.quote(cell.text())
                    + " has another decimal mark than the rest. Use points throughout, or commas throughout.");
        }
        if (column > layout.left() + 1 && cell.isWord()) {
            throw new InputException("At " + NumberText.place(line, column) + ", " + Refusals.quote(cell.text())
                    + " is not a number. Correct it, or remove a column of text: only the first may hold labels.");
        }
        throw NumberText.refusal(cell.text(), line, column);
    }

    /** Points out the readings that are usual, but not certain. */
    private void noteDoubts(TableSample sample, List<TableRow> body) {
        if (delimiter == Delimiter.COMMA && sample.mayBeDecimals(false)) {
            notes.add("Read two columns. If the commas are decimal commas, end each line with a semicolon.");
        }
        List<Cell> first = body.get(0).from(0);
        if (!layout.header() && first.size() > 2 && body.size() > 1 && TableLayout.countFrom(0, first)) {
            notes.add("Read the first row, 0, 1, 2, …, as numbers. If it is a header, start it with #.");
        } else if (!layout.header()
                && body.size() > 1
                && layout.mayBeHeader(body.get(0), body.subList(1, body.size()))) {
            notes.add("Read the first row as numbers. If it is a header, delete it or start it with #.");
        }
        if (!layout.labels()
                && body.size() > 2
                && layout.width() - layout.left() > 1
                && TableLayout.countFrom(
                        0, body.stream().map(row -> row.cell(layout.left())).toList())) {
            notes.add(
                    "Read the first column as numbers. It counts 0, 1, 2, …, and may be an index: if so, save with index=False.");
        }
    }
}
