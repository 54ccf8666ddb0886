package rankone.io.table;

import java.util.List;
import java.util.function.Predicate;

/** The cells of one line; {@code padded} tells that it starts with a space. */
record TableRow(int line, List<Cell> cells, boolean padded) {
    static TableRow of(TableLines.Line line, Delimiter delimiter) {
        return new TableRow(
                line.number(), delimiter.split(line.text()), line.text().startsWith(" "));
    }

    private static final Cell NONE = new Cell("", false);

    /** The cell in column j, from 0; empty past the end. */
    Cell cell(int j) {
        return j < cells.size() ? cells.get(j) : NONE;
    }

    /** The number of cells, less the empty ones that trailing separators make. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of empty cells at the start. */
    int indent() {
        return (int) cells.stream().takeWhile(Cell::isEmpty).count();
    }

    int count(Predicate<Cell> kind) {
        return (int) cells.stream().filter(kind).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cell::isNumber);
    }

    /** The cells from column {@code from} on, without trailing empty ones. */
    List<Cell> from(int from) {
        int width = width();
        return cells.subList(Math.min(from, width), width);
    }
}
