package rankone.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Ticks;

/**
 * Lays out and draws an axis of an exported plot, with the proportions that plots.css gives to ChartFX's axes. Lengths
 * are in em.
 */
final class AxisLayout {
    private static final double TICK = 0.32;
    private static final double MINOR_TICK = 0.18;
    private static final double GAP = 0.25;
    private static final double TICK_FONT = 0.86;
    private static final double LINE = 0.077;

    /** The room for the colours, before the ticks of a colour bar. */
    static final double BAR = 1.4;

    enum Side {
        BOTTOM,
        LEFT,
        RIGHT
    }

    private final StylePainter stylePainter;
    private final Axis axis;
    private final Side side;
    private final double em;
    private final List<Ticks.Tick> ticks;
    private final Surface.Type type;
    private final Paragraph label;

    AxisLayout(StylePainter stylePainter, double em, Axis axis, Side side, double length) {
        this.stylePainter = stylePainter;
        this.axis = axis;
        this.side = side;
        this.em = em;
        type = new Surface.Type(TICK_FONT * em, false, stylePainter.palette().colour(ColourRole.SOFT));
        ticks = Ticks.fit(axis, length, type.size(), side == Side.BOTTOM);
        // A label may reach a little past the ends of its axis.
        label = Paragraph.label(
                stylePainter.surface(),
                axis.label(),
                stylePainter.palette().type(ColourRole.TEXT, 1),
                Math.max(length + em, 4 * em));
    }

    private double widest() {
        return ticks.stream()
                .mapToDouble(tick -> stylePainter.surface().width(tick.label(), type))
                .max()
                .orElse(0);
    }

    private double toLabel() {
        return (TICK + 2 * GAP + (side == Side.RIGHT ? BAR : 0)) * em
                + (side == Side.BOTTOM ? type.lineHeight() : widest());
    }

    double thickness() {
        double room = label.lines().isEmpty() ? 0 : label.height() + GAP * em;
        return axis.scale() == Axis.Scale.HIDDEN ? 0 : Math.ceil(toLabel() + room);
    }

    private Surface.Pen pen(ColourRole role) {
        return new Surface.Pen(stylePainter.palette().colour(role), Math.max(1, Math.rint(LINE * em)));
    }

    /** The middle of a line that covers whole pixels. */
    private double sharp(double at) {
        double half = pen(ColourRole.MUTED).width() / 2;
        return Math.rint(at - half) + half;
    }

    private double place(Ticks.Tick tick, Rectangle2D area) {
        double fraction = axis.fraction(tick.value());
        return sharp(
                side == Side.BOTTOM
                        ? area.getX() + fraction * area.getWidth()
                        : area.getMaxY() - fraction * area.getHeight());
    }

    /** A line across the axis. */
    private Shape across(double at, double from, double to) {
        return side == Side.BOTTOM ? Shapes.line(at, from, at, to) : Shapes.line(from, at, to, at);
    }

    void drawGrid(Rectangle2D area) {
        ticks.stream()
                .filter(tick -> !tick.label().isEmpty())
                .forEach(tick -> stylePainter
                        .surface()
                        .stroke(
                                side == Side.BOTTOM
                                        ? across(place(tick, area), area.getY(), area.getMaxY())
                                        : across(place(tick, area), area.getX(), area.getMaxX()),
                                pen(ColourRole.GRID)));
    }

    void draw(Rectangle2D area) {
        if (axis.scale() == Axis.Scale.HIDDEN) {
            return;
        }
        Surface surface = stylePainter.surface();
        double out = side == Side.LEFT ? -1 : 1;
        double edge = sharp(
                switch (side) {
                    case BOTTOM -> area.getMaxY();
                    case LEFT -> area.getX();
                    case RIGHT -> area.getMaxX() + BAR * em;
                });
        surface.stroke(
                side == Side.BOTTOM
                        ? Shapes.line(area.getX(), edge, area.getMaxX(), edge)
                        : Shapes.line(edge, area.getY(), edge, area.getMaxY()),
                pen(ColourRole.MUTED));
        double near = edge + out * (TICK + GAP) * em;
        for (Ticks.Tick tick : ticks) {
            double at = place(tick, area);
            surface.stroke(
                    across(at, edge, edge + out * em * (tick.label().isEmpty() ? MINOR_TICK : TICK)),
                    pen(ColourRole.MUTED));
            if (side == Side.BOTTOM) {
                surface.text(tick.label(), at, near + type.lineHeight() / 2, type, Surface.Anchor.CENTRE);
            } else {
                surface.text(
                        tick.label(), near, at, type, side == Side.LEFT ? Surface.Anchor.RIGHT : Surface.Anchor.LEFT);
            }
        }
        double far = edge + out * toLabel();
        if (side == Side.BOTTOM) {
            label.draw(surface, area.getCenterX(), far, Surface.Anchor.CENTRE);
        } else {
            label.drawUpwards(surface, side == Side.LEFT ? far - label.height() : far, area.getCenterY());
        }
    }
}
