package rankone.figure.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import rankone.experiment.Change;
import rankone.experiment.SeedBuilder;
import rankone.experiment.SeedChoice;
import rankone.experiment.batch.SeedMap;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.Handle;
import rankone.plot.Ink;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Style;

/** The seed of the first step, to be changed by hand. */
public final class SeedFigures {
    public static final FigureKind SEED =
            new FigureKind("seed", "The seed along the singular vectors", SeedFigures::components);
    public static final FigureKind SEED_CURVE = new FigureKind("seed-curve", "The seed as a curve", SeedFigures::curve);

    /** Within this many pixels a drag lands on exactly zero, which a hand never would. */
    static final double SNAP = 6;

    private static final Style BLIND = Style.marks("zero: the seed is blind to it", Ink.ALERT, Style.Marker.CROSS);
    private static final int BARS = 16;
    private static final int CURVE_POINTS = 64;
    private static final double LIMIT = 1.15;

    private SeedFigures() {}

    private static Figure components(FigureInput input, PlotBuilder plot) {
        int count = input.triplets(1).count();
        double[] all = withinOne(rankone.experiment.Blindness.components(input.result()));
        double[] shown = Arrays.copyOf(all, Math.min(BARS, count));
        List<Style> styles = Arrays.stream(shown)
                .mapToObj(value -> Math.abs(value) < 1e-14 ? BLIND : Style.marks("", Ink.THIRD, Style.Marker.GRIP))
                .toList();
        // Always in the legend, or the plot would move when a bar reaches zero.
        return plot.note(scope(input))
                .key(BLIND)
                .add(new Layer.Rule("", Style.line("", Ink.MUTED, Style.Line.THIN), false, 0))
                .add(new Layer.Bars(
                        "component",
                        IntStream.rangeClosed(1, shown.length).asDoubleStream().toArray(),
                        0,
                        0.6,
                        shown,
                        null,
                        styles))
                .x(Axis.of("singular vector vₖ", Axis.Scale.INDEX, 0.4, shown.length + 0.6))
                .y(Axis.of("component", Axis.Scale.LINEAR, -LIMIT, LIMIT))
                .handle(new Handle.Drag(press -> {
                    int k = (int) Math.max(0, Math.min(shown.length - 1, Math.round(press.x()) - 1));
                    return Optional.of(pointer -> {
                        double[] changed = all.clone();
                        changed[k] = height(pointer);
                        return new SeedChoice.Components(SeedChoice.byHand(changed)).alone();
                    });
                }))
                .figure();
    }

    private static Figure curve(FigureInput input, PlotBuilder plot) {
        double[] seed = input.run().replay().seed(1);
        double[] values = SeedBuilder.given(input.result().experiment(), SeedChoice.Curve.class)
                .map(given -> withinOne(given.at(seed.length)))
                .orElseGet(() -> Vectors.scaled(1 / Vectors.maxAbs(seed), seed));
        return plot.note(scope(input))
                .add(new Layer.Rule("", Style.line("", Ink.MUTED, Style.Line.THIN), false, 0))
                .series("seed", Style.series("", 2), IntStream.rangeClosed(1, values.length), j -> values[j - 1])
                .x("index j", Axis.Scale.INDEX)
                .y(Axis.of("s(j)", Axis.Scale.LINEAR, -LIMIT, LIMIT))
                .handle(new Handle.Drag(press -> Optional.of(new Pen(values))))
                .figure();
    }

    private static String scope(FigureInput input) {
        return input.result().experiment().hasRandomSeed()
                ? "The draw for the first step."
                : "Every step starts from it.";
    }

    private static double[] withinOne(double[] values) {
        return Vectors.scaled(1 / Math.max(1, Vectors.maxAbs(values)), values);
    }

    private static double height(Pointer pointer) {
        return pointer.pixelsToY(0) <= SNAP ? 0 : Math.round(100 * Math.max(-1, Math.min(1, pointer.y()))) / 100.0;
    }

    /** Draws over a curve, joining the points that a fast stroke skips. */
    private static final class Pen implements Function<Pointer, Change> {
        private final double[] points;
        private final int size;
        private int last = -1;

        Pen(double[] values) {
            size = values.length;
            points = new SeedChoice.Curve(values).at(Math.min(CURVE_POINTS, size));
        }

        @Override
        public Change apply(Pointer pointer) {
            double place = (pointer.x() - 1) / Math.max(1, size - 1) * (points.length - 1);
            int index = (int) Math.max(0, Math.min(points.length - 1, Math.round(place)));
            points[index] = height(pointer);
            for (int i = Math.min(last, index) + 1; last >= 0 && i < Math.max(last, index); i++) {
                points[i] = points[last] + (points[index] - points[last]) * (i - last) / (index - last);
            }
            last = index;
            return new SeedChoice.Curve(SeedChoice.byHand(points)).alone();
        }
    }
}
