package rankone.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.linalg.Matrix;
import rankone.plot.Box;
import rankone.plot.ColourRole;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.StateTable;
import rankone.plot.Style;

/** Paints the layers that are laid out in pixels. Without {@code captions} it draws no text. */
record TilePainter(Frame frame, boolean captions) {
    /** With this many rows and columns, one entry is too small to see in a tile. */
    private static final int LEAST_FOR_A_SPECK = 6;

    private void text(String text, double x, double y, Surface.Type type, Surface.Anchor anchor) {
        if (captions) {
            frame.surface().text(text, x, y, type, anchor);
        }
    }

    /** The text, with its end cut off if it is too wide. */
    private String fitted(String text, Surface.Type type, double width) {
        String shown = text;
        for (int end = text.length() - 2; end > 0 && frame.surface().width(shown, type) > width; end--) {
            shown = text.substring(0, end) + "…";
        }
        return shown;
    }

    /** The type, made up to 30% smaller so that the text fits. */
    private Surface.Type shrunk(String text, Surface.Type type, double width) {
        return new Surface.Type(
                type.size()
                        * Math.max(
                                0.7,
                                Math.min(1, width / Math.max(1, frame.surface().width(text, type)))),
                type.bold(),
                type.colour());
    }

    void gallery(Gallery gallery) {
        Palette palette = frame.palette();
        double caption = captions ? 13 * palette.unit() : 0;
        for (int k = 0; k < gallery.tiles().size(); k++) {
            Gallery.Tile tile = gallery.tiles().get(k);
            Box room = gallery.box(k, frame.width(), frame.height());
            double inset = Math.max(2.5 * palette.unit(), 0.05 * room.width());
            double sign = gallery.hasSigns() ? 0.24 * room.width() : 2 * inset;
            double side = Math.max(
                    1,
                    Math.min(
                            room.width() - sign, room.height() - (gallery.amplitudes() ? 2 : 1) * caption - 2 * inset));
            double centre = room.x() + (gallery.hasSigns() ? room.width() - side / 2 - 1 : room.width() / 2);
            double stretch = Math.max(0.25, Math.min(4, tile.stretch()));
            double width = Math.rint(side * Math.min(1, stretch));
            double height = Math.rint(side / Math.max(1, stretch));
            double left = Math.rint(centre - width / 2);
            double top = Math.rint(room.y() + inset);
            Surface.Type large = new Surface.Type(
                    Math.max(palette.font(), 0.17 * room.width()), false, palette.colour(ColourRole.TEXT));
            text(tile.sign(), (room.x() + centre - side / 2) / 2, top + height / 2, large, Surface.Anchor.CENTRE);
            Layer.Heatmap map = tile.map();
            if (map == null) {
                text("⋯", centre, top + height / 2, large, Surface.Anchor.CENTRE);
                continue;
            }
            new GridPainter(frame, palette).heatmap(map, Shapes.box(left, top, width, height));
            markLoneEntry(map, Shapes.box(left, top, width, height), palette);
            boolean selected = captions && tile.selected();
            double line = Math.max(1, Math.rint((selected ? 2 : 1) * palette.unit()));
            if (selected || !map.domain().round()) {
                frame.surface()
                        .stroke(
                                Shapes.box(left - line / 2, top - line / 2, width + line, height + line),
                                new Surface.Pen(
                                        selected
                                                ? palette.colour(ColourRole.TEXT)
                                                : palette.colour(ColourRole.MUTED, 0.35),
                                        line));
            }
            double size = Math.min(
                    1,
                    (gallery.hasSigns() ? side : 0.96 * room.width())
                            / Math.max(1, frame.surface().width(tile.caption(), palette.type(ColourRole.TEXT, 1))));
            text(
                    tile.caption(),
                    centre,
                    top + height + 0.72 * caption,
                    palette.type(tile.role(), size),
                    Surface.Anchor.CENTRE);
            if (gallery.amplitudes()) {
                String amplitude = Numbers.typeset(map.values().maxAbs(), 2);
                text(
                        amplitude,
                        centre,
                        top + height + 1.68 * caption,
                        shrunk(amplitude, palette.type(ColourRole.SOFT, 0.9), 0.9 * room.width()),
                        Surface.Anchor.CENTRE);
            }
        }
    }

    /** Draws lines through the one entry of a matrix that has no other, and makes it large enough to see. */
    private void markLoneEntry(Layer.Heatmap map, Rectangle2D box, Palette palette) {
        Matrix values = map.values();
        double largest = values.maxAbs();
        int[] visible = IntStream.range(0, map.field() ? 0 : values.rows() * values.columns())
                .filter(k -> Math.abs(values.get(k / values.columns(), k % values.columns())) > 0.02 * largest)
                .limit(2)
                .toArray();
        if (visible.length != 1 || Math.min(values.rows(), values.columns()) < LEAST_FOR_A_SPECK) {
            return;
        }
        int row = visible[0] / values.columns();
        int column = visible[0] % values.columns();
        double x = box.getX() + (column + 0.5) * box.getWidth() / values.columns();
        double y = box.getY() + (row + 0.5) * box.getHeight() / values.rows();
        Surface.Pen pen =
                new Surface.Pen(palette.colour(ColourRole.MUTED, 0.5), Math.max(1, Math.rint(palette.unit())));
        frame.surface()
                .stroke(Shapes.line(box.getMinX(), Math.floor(y) + 0.5, box.getMaxX(), Math.floor(y) + 0.5), pen);
        frame.surface()
                .stroke(Shapes.line(Math.floor(x) + 0.5, box.getMinY(), Math.floor(x) + 0.5, box.getMaxY()), pen);
        double side = Math.rint(Math.min(box.getWidth(), box.getHeight()) / (LEAST_FOR_A_SPECK - 1));
        frame.surface()
                .fill(
                        Shapes.box(Math.rint(x - side / 2), Math.rint(y - side / 2), side, side)
                                .createIntersection(box),
                        palette.colour(map.colours(), values.get(row, column)));
    }

    void table(StateTable table) {
        Palette palette = frame.palette();
        int columns = table.columns().size();
        Surface.Type headType = palette.type(ColourRole.SOFT, 1);
        Box corner = box(table, -1, -1);
        double middle = corner.y() + corner.height() / 2;
        text(table.corner(), corner.x() + 6 * palette.unit(), middle, headType, Surface.Anchor.LEFT);
        for (int column = 0; column < columns; column++) {
            Box head = box(table, -1, column);
            text(table.columns().get(column), head.x() + head.width() / 2, middle, headType, Surface.Anchor.CENTRE);
        }
        Box overCurves = box(table, -1, columns);
        text(
                table.curves(),
                overCurves.x() + overCurves.width() / 2,
                middle,
                shrunk(table.curves(), headType, 0.92 * overCurves.width()),
                Surface.Anchor.CENTRE);
        for (int k = 0; k < table.rows().size(); k++) {
            StateTable.Row row = table.rows().get(k);
            Box label = box(table, k, -1);
            frame.surface()
                    .fill(
                            Shapes.box(
                                    0,
                                    Math.rint(label.y()),
                                    frame.width(),
                                    row.current() ? Math.rint(label.height()) : Math.max(1, Math.rint(palette.unit()))),
                            palette.colour(ColourRole.GRID, 0.7));
            Surface.Type type = shrunk(
                    row.label(),
                    new Surface.Type(palette.font(), row.current(), palette.colour(ColourRole.TEXT)),
                    0.98 * (label.width() - 8 * palette.unit()));
            text(
                    fitted(row.label(), type, label.width() - 8 * palette.unit()),
                    6 * palette.unit(),
                    label.y() + label.height() / 2,
                    type,
                    Surface.Anchor.LEFT);
            for (int column = 0; column < columns; column++) {
                cell(row.cells().get(column), box(table, k, column));
            }
            curves(table, k, box(table, k, columns));
        }
    }

    private Box box(StateTable table, int row, int column) {
        return table.box(row, column, frame.width(), frame.height());
    }

    private void cell(StateTable.Cell cell, Box room) {
        Palette palette = frame.palette();
        double inset = 0.14 * Math.min(room.width(), room.height());
        ColourRole role = cell.style().role();
        // What went wrong is filled more strongly, so it stands out for those who cannot tell the colours apart.
        boolean usual = role == ColourRole.FIRST || role == ColourRole.MUTED;
        if (role != ColourRole.MUTED) {
            frame.surface()
                    .fill(
                            Shapes.box(
                                    Math.rint(room.x() + inset / 2),
                                    Math.rint(room.y() + inset),
                                    Math.rint(room.width() - inset),
                                    Math.rint(room.height() - 2 * inset)),
                            palette.colour(role, usual ? 0.16 : 0.45));
        }
        double x = room.x() + room.width() / 2;
        double y = room.y() + room.height() / 2;
        if (cell.text().isEmpty()) {
            frame.stylePainter().marker(cell.style(), x, y, usual ? 0.6 : 1.1);
        }
        text(
                cell.text(),
                x,
                y,
                new Surface.Type(palette.font(), !usual, palette.colour(ColourRole.TEXT)),
                Surface.Anchor.CENTRE);
    }

    /** Draws the curve of row k, over that of the current row. */
    private void curves(StateTable table, int k, Box room) {
        double left = room.x() + 0.06 * room.width();
        int longest = table.rows().stream()
                .mapToInt(row -> row.curve().length - 1)
                .max()
                .orElse(1);
        DoubleUnaryOperator y = value -> room.y()
                + room.height()
                        * (0.92 - 0.84 * Math.max(0, Math.min(1, table.axis().fraction(value))));
        Function<double[], Shape> path = curve -> Shapes.curve(
                IntStream.range(0, curve.length)
                        .mapToDouble(n -> left + 0.9 * room.width() * n / Math.max(1, longest))
                        .toArray(),
                Arrays.stream(curve).map(y).toArray());
        if (!Double.isNaN(table.level())) {
            frame.stylePainter()
                    .line(
                            Shapes.line(
                                    left,
                                    y.applyAsDouble(table.level()),
                                    left + 0.9 * room.width(),
                                    y.applyAsDouble(table.level())),
                            ColourRole.MUTED,
                            Style.Line.DOTTED);
        }
        table.rows().stream()
                .filter(StateTable.Row::current)
                .forEach(row -> frame.stylePainter().line(path.apply(row.curve()), ColourRole.MUTED, Style.Line.THIN));
        frame.stylePainter().line(path.apply(table.rows().get(k).curve()), ColourRole.TEXT, Style.Line.SOLID);
    }
}
