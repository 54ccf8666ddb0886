package rankone.figure.seeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.analysis.SecondOrder;
import rankone.analysis.SweepTrace;
import rankone.analysis.Triplets;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** The figure of one step, sweep by sweep. It shows the components of s along the vₖ, and the change of the term. */
public final class SweepTraceFigure {
    public static final FigureKind SWEEP_TRACE = new FigureKind(
                    "sweep-trace", "The sweeps of one term", SweepTraceFigure::of)
            .ofOneTerm()
            .readAs(
                    "The plot follows the search for one term. Each coloured curve is one component of s. One of them grows, and the others fade. The black curve is how much each sweep changed the term, which has settled at the dotted line.");

    private static final int CURVES = 5;

    private SweepTraceFigure() {}

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Run run = input.run();
        int pending = input.result().pendingSweeps();
        if (pending == 0) {
            input.requireTerms();
        }
        int n = pending > 0 ? run.length() + 1 : Math.max(1, input.term());
        Triplets triplets = input.result().triplets();
        SweepTrace trace =
                SweepTrace.of(run, n, pending > 0 ? pending : run.term(n).sweeps(), triplets);
        int sweeps = trace.changes().size();
        double tolerance = run.replay().method().sweepTolerance();
        plot.title("The sweeps of term " + n)
                .note((trace.end().settled()
                                ? "The term settled in "
                                : pending > 0 ? "The term has not yet settled after " : "The term did not settle in ")
                        + Numbers.count(sweeps, "sweep") + ".")
                .level("tolerance", "sweep tolerance", Style.Line.DOTTED, tolerance)
                .include(0, 1)
                .include(pending > 0 ? 10 : 1, 1);
        addComponents(plot, trace.components());
        plot.series(
                "change",
                Style.line("change of the term", ColourRole.TEXT, Style.Line.SOLID),
                IntStream.rangeClosed(2, sweeps),
                k -> trace.changes().get(k - 1));
        if (sweeps > 1) {
            plot.add(Spot.around("first change", 2, trace.changes().get(1)));
        }
        addPrediction(plot, trace, run.replay().method().step());
        return plot.x("sweep", Axis.Scale.INDEX)
                .y(triplets == null ? "relative change" : "|component of s along vₖ|", Axis.Scale.LOG)
                .figure();
    }

    /** Draws the component along v₁, where a leak shows, and the components that are largest at the end. */
    private static void addComponents(PlotBuilder plot, List<double[]> components) {
        if (components.isEmpty()) {
            return;
        }
        double[] end = components.get(components.size() - 1);
        Stream<Integer> largest = IntStream.range(0, end.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.max(1e-3, Math.abs(end[k]))));
        List<Integer> shown = Stream.concat(Stream.of(0), largest)
                .distinct()
                .limit(CURVES)
                .sorted()
                .toList();
        List<String> zeros = new ArrayList<>();
        for (int k : shown) {
            String label = "v" + Numbers.subscript(k + 1);
            if (components.stream().allMatch(sweep -> sweep[k] == 0)) {
                zeros.add(label);
                continue;
            }
            double[] values =
                    components.stream().mapToDouble(sweep -> Math.abs(sweep[k])).toArray();
            // A component may fall for ever; the axis follows it only as far as round-off.
            Arrays.stream(values)
                    .forEach(value -> plot.include(Double.NaN, value == 0 ? Double.NaN : Math.max(value, 1e-18)));
            plot.include(values.length - 1, Double.NaN)
                    .add(Spot.around("v" + (k + 1) + " start", 0, Math.max(values[0], 1e-18)))
                    .add(new Layer.Series(
                            "v" + (k + 1),
                            Style.series(label, shown.indexOf(k)),
                            IntStream.range(0, values.length).asDoubleStream().toArray(),
                            values));
        }
        plot.note(zeros.isEmpty() ? "" : "These components stay exactly 0: " + String.join(", ", zeros) + ".");
    }

    private static void addPrediction(PlotBuilder plot, SweepTrace trace, StepKind step) {
        if (Double.isNaN(trace.rho())) {
            return;
        }
        double rate = trace.rho() * trace.rho();
        if (SecondOrder.isSaddle(trace.rho())) {
            plot.note(
                    "It is a saddle, which a small change would leave (ρ = " + Numbers.typeset(trace.rho(), 4) + ").");
            return;
        }
        double observed = trace.end().contraction();
        plot.note("It is a minimum of the energy (ρ = " + Numbers.typeset(trace.rho(), 4) + ").");
        if (step == StepKind.FIXED_POINT && observed > 0) {
            int sweeps = trace.changes().size();
            double last = trace.changes().get(sweeps - 1);
            // Beside the curve and not on it, so that both can be seen.
            double[] x = {Math.max(2, sweeps / 2.0), sweeps};
            double[] y = {8 * last * Math.pow(rate, x[0] - sweeps), 8 * last};
            String label = "predicted factor per sweep, ρ² = " + Numbers.typeset(rate, 3) + " (observed "
                    + Numbers.typeset(observed, 3) + ")";
            plot.add(new Layer.Series("", Style.line(label, ColourRole.ALERT, Style.Line.DASHED), x, y));
        }
    }
}
