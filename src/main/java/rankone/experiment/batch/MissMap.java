package rankone.experiment.batch;

import java.util.List;
import rankone.analysis.Triplets;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.SeedBuilder;
import rankone.experiment.Settings;
import rankone.greedy.Replay;
import rankone.greedy.Seeds;
import rankone.problem.Residual;

/** The triplet that a blinded seed takes first, for each sweep tolerance and leak δ. */
public record MissMap(Result result, Triplets triplets) {
    /** The exponents of ten at the edges of the map. */
    public static final double TOLERANCE_FROM = -10;

    public static final double TOLERANCE_TO = -1;
    public static final double LEAK_FROM = -24;
    public static final double LEAK_TO = 0;

    /** G must have two triplets or more. */
    public MissMap(Result result) {
        this(result, result.prepared().built().exact().reference().triplets());
    }

    /** The experiment's blind triplets; the first, if it has none. */
    public List<Integer> blind() {
        List<Integer> blind = result.experiment().get(Settings.BLIND);
        return blind.isEmpty() ? List.of(1) : blind;
    }

    /**
     * δ* = tol^(1 + ln(σ₁/σ₂)/ln(σ₂/σ₃)): the sweeps that settle σ₂ against σ₃ multiply the leak by too little to be
     * seen. It gives the slope of the boundary, not its height. NaN where it does not apply.
     */
    public double predictedLeak(double tolerance) {
        if (!blind().equals(List.of(1))
                || triplets.count() < 3
                || triplets.sigma(1) <= triplets.sigma(2) * (1 + 1e-8)) {
            return Double.NaN;
        }
        return Math.pow(
                tolerance,
                1 + Math.log(triplets.sigma(0) / triplets.sigma(1)) / Math.log(triplets.sigma(1) / triplets.sigma(2)));
    }

    /** The outcomes, with the tolerance along u and the leak along v. */
    public OutcomeMap outcomes() {
        Experiment experiment = result.experiment();
        BuiltProblem built = result.prepared().built();
        Object key = experiment
                .with(Settings.BLIND, blind())
                .keep(setting -> !setting.equals(Settings.LEAK) && !setting.equals(Settings.SWEEP_TOLERANCE));
        return built.remember(key, OutcomeMap.class, () -> {
            Residual first = result.run().residualAfter(0);
            Replay replay = result.run().replay();
            Seeds seeds = SeedBuilder.unblinded(experiment, built);
            List<double[]> vectors = SeedBuilder.vectors(built, blind());
            OutcomeMap.Start start = (u, v) -> replay.firstStep(
                    first,
                    seeds.blindTo(vectors, StrictMath.pow(10, LEAK_FROM + v * (LEAK_TO - LEAK_FROM))),
                    StrictMath.pow(10, TOLERANCE_FROM + u * (TOLERANCE_TO - TOLERANCE_FROM)));
            return new OutcomeMap(built.problem(), start, triplets::nearest, 0);
        });
    }
}
