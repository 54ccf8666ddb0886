package rankone.figure.convergence;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rankone.analysis.Comparison;
import rankone.analysis.Diagnosis;
import rankone.analysis.RateBounds;
import rankone.analysis.SecondOrder;
import rankone.experiment.Compatibility;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TermCurves;
import rankone.figure.Unavailable;
import rankone.greedy.StepKind;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;

/** The figures that compare a run's steps with the best ones, and with what the theorems promise. */
public final class QualityFigures {
    public static final FigureKind RATES = new FigureKind(
                    "rates", "Error against the proven bounds", QualityFigures::rates)
            .needing(FigureInput::requireEnergy)
            .needing(FigureInput::requireMatrix)
            .readAs(
                    "The true error is drawn with the two upper bounds that the paper proves. The bounds hold for the worst possible problem, so a run usually lies far below them.");
    public static final FigureKind OPTIMALITY = new FigureKind(
                    "optimality", "How good each step was", QualityFigures::optimality)
            .needing(QualityFigures::requireBestStep)
            .readAs(
                    "Each point is the gain of one term, divided by the best gain that any product could have had in its place. At 1 the sweeps found the best term. Below it they ended in a poorer minimum or on a saddle.");
    public static final FigureKind SECOND_ORDER = new FigureKind(
                    "second-order", "Minimum or saddle", QualityFigures::secondOrder)
            .needing(QualityFigures::requireBestStep)
            .readAs(
                    "Near its end, each sweep multiplies the distance to the term by ρ². Below 1 the term is a minimum, and the sweeps come closer to it. Above 1 it is a saddle, and they leave it unless they start exactly on it.");

    private QualityFigures() {}

    private static Figure rates(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        RateBounds bounds = RateBounds.of(input.reference());
        int length = input.results().stream()
                .mapToInt(result -> result.run().length())
                .max()
                .orElse(1);
        TermCurves.add(input, plot, "error", "this run", 1, TermCurves.ofComparison(Comparison::energyError));
        boolean certified = input.result().experiment().get(Settings.STEP) == StepKind.CERTIFIED;
        return plot.series(
                        "pure bound",
                        Style.line("bound for the pure algorithm", ColourRole.TEXT, Style.Line.DASHED),
                        IntStream.rangeClosed(1, length),
                        bounds::pure)
                .series(
                        "orthogonal bound",
                        Style.line("bound for the orthogonal algorithm", ColourRole.TEXT, Style.Line.DOTTED),
                        IntStream.rangeClosed(1, length),
                        bounds::orthogonal)
                .note("Errors are in the energy norm.")
                .note(
                        certified
                                ? "Each term is the best product, so the bounds are proven for this run."
                                : "The bounds are proven only if each term is the best product, which sweeps do not promise.")
                .y("‖G − Uₙ‖", Axis.Scale.LOG)
                .figure();
    }

    private static Figure optimality(FigureInput input, PlotBuilder blank) {
        return diagnosed(input, list -> {
            PlotBuilder plot = TermCurves.frame(input, blank.fresh(), 1)
                    .note("At 1, a term lowered the energy as much as any product could have.");
            IntToDoubleFunction share = n -> list.get(n - 1).optimality();
            plot.level("", "the best possible", Style.Line.DASHED, 1).include(Double.NaN, 0);
            plot.series("optimality", Style.series("", 0), IntStream.rangeClosed(1, list.size()), share);
            plot.series(
                    "saddle",
                    Style.marks("saddle", ColourRole.ALERT, Style.Marker.TRIANGLE),
                    where(list, n -> isSaddle(input, list, n)),
                    share);
            plot.series(
                    "open",
                    Style.marks("at least this: the best gain is not certain", ColourRole.SECOND, Style.Marker.RING),
                    where(list, n -> !list.get(n - 1).certificate().isClosed()),
                    share);
            return TermCurves.markUnsettled(input, plot, n -> n <= list.size() ? share.applyAsDouble(n) : Double.NaN)
                    .y("gain / best gain", Axis.Scale.LINEAR)
                    .figure();
        });
    }

    private static Figure secondOrder(FigureInput input, PlotBuilder blank) {
        return diagnosed(input, list -> {
            IntToDoubleFunction rate = n -> Math.pow(list.get(n - 1).rho(), 2);
            PlotBuilder plot = TermCurves.frame(input, blank.fresh(), 1)
                    .note(
                            "Below 1, sweeps return to a term after a small push: it is a minimum. Above 1 they leave it: it is a saddle.")
                    .level("", "", Style.Line.DASHED, 1)
                    .include(Double.NaN, 0)
                    .series(
                            "predicted",
                            Style.marks("predicted, ρ²", ColourRole.FIRST, Style.Marker.DOT),
                            where(list, n -> true),
                            rate)
                    .series(
                            "observed",
                            Style.marks("observed", ColourRole.SECOND, Style.Marker.RING),
                            where(list, n -> true),
                            n -> input.run().term(n).contraction())
                    .series(
                            "saddle",
                            Style.marks("saddle", ColourRole.ALERT, Style.Marker.TRIANGLE),
                            where(list, n -> isSaddle(input, list, n)),
                            rate);
            return TermCurves.markUnsettled(input, plot, n -> n <= list.size() ? rate.applyAsDouble(n) : Double.NaN)
                    .y("factor per sweep", Axis.Scale.LINEAR)
                    .figure();
        });
    }

    /** Whether term n settled on a saddle. */
    private static boolean isSaddle(FigureInput input, List<Diagnosis> list, int n) {
        return input.run().term(n).settled()
                && SecondOrder.isSaddle(list.get(n - 1).rho());
    }

    private static IntStream where(List<Diagnosis> list, IntPredicate test) {
        return IntStream.rangeClosed(1, list.size()).filter(test);
    }

    private static void requireBestStep(FigureInput input) {
        Unavailable.because(Compatibility.needsEigenbases("Judging a step", input.problem()));
    }

    private static Figure diagnosed(FigureInput input, Function<List<Diagnosis>, Figure> draw) {
        input.requireTerms();
        if (input.run().stop() == null) {
            throw new Unavailable("The steps are judged when the run has ended.");
        }
        return draw.apply(input.result().diagnose(partial -> input.drafts().accept(draw.apply(partial))));
    }
}
