package rankone.render;

import java.awt.Shape;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import rankone.plot.Box;
import rankone.plot.Gallery;
import rankone.plot.Ink;
import rankone.plot.Layer;
import rankone.plot.Ledger;
import rankone.plot.Style;

/** Paints the layers that are laid out in pixels. Without {@code captions} it draws no text. */
record TilePainter(Frame frame, boolean captions) {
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
            double side = Math.max(1, Math.min(room.width() - sign, room.height() - caption - 2 * inset));
            double centre = room.x() + (gallery.hasSigns() ? room.width() - side / 2 - 1 : room.width() / 2);
            double stretch = Math.max(0.25, Math.min(4, tile.stretch()));
            double width = Math.rint(side * Math.min(1, stretch));
            double height = Math.rint(side / Math.max(1, stretch));
            double left = Math.rint(centre - width / 2);
            double top = Math.rint(room.y() + inset);
            Surface.Type large =
                    new Surface.Type(Math.max(palette.font(), 0.17 * room.width()), false, palette.colour(Ink.TEXT));
            text(tile.sign(), (room.x() + centre - side / 2) / 2, top + height / 2, large, Surface.Anchor.CENTRE);
            Layer.Heatmap map = tile.map();
            if (map == null) {
                text("⋯", centre, top + height / 2, large, Surface.Anchor.CENTRE);
                continue;
            }
            new GridPainter(frame, palette).heatmap(map, Shapes.box(left, top, width, height));
            boolean selected = captions && tile.selected();
            double line = Math.max(1, Math.rint((selected ? 2 : 1) * palette.unit()));
            if (selected || !map.domain().round()) {
                frame.surface()
                        .stroke(
                                Shapes.box(left - line / 2, top - line / 2, width + line, height + line),
                                new Surface.Pen(
                                        selected ? palette.colour(Ink.TEXT) : palette.colour(Ink.MUTED, 0.35), line));
            }
            double size = Math.min(
                    1,
                    (gallery.hasSigns() ? side : 0.96 * room.width())
                            / Math.max(1, frame.surface().width(tile.caption(), palette.type(Ink.TEXT, 1))));
            text(
                    tile.caption(),
                    centre,
                    top + height + 0.72 * caption,
                    palette.type(tile.ink(), size),
                    Surface.Anchor.CENTRE);
        }
    }

    void ledger(Ledger ledger) {
        Palette palette = frame.palette();
        int columns = ledger.columns().size();
        Surface.Type headType = palette.type(Ink.SOFT, 1);
        Box corner = box(ledger, -1, -1);
        double middle = corner.y() + corner.height() / 2;
        text(ledger.corner(), corner.x() + 6 * palette.unit(), middle, headType, Surface.Anchor.LEFT);
        for (int column = 0; column < columns; column++) {
            Box head = box(ledger, -1, column);
            text(ledger.columns().get(column), head.x() + head.width() / 2, middle, headType, Surface.Anchor.CENTRE);
        }
        Box overCurves = box(ledger, -1, columns);
        text(
                ledger.curves(),
                overCurves.x() + overCurves.width() / 2,
                middle,
                shrunk(ledger.curves(), headType, 0.92 * overCurves.width()),
                Surface.Anchor.CENTRE);
        for (int k = 0; k < ledger.rows().size(); k++) {
            Ledger.Row row = ledger.rows().get(k);
            Box label = box(ledger, k, -1);
            frame.surface()
                    .fill(
                            Shapes.box(
                                    0,
                                    Math.rint(label.y()),
                                    frame.width(),
                                    row.current() ? Math.rint(label.height()) : Math.max(1, Math.rint(palette.unit()))),
                            palette.colour(Ink.GRID, 0.7));
            Surface.Type type = shrunk(
                    row.label(),
                    new Surface.Type(palette.font(), row.current(), palette.colour(Ink.TEXT)),
                    0.98 * (label.width() - 8 * palette.unit()));
            text(
                    fitted(row.label(), type, label.width() - 8 * palette.unit()),
                    6 * palette.unit(),
                    label.y() + label.height() / 2,
                    type,
                    Surface.Anchor.LEFT);
            for (int column = 0; column < columns; column++) {
                cell(row.cells().get(column), box(ledger, k, column));
            }
            curves(ledger, k, box(ledger, k, columns));
        }
    }

    private Box box(Ledger ledger, int row, int column) {
        return ledger.box(row, column, frame.width(), frame.height());
    }

    private void cell(Ledger.Cell cell, Box room) {
        Palette palette = frame.palette();
        double inset = 0.14 * Math.min(room.width(), room.height());
        Ink ink = cell.style().ink();
        // What went wrong is filled more strongly, so it stands out for those who cannot tell the colours apart.
        boolean usual = ink == Ink.FIRST || ink == Ink.MUTED;
        if (ink != Ink.MUTED) {
            frame.surface()
                    .fill(
                            Shapes.box(
                                    Math.rint(room.x() + inset / 2),
                                    Math.rint(room.y() + inset),
                                    Math.rint(room.width() - inset),
                                    Math.rint(room.height() - 2 * inset)),
                            palette.colour(ink, usual ? 0.16 : 0.45));
        }
        double x = room.x() + room.width() / 2;
        double y = room.y() + room.height() / 2;
        if (cell.text().isEmpty()) {
            frame.brush().marker(cell.style(), x, y, usual ? 0.6 : 1.1);
        }
        text(
                cell.text(),
                x,
                y,
                new Surface.Type(palette.font(), !usual, palette.colour(Ink.TEXT)),
                Surface.Anchor.CENTRE);
    }

    /** Draws the curve of row k, over that of the current row. */
    private void curves(Ledger ledger, int k, Box room) {
        double left = room.x() + 0.06 * room.width();
        int longest = ledger.rows().stream()
                .mapToInt(row -> row.curve().length - 1)
                .max()
                .orElse(1);
        DoubleUnaryOperator y = value -> room.y()
                + room.height()
                        * (0.92 - 0.84 * Math.max(0, Math.min(1, ledger.axis().fraction(value))));
        Function<double[], Shape> path = curve -> Shapes.curve(
                IntStream.range(0, curve.length)
                        .mapToDouble(n -> left + 0.9 * room.width() * n / Math.max(1, longest))
                        .toArray(),
                Arrays.stream(curve).map(y).toArray());
        if (!Double.isNaN(ledger.level())) {
            frame.brush()
                    .line(
                            Shapes.line(
                                    left,
                                    y.applyAsDouble(ledger.level()),
                                    left + 0.9 * room.width(),
                                    y.applyAsDouble(ledger.level())),
                            Ink.MUTED,
                            Style.Line.DOTTED);
        }
        ledger.rows().stream()
                .filter(Ledger.Row::current)
                .forEach(row -> frame.brush().line(path.apply(row.curve()), Ink.MUTED, Style.Line.THIN));
        frame.brush().line(path.apply(ledger.rows().get(k).curve()), Ink.TEXT, Style.Line.SOLID);
    }
}
