package rankone.greedy;

import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;

/** The ways to take a new term into Uₙ. */
public enum UpdateKind {
    /** Add it. */
    PURE,
    /** Solve the Galerkin problem for the coefficients of all terms. */
    ORTHOGONAL,
    /** Solve it on span{r₁…rₙ} ⊗ span{s₁…sₙ}; for two dimensions. */
    SUBSPACE;

    Residual residual(Problem problem, Norm norm) {
        return this == PURE ? problem.residual(norm) : problem.residualToReset(norm);
    }

    Update start(Problem problem) {
        return switch (this) {
            case PURE -> new PureUpdate();
            case ORTHOGONAL -> new OrthogonalUpdate(problem);
            case SUBSPACE -> new SubspaceUpdate((PlaneProblem) problem);
        };
    }
}
