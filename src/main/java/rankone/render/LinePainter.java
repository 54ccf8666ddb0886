package rankone.render;

import java.util.Arrays;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Layer;
import rankone.plot.Style;

/** Paints the layers that are made of lines and shapes. */
record LinePainter(Frame frame, Surface surface, Palette palette, StylePainter stylePainter) {
    private static final double BAND_OPACITY = 0.16;

    LinePainter(Frame frame) {
        this(frame, frame.surface(), frame.palette(), frame.stylePainter());
    }

    void series(Layer.Series series) {
        // An exact zero has no place on a log axis, and is drawn at its foot.
        boolean log = frame.yAxis().scale() == Axis.Scale.LOG;
        double foot = frame.height() - 4.5 * palette.lineUnit();
        double[] x = Arrays.stream(series.x()).map(frame::x).toArray();
        double[] y = Arrays.stream(series.y())
                .map(value -> value == 0 && log ? foot : frame.y(value))
                .toArray();
        boolean joined = series.style().line() != Style.Line.NONE;
        if (joined) {
            stylePainter.line(Shapes.curve(x, y), series.style());
        }
        long visible =
                Arrays.stream(x).filter(at -> at >= 0 && at <= frame.width()).count();
        double room = frame.width() / Math.max(1, visible) / palette.lineUnit();
        // On a crowded line, markers are spaced out; where they are all there is, they shrink.
        double gap = joined && room < 5 ? 26 * palette.lineUnit() : joined ? 0 : palette.unit();
        double size = joined ? (room < 5 ? 0.85 : Math.min(1, 0.4 + room / 24)) : Math.max(0.55, Math.min(1, room / 8));
        int last = -1;
        for (int i = 0; i < x.length && series.style().marker() != Style.Marker.NONE; i++) {
            boolean apart = last < 0
                    || Math.abs(x[i] - x[last]) >= gap
                    || ((series.name().isEmpty() || !joined) && Math.abs(y[i] - y[last]) >= gap);
            if (!Double.isNaN(x[i] + y[i]) && apart) {
                stylePainter.marker(series.style(), x[i], y[i], size);
                last = i;
            }
        }
    }

    void rule(Layer.Rule rule) {
        double at = Math.floor(rule.vertical() ? frame.x(rule.value()) : frame.y(rule.value())) + 0.5;
        if (Double.isFinite(at)) {
            stylePainter.line(
                    rule.vertical() ? Shapes.line(at, 0, at, frame.height()) : Shapes.line(0, at, frame.width(), at),
                    rule.style());
        }
    }

    void band(Layer.Band band) {
        int count = band.x().length;
        double[] x = new double[2 * count];
        double[] y = new double[2 * count];
        for (int i = 0; i < count; i++) {
            x[i] = frame.x(band.x()[i]);
            x[2 * count - 1 - i] = x[i];
            y[i] = Double.isInfinite(band.low()[i]) ? frame.height() : frame.y(band.low()[i]);
            y[2 * count - 1 - i] = Double.isInfinite(band.high()[i]) ? 0 : frame.y(band.high()[i]);
        }
        surface.fill(Shapes.curve(x, y), palette.colour(band.style().role(), BAND_OPACITY));
    }

    void bars(Layer.Bars bars) {
        double base = Math.rint(frame.yAxis().scale() == Axis.Scale.LOG ? frame.height() : frame.y(0));
        double[] filled = bars.filled();
        for (int k = 0; k < bars.x().length; k++) {
            double left = Math.rint(frame.x(bars.x()[k] + bars.shift() - bars.width() / 2));
            double width = Math.max(1, Math.rint(frame.x(bars.x()[k] + bars.shift() + bars.width() / 2)) - left - 1);
            double end = frame.y(bars.heights()[k]);
            if (left > frame.width() || Double.isNaN(end)) {
                continue;
            }
            Style style = bars.states().get(k);
            double share = filled == null ? 1 : Math.max(0, Math.min(1, filled[k]));
            fill(left, width, base, end, palette.colour(style.role(), 0.12));
            fill(left, width, base, base + share * (end - base), palette.colour(style.role(), 0.85));
            if (filled != null && filled[k] > 1) {
                fill(
                        left,
                        width,
                        end,
                        Math.max(0, frame.y(filled[k] * bars.heights()[k])),
                        palette.colour(style.role(), 0.25));
            }
            double size = Math.max(0.5, Math.min(1, width / (9 * palette.lineUnit())));
            if (filled != null) {
                stylePainter.line(
                        Shapes.box(left + 0.5, Math.floor(end) + 0.5, width - 1, Math.max(0, base - end)),
                        style.role(),
                        Style.Line.THIN);
            }
            if (!surface.isPrint() || style.marker() != Style.Marker.GRIP) {
                stylePainter.marker(
                        style, left + width / 2, filled == null ? end : end - 8 * size * palette.lineUnit(), size);
            }
        }
    }

    private void fill(double left, double width, double from, double to, int colour) {
        surface.fill(Shapes.box(left, Math.min(from, to), width, Math.abs(to - from)), colour);
    }

    void labels(Layer.Labels layer) {
        Surface.Type type = palette.type(ColourRole.TEXT, 0.95);
        double end = Double.NEGATIVE_INFINITY;
        for (Layer.Labels.Label label : layer.labels()) {
            double x = frame.x(label.x());
            double half = surface.width(label.text(), type) / 2;
            if (x - half >= end && x >= 0 && x <= frame.width()) {
                double y = Math.max(0.6 * type.size(), frame.y(label.y()) - layer.lift() * type.lineHeight());
                double centre = Math.max(half, Math.min(frame.width() - half, x));
                if (layer.backed()) {
                    surface.fill(
                            Shapes.box(
                                    Math.rint(centre - half - 3 * palette.unit()),
                                    Math.rint(y - type.lineHeight() / 2),
                                    Math.rint(2 * half + 6 * palette.unit()),
                                    Math.rint(type.lineHeight())),
                            palette.colour(ColourRole.PAPER, 0.95));
                }
                surface.text(label.text(), centre, y, palette.type(label.role(), 0.95), Surface.Anchor.CENTRE);
                end = x + half + 2 * palette.unit();
            }
        }
    }
}
