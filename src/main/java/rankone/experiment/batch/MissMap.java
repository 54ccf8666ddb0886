package rankone.experiment.batch;

import java.util.Arrays;
import java.util.List;
import rankone.analysis.Triplets;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.SeedBuilder;
import rankone.experiment.Settings;
import rankone.greedy.Replay;
import rankone.greedy.Seeds;
import rankone.greedy.StepKind;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;

/** A map of the triplet that a blinded seed takes first, for each sweep tolerance and leak δ. */
public record MissMap(Result result, Triplets triplets) {
    /** The exponents of ten at the edges of the map. */
    public static final double TOLERANCE_FROM = -10;

    public static final double TOLERANCE_TO = -1;
    public static final double LEAK_FROM = -24;
    public static final double LEAK_TO = 0;

    /** Makes the map of a result. G must have two triplets or more. */
    public MissMap(Result result) {
        this(result, result.prepared().built().exact().triplets());
    }

    /** The experiment's blind triplets; the first, if it has none. */
    public List<Integer> blind() {
        List<Integer> blind = result.experiment().get(Settings.BLIND);
        return blind.isEmpty() ? List.of(1) : blind;
    }

    /**
     * The leak δ* above which the first step finds σ₁, in exact arithmetic. It is known for the power method, and is
     * NaN elsewhere. With qₖ = σₖ/σ₂, sweep m changes the term by the root of Σ (cₖ/c₂)² wₖ qₖ⁴ᵐ over k ≠ 2, where c₁ =
     * δ and wₖ = (1 − qₖ⁻²)²(1 + qₖ⁻²). The step settles on σ₂ if that is within the tolerance for some m.
     */
    public double boundary(double tolerance) {
        Replay replay = result.run().replay();
        if (!blind().equals(List.of(1))
                || PlaneProblem.of(replay.problem())
                        .filter(plane -> plane.operator().isIdentity())
                        .isEmpty()
                || replay.method().step() == StepKind.ACCELERATED
                || triplets.sigma(0) <= triplets.sigma(1) * (1 + 1e-8)) {
            return Double.NaN;
        }
        double[] c = triplets.alongV(blinded(0).start(replay.problem(), 1)[1]);
        double largest = Double.NaN;
        for (int m = 2; m <= replay.method().maxSweeps(); m++) {
            double room = tolerance * tolerance;
            for (int k = 2; k < triplets.count(); k++) {
                room -= Math.pow(c[k] / c[1] * growth(k, m), 2);
            }
            double leak = Math.abs(c[1]) * Math.sqrt(room) / growth(0, m);
            if (leak <= largest) {
                break;
            }
            largest = leak;
        }
        return largest;
    }

    /** Returns √wₖ · qₖ²ᵐ. */
    private double growth(int k, int m) {
        double inverse = Math.pow(triplets.sigma(1) / triplets.sigma(k), 2);
        return Math.abs(1 - inverse) * Math.sqrt(1 + inverse) * Math.pow(inverse, -m);
    }

    private Seeds blinded(double leak) {
        BuiltProblem built = result.prepared().built();
        return SeedBuilder.unblinded(result.experiment(), built).blindTo(SeedBuilder.vectors(built, blind()), leak);
    }

    /** The outcomes, with the tolerance along u and the leak along v. */
    public OutcomeMap outcomes() {
        Experiment experiment = result.experiment();
        BuiltProblem built = result.prepared().built();
        Object key = experiment
                .with(Settings.BLIND, blind())
                .restrictedTo(setting -> !setting.equals(Settings.LEAK) && !setting.equals(Settings.SWEEP_TOLERANCE));
        return built.memo().get(key, OutcomeMap.class, () -> {
            Residual first = result.run().residualAfter(0);
            Replay replay = result.run().replay();
            Seeds seeds = SeedBuilder.unblinded(experiment, built);
            List<double[]> vectors = SeedBuilder.vectors(built, blind());
            OutcomeMap.Start start = (u, v) -> replay.firstSteps(
                    first,
                    seeds.blindTo(vectors, StrictMath.pow(10, LEAK_FROM + v * (LEAK_TO - LEAK_FROM))),
                    Arrays.stream(u)
                            .map(share -> StrictMath.pow(10, TOLERANCE_FROM + share * (TOLERANCE_TO - TOLERANCE_FROM)))
                            .toArray());
            return new OutcomeMap(built.problem(), start, triplets::nearest, 0);
        });
    }
}
