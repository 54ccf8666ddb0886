package rankone.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.greedy.Run;
import rankone.problem.plane.PlaneProblem;

/** Gathers the findings of a run, and ranks them. Each kind of finding has its own test, so none can hide another. */
public final class Findings {
    private static final Finding UNCHECKED =
            Finding.of(Finding.Kind.NOT_COMPARED, Tone.NEUTRAL, "The result has not been checked yet.", "residual");

    private Findings() {}

    /** For a run that is going on, or was cancelled. */
    public static List<Finding> ofUnfinished(Run run) {
        return List.of(Ending.unfinished(run));
    }

    /** The ending, in the tone of the gravest finding, and then the others from the gravest down. */
    public static List<Finding> of(Evidence evidence) {
        Accuracy accuracy = evidence.accuracy();
        List<Finding> found = new ArrayList<>();
        if (!accuracy.isGood()) {
            hiddenByWeight(evidence).ifPresent(found::add);
            evidence.causes().forEach(cause -> found.add(cause.withTone(accuracy.toneOfFault())));
        }
        boolean explained = !found.isEmpty();
        SeedChecks seeds = new SeedChecks(evidence.run());
        found.addAll(SweepFindings.of(evidence));
        found.addAll(TripletFindings.of(evidence, seeds));
        new StopFindings(evidence, seeds, explained).find().ifPresent(found::add);
        found.addAll(evidence.doubts());
        notCompared(evidence).ifPresent(found::add);
        Ending.otherErrors(accuracy).ifPresent(found::add);
        largeResidual(evidence).ifPresent(found::add);

        (evidence.unchecked() ? Optional.of(UNCHECKED) : MeshFindings.of(evidence)).ifPresent(found::add);
        found.sort(
                Comparator.comparing(Finding::tone, Comparator.reverseOrder()).thenComparing(Finding::kind));
        found.add(
                0,
                Ending.of(evidence, found.isEmpty() ? Tone.GOOD : found.get(0).tone()));
        return List.copyOf(found);
    }

    /** The values are far worse than the weighted norms say, which they can be only where the weight is small. */
    private static Optional<Finding> hiddenByWeight(Evidence evidence) {
        Run run = evidence.run();
        Analysis analysis = evidence.analysis();
        double weighted = analysis == null ? Accuracy.relativeResidual(run) : analysis.error();
        PlaneProblem plane = PlaneProblem.of(run.problem()).orElse(null);
        if (plane == null || evidence.accuracy().worst() <= 10 * weighted) {
            return Optional.empty();
        }
        return plane.weight()
                .map(
                        weight -> Finding.of(
                                        Finding.Kind.HIDDEN_BY_WEIGHT,
                                        evidence.accuracy().toneOfFault(),
                                        "The weight exp(−V) hides the error downstream, where V is large.",
                                        analysis == null ? "solution" : "error",
                                        Advice.OTHER_FORM)
                                .withDetail(
                                        "The weight falls by a factor of " + Numbers.typeset(weight.range(), 1)
                                                + " across the domain. Each term lowers the weighted energy, which hardly changes where the weight is small."));
    }

    /** Explains a residual that would look like a failure, beside errors that are all small. */
    private static Optional<Finding> largeResidual(Evidence evidence) {
        Accuracy accuracy = evidence.accuracy();
        double residual = Accuracy.relativeResidual(evidence.run());
        if (!accuracy.isKnown() || !accuracy.isGood() || residual <= Math.max(Accuracy.GOOD, 2 * accuracy.worst())) {
            return Optional.empty();
        }
        String why = evidence.hasOutputs()
                ? "The residual stays large because it measures the whole solution, with its many variables. The errors measure only the few numbers and pictures that are shown."
                : "The residual is large beside the error. It is the operator applied to the error, and the operator magnifies this small error far more than it does G.";
        return Optional.of(Finding.of(
                        Finding.Kind.LARGE_RESIDUAL,
                        Tone.GOOD,
                        "The residual is still " + Numbers.percent(residual) + " of F, although the errors are small.",
                        "residual")
                .withDetail(why));
    }

    private static Optional<Finding> notCompared(Evidence evidence) {
        if (evidence.accuracy().isKnown()
                || evidence.unchecked()
                || evidence.run().length() == 0) {
            return Optional.empty();
        }
        if (evidence.hasOutputs()) {
            return Optional.of(Finding.of(
                    Finding.Kind.NOT_COMPARED,
                    Tone.NEUTRAL,
                    "The numbers that this problem is solved for were not compared with exact values, and the residual does not tell their error.",
                    "residual",
                    Advice.COMPARISON));
        }
        if (evidence.accuracy().isGood() && !evidence.residualProvesGood()) {
            return Optional.of(
                    Finding.of(
                                    Finding.Kind.NOT_COMPARED,
                                    Tone.NEUTRAL,
                                    "The true error is not known here, and the operator may be so ill-conditioned that this small residual hides a large one.",
                                    "residual",
                                    Advice.COMPARISON,
                                    Advice.TIGHTER_TOLERANCE)
                            .withDetail(
                                    "The error is at most the residual divided by the least eigenvalue of the operator's symmetric part. Here that eigenvalue is not known to be large enough for an error within 2%."));
        }
        return Optional.of(Finding.of(
                Finding.Kind.NOT_COMPARED,
                evidence.residualProvesGood() ? Tone.GOOD : Tone.NEUTRAL,
                "The true error is not known here, so the residual stands for it.",
                "residual",
                Advice.COMPARISON));
    }
}
