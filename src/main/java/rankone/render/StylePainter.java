package rankone.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;

/** Draws lines and markers in a style. Plots and their legends share it, so they cannot disagree. */
public record StylePainter(Surface surface, Palette palette) {
    /**
     * The dashes of each series after the first, in black and white. None is like the dashes or the dots of a guide
     * line.
     */
    private static final double[][] DASHES = {
        {4, 1.5}, {7, 2, 1.5, 2}, {1.5, 1.5}, {11, 2.5}, {6, 1.5, 1.5, 1.5, 1.5, 1.5}, {3, 4}
    };

    private int pencil(ColourRole role) {
        return palette.colour(palette.theme() == Theme.BW && ColourRole.SERIES.contains(role) ? ColourRole.TEXT : role);
    }

    void line(Shape shape, Style style) {
        line(shape, style.role(), style.line());
    }

    void line(Shape shape, ColourRole role, Style.Line line) {
        double unit = palette.lineUnit();
        int colour = pencil(role);
        int series = palette.theme() == Theme.BW && line == Style.Line.SOLID ? ColourRole.SERIES.indexOf(role) : -1;
        if (series > 0) {
            surface.stroke(
                    shape,
                    new Surface.Pen(
                            colour,
                            1.5 * unit,
                            Arrays.stream(DASHES[series - 1])
                                    .map(length -> length * unit)
                                    .toArray()));
            return;
        }
        surface.stroke(
                shape,
                switch (line) {
                    case DASHED -> new Surface.Pen(colour, 1.2 * unit, 6 * unit, 4 * unit);
                    case DOTTED -> new Surface.Pen(colour, 1.2 * unit, 1.5 * unit, 3 * unit);
                    case SOLID -> new Surface.Pen(colour, 1.7 * unit);
                    default -> new Surface.Pen(colour, unit);
                });
    }

    /** Draws a marker. {@code size} is 1 for the ordinary size. */
    void marker(Style style, double x, double y, double size) {
        double r = 3 * size * palette.lineUnit();
        int colour = style.line() == Style.Line.SOLID && ColourRole.SERIES.indexOf(style.role()) < 4
                ? pencil(style.role())
                : palette.colour(style.role());
        switch (style.marker()) {
            case NONE -> {}
            case DOT -> surface.fill(Shapes.circle(x, y, r), colour);
            case SQUARE -> surface.fill(Shapes.box(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r), colour);
            case TRIANGLE -> surface.fill(Shapes.line(x - 1.4 * r, y + r, x + 1.4 * r, y + r, x, y - 1.5 * r), colour);
            case DIAMOND ->
                surface.fill(Shapes.line(x - 1.4 * r, y, x, y - 1.4 * r, x + 1.4 * r, y, x, y + 1.4 * r), colour);
            case RING -> surface.stroke(Shapes.circle(x, y, 1.55 * r), new Surface.Pen(colour, r / 2.6));
            case CROSS -> {
                double arm = 1.2 * r;
                surface.stroke(
                        Shapes.addLine(
                                Shapes.line(x - arm, y - arm, x + arm, y + arm), x - arm, y + arm, x + arm, y - arm),
                        new Surface.Pen(colour, r / 1.6));
            }
            case GRIP -> {
                if (surface.isPrint()) {
                    surface.fill(Shapes.circle(x, y, 1.3 * r), colour);
                    return;
                }
                surface.fill(Shapes.circle(x, y, 1.8 * r), palette.colour(ColourRole.PAPER));
                surface.stroke(Shapes.circle(x, y, 1.8 * r), new Surface.Pen(colour, r / 1.5));
            }
        }
    }

    /** The room that the symbol of a legend's entry takes. */
    public static Rectangle2D swatchBox(Style style, Palette palette) {
        boolean narrow = style.line() == Style.Line.NONE || style.line() == Style.Line.FILLED;
        return Shapes.box(0, 0, Math.ceil((narrow ? 13 : 22) * palette.unit()), Math.ceil(13 * palette.unit()));
    }

    /** Draws the symbol of a legend's entry at the origin. */
    public void swatch(Style style, Plot plot) {
        double width = swatchBox(style, palette).getWidth();
        double height = swatchBox(style, palette).getHeight();
        if (style.line() == Style.Line.FILLED) {
            boolean faint = plot.layers(Layer.Band.class).stream()
                    .anyMatch(band -> band.style().role() == style.role());
            surface.fill(
                    Shapes.box(width * 0.2, height * 0.15, width * 0.7, height * 0.7),
                    palette.colour(style.role(), faint ? 0.3 : 0.85));
        } else if (style.line() != Style.Line.NONE) {
            line(Shapes.line(0, height / 2, width, height / 2), style);
        }
        marker(style, width / 2, height / 2, (style.marker() == Style.Marker.GRIP ? 0.75 : 1) / palette.weight());
    }

    /** Draws the colours of a scale, with the highest at the top. */
    public void colourBar(ColourScale scale, Rectangle2D box) {
        int[] pixels = new int[(int) Math.max(1, box.getHeight() * surface.density())];
        Arrays.setAll(
                pixels,
                y -> palette.colour(scale, scale.high() + (scale.low() - scale.high()) * (y + 0.5) / pixels.length));
        surface.image(pixels, 1, box);
    }

    void text(String text, ColourRole role, double x, double y, Surface.Anchor anchor) {
        surface.text(text, x, y, palette.type(role, 1), anchor);
    }
}
