package rankone.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import rankone.Cancellation;
import rankone.Numbers;
import rankone.analysis.SecondOrder;
import rankone.analysis.Triplets;
import rankone.experiment.Compatibility;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.store.Requirements;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.linalg.Vectors;
import rankone.verdict.KnownError;

/** Measures a finished run against the conditions of a goal, and says in words how near it is. */
public final class Conditions {
    private Conditions() {}

    static Mark of(Requirements require, Result result) {
        if (require.equals(Requirements.NONE)) {
            return Mark.refused("The goal has no condition yet.");
        }
        List<Mark.Condition> all = new ArrayList<>();
        Optional.ofNullable(require.missed())
                .ifPresent(wanted -> all.add(triplets("Missed", wanted, result.missed(), result)));
        Optional.ofNullable(require.late())
                .ifPresent(wanted -> all.add(triplets("Late", wanted, result.late(), result)));
        Stop stop = Objects.requireNonNull(result.run().stop());
        Optional.ofNullable(require.stop())
                .ifPresent(wanted -> all.add(new Mark.Condition(
                        stop == wanted,
                        "The run " + ending(stop) + "."
                                + (stop == wanted ? "" : " The goal needs one that " + ending(wanted) + "."))));
        require.ranges().forEach((measure, range) -> all.add(within(measure, range, value(measure, result))));
        return new Mark(all);
    }

    /** The words that complete "The run …". */
    public static String ending(Stop stop) {
        return switch (stop) {
            case RESIDUAL -> "stops on a small residual";
            case INCREMENT -> "stops on a small term";
            case MAX_TERMS -> "reaches its limit of terms";
            case STALLED -> "stalls";
            case DIVERGED -> "diverges";
            case CANCELLED -> "is cancelled";
        };
    }

    private static Mark.Condition triplets(String state, List<Integer> wanted, List<Integer> found, Result result) {
        if (result.triplets() == null) {
            return new Mark.Condition(
                    false, state + " triplets cannot be told, because this run's triplets are not known.");
        }
        boolean met = wanted.equals(found);
        return new Mark.Condition(
                met,
                state + ": " + names(found) + "."
                        + (met ? "" : " The goal needs " + (wanted.isEmpty() ? "" : "exactly ") + names(wanted) + "."));
    }

    private static String names(List<Integer> triplets) {
        return triplets.isEmpty()
                ? "none"
                : triplets.stream().map(k -> "σ" + Numbers.subscript(k)).collect(Collectors.joining(", "));
    }

    private static Mark.Condition within(Requirements.Measure measure, Requirements.Range range, double value) {
        if (Double.isNaN(value)) {
            return new Mark.Condition(false, measure.label() + ": it is not known for this run.");
        }
        // A value just outside the range must not be rounded into it.
        boolean roundable =
                value != Math.rint(value) && range.contains(Numbers.round(value, 3)) == range.contains(value);
        return new Mark.Condition(
                range.contains(value),
                measure.label() + ": " + (roundable ? Numbers.rounded(value, 3) : Numbers.exact(value))
                        + ". The goal needs " + inWords(range) + ".");
    }

    private static String inWords(Requirements.Range range) {
        if (range.max() == 0 && range.min() <= 0) {
            return "0";
        }
        if (range.min() == range.max()) {
            return "exactly " + Numbers.exact(range.min());
        }
        if (Double.isInfinite(range.min())) {
            return "at most " + Numbers.exact(range.max());
        }
        if (Double.isInfinite(range.max())) {
            return "at least " + Numbers.exact(range.min());
        }
        return "from " + Numbers.exact(range.min()) + " to " + Numbers.exact(range.max());
    }

    /** The value of a measure, or NaN if this run does not have it. */
    private static double value(Requirements.Measure measure, Result result) {
        Run run = result.run();
        return switch (measure) {
            case TERMS -> run.length();
            case SWEEPS -> (double) run.sweeps();
            case ERROR ->
                result.error()
                        .orElseGet(() -> result.verdict().accuracy().errors().stream()
                                .mapToDouble(KnownError::error)
                                .max()
                                .orElse(Double.NaN));
            case UNSETTLED -> (double) run.unsettled();
            case ZEROS ->
                result.triplets() == null ? Double.NaN : result.blindness().size();
            case GAIN ->
                run.length() > 0 && run.problem().hasEnergy() ? -2 * run.term(1).energy() : Double.NaN;
            case RHO ->
                run.length() > 0
                                && Compatibility.needsEigenbases("ρ", run.problem())
                                        .isEmpty()
                        ? SecondOrder.ofFirstTerm(run)
                        : Double.NaN;
            case STRENGTH -> Math.abs(result.experiment().get(Settings.STRENGTH));
            case LEAST -> leastComponent(result);
            case WEAKER -> unsettledInAWeakerFlow(result.experiment());
        };
    }

    /** It is not known for a random seed, which is another for each term. */
    private static double leastComponent(Result result) {
        Triplets triplets = result.triplets();
        if (triplets == null || result.experiment().hasRandomSeed()) {
            return Double.NaN;
        }
        double[] components = result.seedComponents();
        return Numbers.round(
                Arrays.stream(components, 0, triplets.count())
                                .map(Math::abs)
                                .min()
                                .orElse(0)
                        / Vectors.maxAbs(components),
                12);
    }

    /** With this a goal can ask for the strength at which the sweeps stop settling, and need not name it. */
    private static double unsettledInAWeakerFlow(Experiment experiment) {
        Run weaker = PreparedRun.of(experiment.with(Settings.STRENGTH, 0.97 * experiment.get(Settings.STRENGTH)), null)
                .greedy()
                .run(Observer.NONE);
        Cancellation.check();
        return (double) weaker.unsettled();
    }
}
