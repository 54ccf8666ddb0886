package rankone.render;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import rankone.plot.ColourRole;
import rankone.plot.Profile;
import rankone.plot.Style;

/** Paints a factor in the margin of a heatmap. */
record ProfilePainter(Frame frame) {
    private static final int MOST_MARKERS = 32;

    void paint(Profile profile, boolean captions) {
        StylePainter stylePainter = frame.stylePainter();
        Rectangle2D map = frame.box(profile.map().drawn());
        boolean above = profile.isAbove();
        double zero = Math.floor(away(profile, 0)) + 0.5;
        stylePainter.line(
                above
                        ? Shapes.line(map.getMinX(), zero, map.getMaxX(), zero)
                        : Shapes.line(zero, map.getMinY(), zero, map.getMaxY()),
                ColourRole.MUTED,
                Style.Line.THIN);
        double[] before = profile.before();
        if (before != null) {
            curve(profile, before, Style.line("", profile.style().role(), Style.Line.DOTTED));
        }
        curve(profile, profile.values(), profile.style());
        double gap = 4 * frame.palette().unit();
        String label = captions ? profile.style().label() : "";
        ColourRole role = profile.style().role() == ColourRole.MUTED ? ColourRole.SOFT : ColourRole.TEXT;
        if (above) {
            stylePainter.text(label, role, map.getMaxX() + gap, zero - 2 * gap, Surface.Anchor.LEFT);
        } else {
            stylePainter.text(label, role, zero, map.getMinY() - 2.5 * gap, Surface.Anchor.CENTRE);
        }
    }

    /**
     * The pixel at which a value of the factor is drawn. The margin keeps its place beside the heatmap when the plot is
     * zoomed.
     */
    private double away(Profile profile, double value) {
        Rectangle2D map = frame.box(profile.map().drawn());
        double beyond = profile.place(value) / profile.share() - 1;
        return profile.isAbove() ? map.getMinY() - beyond * map.getHeight() : map.getMaxX() + beyond * map.getWidth();
    }

    private void curve(Profile profile, double[] values, Style style) {
        boolean above = profile.isAbove();
        double[] along = IntStream.range(0, values.length)
                .mapToDouble(i -> profile.map().centre(profile.direction(), i, values.length))
                .map(at -> above ? frame.x(at) : frame.y(at))
                .toArray();
        double[] away = Arrays.stream(values).map(value -> away(profile, value)).toArray();
        double[] x = above ? along : away;
        double[] y = above ? away : along;
        frame.stylePainter().line(Shapes.curve(x, y), style);
        for (int i = 0; i < values.length && values.length <= MOST_MARKERS; i++) {
            frame.stylePainter().marker(style, x[i], y[i], style.marker() == Style.Marker.GRIP ? 0.55 : 0.7);
        }
    }
}
