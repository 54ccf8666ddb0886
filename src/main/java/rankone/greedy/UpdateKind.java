package rankone.greedy;

import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;

/** The ways to take a new term into Uₙ. */
public enum UpdateKind {
    /** Adds the term. */
    PURE,
    /** Solves the Galerkin problem for the coefficients of all terms. */
    ORTHOGONAL,
    /** Solves the Galerkin problem on span{r₁…rₙ} ⊗ span{s₁…sₙ}. It needs a problem in two dimensions. */
    SUBSPACE,
    /** Solves for the factors of all terms again, one direction after the other. It needs an energy. */
    REFIT;

    Residual residual(Problem problem, Norm norm) {
        return this == PURE ? problem.residual(norm) : problem.residualToReset(norm);
    }

    Update start(Problem problem, int passes) {
        return switch (this) {
            case PURE -> new PureUpdate();
            case ORTHOGONAL -> new OrthogonalUpdate(problem);
            case SUBSPACE -> new SubspaceUpdate(PlaneProblem.required(problem));
            case REFIT -> new RefitUpdate(problem, passes);
        };
    }
}
