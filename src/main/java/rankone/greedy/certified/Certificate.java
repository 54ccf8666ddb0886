package rankone.greedy.certified;

import rankone.linalg.spectral.Svd;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/**
 * A lower and an upper bound on the best step for a residual. Sizes are norms ‖r⊗s‖_𝒜, the square roots of gains, so
 * that they stay in range for any data.
 *
 * @param reached the norm of the best term found
 * @param bound no term that solves the Euler–Lagrange equations is larger
 * @param s the second factor of the best term found
 */
public record Certificate(double reached, double bound, double[] s) {
    /** The relative gap between gains at which the search ends. */
    static final double GAP = 1e-6;

    /** Finds the best step. The problem must be a symmetric Kronecker sum. */
    public static Certificate of(PlaneResidual residual) {
        PlaneProblem problem = residual.problem();
        if (problem.operator().isIdentity() || residual.values().maxAbs() == 0) {
            Svd svd = Svd.of(residual.values());
            return new Certificate(svd.values()[0], svd.values()[0], svd.right().row(0));
        }
        Eigenbases bases = problem.eigenbases();
        Certificate modal = new BranchAndBound(
                        bases.test(residual.values()),
                        bases.x().values(),
                        bases.y().values())
                .search();
        return new Certificate(modal.reached, modal.bound, bases.y().function(modal.s));
    }

    /** Whether the term found is proven best, to a relative 1e-6 of its gain. */
    public boolean isClosed() {
        return bound <= reached * (1 + GAP);
    }
}
