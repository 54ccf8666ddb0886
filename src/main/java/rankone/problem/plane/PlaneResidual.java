package rankone.problem.plane;

import rankone.linalg.Matrix;
import rankone.problem.Problem;
import rankone.problem.Residual;

/** The residual of a two-dimensional problem. */
public interface PlaneResidual extends Residual {
    /** The residual of a step that works in two dimensions only. The settings' checks refuse any other beforehand. */
    static PlaneResidual required(Residual residual) {
        if (residual instanceof PlaneResidual plane) {
            return plane;
        }
        throw new IllegalArgumentException("This step needs a problem in two dimensions.");
    }

    PlaneProblem problem();

    /** Fₙ entry by entry, if the problem {@link Problem#isFormed is formed}. It may change with the next term. */
    Matrix values();

    /** The products of this residual with a factor. Each thread needs its own. */
    Contraction contraction();

    /** The products of the residual with a factor. */
    @FunctionalInterface
    interface Contraction {
        /** Sets out = Fₙ s for direction 0, and Fₙᵀ r for direction 1. */
        void apply(int direction, double[] other, double[] out);
    }
}
