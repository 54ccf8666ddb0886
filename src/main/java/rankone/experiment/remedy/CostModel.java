package rankone.experiment.remedy;

import java.util.stream.IntStream;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.UpdateKind;
import rankone.problem.Problem;

/**
 * A rough model of the seconds that the parts of a run take. It is meant to be right within a factor of about three.
 *
 * @param factorises whether each solve of a sweep factorises a matrix anew, as those of the applications do
 */
record CostModel(Problem problem, boolean factorises, UpdateKind update, int passes, StepKind step) {
    static CostModel of(PreparedRun prepared) {
        Experiment experiment = prepared.experiment();
        return new CostModel(
                prepared.problem(),
                prepared.built().hasOutputs(),
                experiment.get(Settings.ALGORITHM),
                experiment.get(Settings.PASSES),
                experiment.get(Settings.STEP));
    }

    double ofRun(Run run) {
        return run.terms().stream()
                .mapToDouble(term -> ofUpdate(term.n()) + term.sweeps() * ofSweep(term.n()))
                .sum();
    }

    /** One sweep of term n. A residual is either a matrix, or a sum of products that grows with n. */
    double ofSweep(int n) {
        double factorising = factorises ? 1e-3 + 2e-10 * unknowns() * unknowns() : 0;
        if (!problem.isFormed()) {
            return factorising + 3e-6 + 2e-9 * unknowns() * (n + 40);
        }
        double sweep = 1e-6 + 2e-8 * unknowns() + (problem.hasEnergy() ? 3e-10 : 4e-9) * entries();
        return factorising + (step == StepKind.FIXED_POINT ? sweep : 10 * sweep);
    }

    /** The update after term n, with its residual and its comparison with the exact solution. */
    double ofUpdate(int n) {
        if (!problem.isFormed()) {
            double refit = update == UpdateKind.REFIT
                    ? passes * (problem.order() * (1e-5 + 4e-9 * n * n * n) + 6e-9 * unknowns() * n * n)
                    : 0;
            return 1e-4 + refit + 1e-8 * unknowns() * n * (update == UpdateKind.PURE ? 3 : 10);
        }
        double rank = Math.min(n, Math.min(problem.size(0), problem.size(1)));
        double refit = switch (update) {
            case PURE -> 0;
            case ORTHOGONAL -> 4e-10 * n * (entries() + n * n);
            case REFIT -> passes * 4e-9 * rank * (entries() + 10 * rank * rank);
            case SUBSPACE -> 2e-9 * rank * (entries() + 10 * rank * rank);
        };
        double certificate = step == StepKind.CERTIFIED ? 5e-3 + 6e-7 * Math.pow(entries(), 1.5) : 0;
        return 1e-4 + 2e-8 * entries() + refit + certificate;
    }

    /** The length of all the factors of one term. */
    private double unknowns() {
        return IntStream.range(0, problem.order()).map(problem::size).sum();
    }

    private double entries() {
        return (double) problem.size(0) * problem.size(1);
    }
}
