package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;
import rankone.analysis.Blindness;
import rankone.analysis.Triplets;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.Observer;
import rankone.greedy.Stop;
import rankone.greedy.StopRule;

/**
 * An experiment close to one whose blind seed was rescued, in which the triplet is missed. Each candidate is run, so
 * the miss is a computed one.
 *
 * @param what the change, in words
 */
public record NearbyMiss(Experiment experiment, String what) {
    private static final int MOST_VALUES = 24;
    private static final int MOST_TERMS = 200;

    public static Optional<NearbyMiss> of(Result result, int triplet) {
        Experiment given = result.experiment();
        Experiment tight = given.with(Settings.LEAK, 0.0);
        String leak = given.get(Settings.LEAK) == 0 ? "" : "The leak is now 0. ";
        List<NearbyMiss> candidates = new ArrayList<>();
        // A long run is not repeated on the chance that a small change will do.
        if (result.run().sweeps()
                        * (double) result.run().problem().size(0)
                        * result.run().problem().size(1)
                < 1e9) {
            candidates.add(new NearbyMiss(tight, leak));
            candidates.add(new NearbyMiss(
                    tight.with(Settings.SWEEP_TOLERANCE, Math.max(0.01, given.get(Settings.SWEEP_TOLERANCE))),
                    leak + "The sweep tolerance is now 0.01, so a step ends before the round-off has grown. "));
            if (given.get(Settings.STOP) != StopRule.Criterion.INCREMENT) {
                candidates.add(
                        new NearbyMiss(
                                tight.with(Change.of(
                                                Settings.SWEEP_TOLERANCE,
                                                Math.max(0.01, given.get(Settings.SWEEP_TOLERANCE)))
                                        .and(Settings.STOP, StopRule.Criterion.INCREMENT)
                                        .and(Settings.TOLERANCE, 0.1)),
                                leak
                                        + "The problem is the same. Its sweeps now end sooner, and the run stops on a term under 10% of the sum, before the round-off has grown. "));
            }
        }
        candidates.add(diagonal(result, triplet, leak));
        return candidates.stream()
                .filter(candidate -> candidate.misses(triplet, result))
                .findFirst();
    }

    /**
     * Makes an SVD problem with the same singular values and the unit vectors as the vₖ. Nothing mixes there, and a
     * zero stays exact.
     */
    private static NearbyMiss diagonal(Result result, int triplet, String leak) {
        Triplets triplets = Objects.requireNonNull(result.triplets());
        int size = Math.min(triplets.count(), Math.max(MOST_VALUES, triplet + 4));
        double[] seed = Arrays.stream(result.seedComponents(), 0, size)
                .map(value -> Math.abs(value) < Blindness.ZERO ? 0 : value)
                .toArray();
        seed[triplet - 1] = 0;
        Experiment moved = result.experiment()
                .with(Settings.PROBLEM, ProblemKind.SVD)
                .with(new SeedChoice.Components(SeedChoice.byHand(seed))
                        .alone()
                        .and(
                                Settings.RHS,
                                IntStream.range(0, size)
                                        .mapToObj(k -> Numbers.rounded(triplets.sigma(k), 4))
                                        .collect(Collectors.joining(", ", "diag(", ")")))
                        .and(Settings.LEAK, 0.0));
        // The residual stop would wait for the triplet that can never come. The increment stop ends without it.
        return new NearbyMiss(
                moved.get(Settings.STOP) == StopRule.Criterion.INCREMENT
                        ? moved
                        : moved.with(Settings.STOP, StopRule.Criterion.INCREMENT)
                                .with(Settings.TOLERANCE, 0.01),
                leak + whatIsLeftOut(result.experiment(), moved)
                        + "This is the SVD problem G = F, with a diagonal F that has the weights of your G. There a zero in the seed stays exactly zero. The run stops on a small term. ");
    }

    /** Names what the user's problem has and the SVD problem lacks. */
    private static String whatIsLeftOut(Experiment given, Experiment moved) {
        List<Setting<?>> gone = Stream.<Setting<?>>of(
                        Settings.DIFFUSION, Settings.OPERATOR, Settings.ADVECTION, Settings.FIELD, Settings.POTENTIAL)
                .filter(setting -> given.uses(setting.as(String.class)) && !setting.belongsTo(moved))
                .toList();
        return given.kind() == moved.kind()
                ? "F has been replaced. "
                : "Your " + given.family().notation().label() + " problem has been replaced"
                        + (gone.isEmpty()
                                ? ". "
                                : ", so there is no "
                                        + gone.stream()
                                                .map(setting ->
                                                        setting.appearance().label())
                                                .collect(Collectors.joining(" or "))
                                        + " any more. ");
    }

    private boolean misses(int triplet, Result near) {
        try {
            Result trial = PreparedRun.of(
                            experiment.with(
                                    Settings.MAX_TERMS, Math.min(MOST_TERMS, experiment.get(Settings.MAX_TERMS))),
                            near.prepared())
                    .run(Observer.NONE);
            Cancellation.check();
            return trial.missed().contains(triplet)
                    && (trial.run().stop() != Stop.MAX_TERMS
                            || trial.run().length() == experiment.get(Settings.MAX_TERMS));
        } catch (InputException e) {
            return false;
        }
    }
}
