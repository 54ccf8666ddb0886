package rankone.family.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Memo;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ReferenceMode;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.plane.PlaneProblem;

/**
 * The figure of the time against d, for the greedy run and for a sparse direct solve on the grid. The times are
 * measured when it is drawn.
 */
final class CostFigure {
    static final FigureKind COST = new FigureKind("cost", "Time against d", CostFigure::of)
            .needing(input ->
                    input.built(RectangleProblem.class, "Only the PDE problem in two dimensions has this plot."))
            .ofWholeRuns()
            .readAs(
                    "Each point is timed now, on this computer, so it moves a little from one time to the next. Both axes are logarithmic: a cost that grows as d has slope 1, and one that grows as d³ has slope 3.");

    private static final int[] SIZES = {15, 31, 63, 127, 255, 511, 1023, 4095, 16_383, 65_535};

    private static final long MOST_NANOS = 5_000_000_000L;

    /** A shorter time may be mostly the JIT's, so it is measured again once that has warmed. */
    private static final double QUICK_SECONDS = 0.05;

    /**
     * The times measured so far. They do not depend on the d of the run that is shown, so they are kept when that
     * changes.
     */
    private static final Memo TIMES = new Memo(16 * SIZES.length);

    private CostFigure() {}

    private static Figure of(FigureInput input, PlotBuilder blank) {

        if (input.run().stop() == null) {
            throw new Unavailable("The other sizes are timed when this run has ended.");
        }
        Experiment experiment = input.result().experiment().with(Settings.REFERENCE, ReferenceMode.OFF);
        List<Double> greedy = new ArrayList<>();
        List<Double> direct = new ArrayList<>();
        // The first pass also warms the JIT, so the quick points are timed a second time.
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < SIZES.length; k++) {
                Experiment sized = experiment.with(Settings.SIZE, SIZES[k]);
                measure(greedy, k, 1, List.of("greedy", pass, sized), () -> best(sized, CostFigure::greedySeconds));
                // The direct solve depends on the problem alone, and not on the seed or the method.
                Experiment problem = sized.restrictedTo(Settings.OF_PROBLEM::contains);
                measure(
                        direct,
                        k,
                        0.5,
                        List.of("direct", pass, problem),
                        () -> best(problem, CostFigure::directSeconds));
                input.drafts().accept(draw(blank.fresh(), greedy, direct));
            }
        }
        return draw(blank, greedy, direct);
    }

    /**
     * Measures point k of a curve. A curve ends with its first point over {@code enough} seconds, since the next takes
     * up to eight times as long.
     */
    private static void measure(List<Double> times, int k, double enough, Object key, Supplier<Double> seconds) {
        if (k < times.size() && times.get(k) < QUICK_SECONDS) {
            times.set(k, Math.min(times.get(k), TIMES.get(key, Double.class, seconds)));
        } else if (k == times.size() && (k == 0 || times.get(k - 1) < enough)) {
            times.add(TIMES.get(key, Double.class, seconds));
        }
    }

    /**
     * Returns the least of several times, since the first is mostly the JIT's. It is NaN if this size is refused, or
     * takes too long.
     */
    private static double best(Experiment sized, ToDoubleFunction<PreparedRun> seconds) {
        try {
            PreparedRun prepared = PreparedRun.of(sized, null);
            double least = Double.POSITIVE_INFINITY;
            double spent = 0;
            for (int round = 0; round < 20 && spent < 0.1; round++) {
                double time = seconds.applyAsDouble(prepared);
                Cancellation.check();
                least = Math.min(least, time);
                spent += time;
            }
            return least;
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private static double greedySeconds(PreparedRun prepared) {
        long start = System.nanoTime();
        Run run = prepared.greedy().run(new Observer() {
            @Override
            public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
                if (System.nanoTime() - start > MOST_NANOS) {
                    throw new CancellationException();
                }
            }
        });
        return Objects.requireNonNull(run.stop()).metRule() ? run.seconds() : Double.NaN;
    }

    private static double directSeconds(PreparedRun prepared) {
        PlaneProblem problem = PlaneProblem.required(prepared.problem());
        long start = System.nanoTime();
        var unused = GridSolver.solve(problem.operator(), problem.rhs());
        return (System.nanoTime() - start) * 1e-9;
    }

    private static Figure draw(PlotBuilder plot, List<Double> greedy, List<Double> direct) {
        curve(plot, "greedy", Style.series("the greedy run", 0), greedy, 1);
        curve(plot, "direct", Style.series("elimination on the grid (sparse LU)", 1), direct, 3);
        return plot.note("The times were measured on this computer. The dotted lines grow as d and as d³.")
                .note(
                        Double.isNaN(greedy.get(greedy.size() - 1))
                                ? "At d = " + SIZES[greedy.size() - 1]
                                        + " the greedy run is refused, or does not converge within 5 s."
                                : "")
                .include(SIZES[0], 1e-3)
                .include(SIZES[SIZES.length - 1], 3)
                .add(Spot.whole("times"))
                .x("size d", Axis.Scale.LOG)
                .y("seconds", Axis.Scale.LOG)
                .figure();
    }

    /** Draws a curve of times, with a dotted line of slope {@code power} through its last point. */
    private static void curve(PlotBuilder plot, String name, Style style, List<Double> times, int power) {
        double[] seconds = times.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .toArray();
        double[] sizes =
                Arrays.stream(SIZES, 0, seconds.length).asDoubleStream().toArray();
        if (seconds.length > 0) {
            double[] ends = {SIZES[0], SIZES[SIZES.length - 1]};
            int last = seconds.length - 1;
            plot.add(new Layer.Series(
                    "",
                    Style.line("", style.role(), Style.Line.DOTTED),
                    ends,
                    Arrays.stream(ends)
                            .map(d -> seconds[last] * Math.pow(d / sizes[last], power))
                            .toArray()));
        }
        plot.series(name, style, sizes, seconds);
    }
}
