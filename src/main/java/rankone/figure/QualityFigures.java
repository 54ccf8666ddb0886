package rankone.figure;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rankone.analysis.Diagnosis;
import rankone.analysis.RateBounds;
import rankone.analysis.SecondOrder;
import rankone.analysis.Standing;
import rankone.experiment.Compatibility;
import rankone.experiment.Settings;
import rankone.greedy.StepKind;

/** How a run's steps compare with the best ones, and with what the theorems promise. */
final class QualityFigures {
    private QualityFigures() {}

    static Figure rates(Subject subject, PlotBuilder plot) {
        subject.requireEnergy();
        subject.requireTerms();
        RateBounds bounds = RateBounds.of(subject.reference());
        int length = subject.results().stream()
                .mapToInt(result -> result.run().length())
                .max()
                .orElse(1);
        TermCurves.add(subject, plot, "error", "this run", 1, TermCurves.ofStanding(Standing::energyError));
        boolean certified = subject.result().experiment().get(Settings.STEP) == StepKind.CERTIFIED;
        return plot.series(
                        "pure bound",
                        Style.line("pure bound", Ink.TEXT, Style.Line.DASHED),
                        IntStream.rangeClosed(1, length),
                        bounds::pure)
                .series(
                        "orthogonal bound",
                        Style.line("orthogonal bound", Ink.TEXT, Style.Line.DOTTED),
                        IntStream.rangeClosed(1, length),
                        bounds::orthogonal)
                .note("In the energy norm.")
                .note(
                        certified
                                ? "Theorems 3 and 4 hold for this step."
                                : "The bounds are proven for the certified step only.")
                .y("‖G − Uₙ‖", Axis.Scale.LOG)
                .figure();
    }

    static Figure optimality(Subject subject, String title) {
        return diagnosed(subject, list -> {
            PlotBuilder plot = TermCurves.frame(subject, new PlotBuilder(title), 1)
                    .note("Each term's gain as a share of the best there was.");
            IntToDoubleFunction share = n -> list.get(n - 1).optimality();
            plot.level("", "the best possible", Style.Line.DASHED, 1).include(Double.NaN, 0);
            plot.series("optimality", Style.series("", 0), IntStream.rangeClosed(1, list.size()), share);
            plot.series(
                    "saddle",
                    Style.marks("saddle", Ink.ALERT, Style.Marker.TRIANGLE),
                    where(list, n -> isSaddle(subject, list, n)),
                    share);
            plot.series(
                    "open",
                    Style.marks("share of an upper bound: the gap did not close", Ink.SECOND, Style.Marker.RING),
                    where(list, n -> !list.get(n - 1).certificate().isClosed()),
                    share);
            return TermCurves.markUnsettled(subject, plot, n -> n <= list.size() ? share.applyAsDouble(n) : Double.NaN)
                    .y("gain / best gain", Axis.Scale.LINEAR)
                    .figure();
        });
    }

    static Figure secondOrder(Subject subject, String title) {
        return diagnosed(subject, list -> {
            IntToDoubleFunction rate = n -> Math.pow(list.get(n - 1).rho(), 2);
            PlotBuilder plot = TermCurves.frame(subject, new PlotBuilder(title), 1)
                    .note("A sweep multiplies the distance to the term by ρ². Above 1, it is a saddle.")
                    .level("", "", Style.Line.DASHED, 1)
                    .include(Double.NaN, 0)
                    .series(
                            "predicted",
                            Style.marks("predicted, ρ²", Ink.FIRST, Style.Marker.DOT),
                            where(list, n -> true),
                            rate)
                    .series(
                            "observed",
                            Style.marks("observed", Ink.SECOND, Style.Marker.RING),
                            where(list, n -> true),
                            n -> subject.run().term(n).contraction())
                    .series(
                            "saddle",
                            Style.marks("saddle", Ink.ALERT, Style.Marker.TRIANGLE),
                            where(list, n -> isSaddle(subject, list, n)),
                            rate);
            return TermCurves.markUnsettled(subject, plot, n -> n <= list.size() ? rate.applyAsDouble(n) : Double.NaN)
                    .y("contraction", Axis.Scale.LINEAR)
                    .figure();
        });
    }

    /** Equal singular values give ρ = 1 up to round-off, which is no saddle. */
    private static boolean isSaddle(Subject subject, List<Diagnosis> list, int n) {
        return subject.run().term(n).settled()
                && SecondOrder.isSaddle(list.get(n - 1).rho());
    }

    private static IntStream where(List<Diagnosis> list, IntPredicate test) {
        return IntStream.rangeClosed(1, list.size()).filter(test);
    }

    private static Figure diagnosed(Subject subject, Function<List<Diagnosis>, Figure> draw) {
        Unavailable.because(Compatibility.needsEigenbases("Judging a step", subject.problem()));
        subject.requireTerms();
        if (subject.run().stop() == null) {
            throw new Unavailable("The steps are judged when the run has ended.");
        }
        return draw.apply(subject.result().diagnose(partial -> subject.drafts().accept(draw.apply(partial))));
    }
}
