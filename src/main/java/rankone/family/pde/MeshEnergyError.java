package rankone.family.pde;

import java.util.OptionalDouble;
import rankone.InputException;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.separated.SeparatedProblem;

/**
 * Estimates how far the exact solution on a mesh is from that of the PDE, relative and in the energy norm. The square
 * of that error falls by four when the mesh is halved, so it is 4/3 of what ‖G‖² gains on the finer mesh.
 */
final class MeshEnergyError {
    /**
     * The largest d for which the finer mesh is cheap: when its energy comes from the factors of f, from f on the whole
     * grid, and when it needs a solve.
     */
    private static final int MOST_BY_FACTORS = 511;

    private static final int MOST_ON_GRID = 255;
    private static final int MOST_BY_SOLVE = 63;
    private static final int MOST_LOADS = 50;

    private MeshEnergyError() {}

    /** The estimate. It is empty without an energy, and where it would be slow. */
    static OptionalDouble of(Experiment experiment, BuiltProblem built) {
        int size = built.size();
        if (!built.problem().hasEnergy()
                || size > (isCheap(experiment, built.problem()) ? MOST_BY_FACTORS : MOST_BY_SOLVE)) {
            return OptionalDouble.empty();
        }
        try {
            double ratio = energyNorm(experiment, built)
                    / energyNorm(experiment, new PdeBuilder(experiment.with(Settings.SIZE, 2 * size + 1)).build());
            double missing = 4.0 / 3 * (1 - ratio * ratio);
            // A finer mesh cannot have less energy, unless its quadrature sees another f.
            return missing > 0
                    ? OptionalDouble.of(Math.sqrt(missing / (ratio * ratio + missing)))
                    : OptionalDouble.empty();
        } catch (InputException e) {
            // The finer mesh may be refused for its memory, or its exact solution may fail its check.
            return OptionalDouble.empty();
        }
    }

    private static boolean isCheap(Experiment experiment, Problem problem) {
        if (problem instanceof SeparatedProblem separated) {
            return separated.loads().size() <= MOST_LOADS;
        }
        return !experiment.uses(Settings.POTENTIAL)
                && (PlaneProblem.required(problem).factored() != null || problem.size(0) <= MOST_ON_GRID);
    }

    /** ‖G‖ in the energy norm. For the Laplacian that is the H⁻¹ norm of f, which needs no solve. */
    private static double energyNorm(Experiment experiment, BuiltProblem built) {
        return experiment.uses(Settings.POTENTIAL)
                ? built.exact().reference().energyNorm()
                : built.problem().residual(Norm.DUAL).norm();
    }
}
