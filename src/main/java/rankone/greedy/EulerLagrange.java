package rankone.greedy;

import rankone.linalg.WeightedSolver;
import rankone.problem.FactorSolver;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;
import rankone.problem.separated.SeparatedResidual;

/**
 * The paper's Euler–Lagrange equations (sections 2.3 and 2.4). The term r⊗s that lowers the energy most leaves a
 * residual that is orthogonal to every change of r, and to every change of s. For 𝒜U = Σₖ Aₖ U Bₖᵀ that is
 *
 * <pre>
 *   ( Σₖ (sᵀBₖs) Aₖ ) r = Fₙ₋₁ s
 *   ( Σₖ (rᵀAₖr) Bₖ ) s = Fₙ₋₁ᵀ r
 * </pre>
 *
 * For D U + U D the first reads (‖s‖² D + (sᵀD s) I) r = Fₙ₋₁ s. Each is linear while the other factor is fixed, and
 * {@link FixedPoint} solves them in turn. Without an energy they are Galerkin's conditions, and may have no solution.
 */
public final class EulerLagrange implements FactorSolver {
    private final PlaneProblem problem;
    private final PlaneResidual.Contraction contraction;
    private final WeightedSolver[] solvers;
    private final double[] weights;

    private EulerLagrange(PlaneResidual residual) {
        problem = residual.problem();
        contraction = residual.contraction();
        solvers = new WeightedSolver[] {
            problem.operator().pencil(0).solver(), problem.operator().pencil(1).solver()
        };
        weights = new double[problem.operator().terms()];
    }

    /** The equations against this residual, until it next changes. Each thread needs its own. */
    public static FactorSolver of(Residual residual) {
        return residual instanceof PlaneResidual plane
                ? new EulerLagrange(plane)
                : new SeparatedEulerLagrange((SeparatedResidual) residual);
    }

    /** Solves one of the two equations. The comments below are those of the first; the second has r and s exchanged. */
    @Override
    public double solve(int direction, double[][] factors) {
        double[] fixed = factors[1 - direction];
        double[] unknown = factors[direction];
        // The right-hand side, Fₙ₋₁ s.
        contraction.apply(direction, fixed, unknown);
        // The numbers sᵀBₖs.
        problem.operator().weigh(direction, fixed, weights);
        // ( Σₖ (sᵀBₖs) Aₖ ) r = Fₙ₋₁ s.
        solvers[direction].solve(weights, unknown);
        return problem.metric(direction).normalise(unknown);
    }
}
