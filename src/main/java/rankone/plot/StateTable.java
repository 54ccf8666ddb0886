package rankone.plot;

import java.util.List;

/**
 * A layer that is a table of triplets' states, with a small curve beside each row. It is laid out in pixels.
 *
 * @param curves what the curves show
 * @param axis the range of their values
 * @param level a value that is marked behind each curve; NaN for none
 */
public record StateTable(
        String corner, List<String> columns, List<Row> rows, String curves, Axis axis, double level, List<Style> styles)
        implements Layer {
    /** The shares of the width at which the cells begin and end. */
    private static final double CELLS_FROM = 0.24;

    private static final double CELLS_TO = 0.76;

    /** A row; its curve has a value for each n from 0. */
    public record Row(String label, boolean current, List<Cell> cells, double[] curve) {}

    /** A cell; one with no text shows its style's marker. */
    public record Cell(String text, Style style) {}

    /** The room of a cell. Row −1 is the head. Column −1 has the labels, and the one after the last has the curves. */
    public Box box(int row, int column, double width, double height) {
        double pitch = Math.min(height / (rows.size() + 0.8), width / 12);
        double cell = (CELLS_TO - CELLS_FROM) * width / columns.size();
        double left = column < 0 ? 0 : CELLS_FROM * width + column * cell;
        return new Box(
                left,
                Math.max(0, (row + 0.8) * pitch),
                column < 0 ? CELLS_FROM * width : column < columns.size() ? cell : width - left,
                (row < 0 ? 0.8 : 1) * pitch);
    }

    public Box row(int row, double width, double height) {
        Box label = box(row, -1, width, height);
        return new Box(0, label.y(), width, label.height());
    }
}
