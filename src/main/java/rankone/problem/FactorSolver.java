package rankone.problem;

/** Solves for one factor with the others fixed. A sweep calls it for the directions 0 … N − 1, in order. */
@FunctionalInterface
public interface FactorSolver {
    /**
     * Overwrites {@code factors[direction]} with the solution, scaled to length one.
     *
     * @return 0 if the solution is zero, and not finite if the system is singular; otherwise positive, and in the last
     *     direction the amplitude of the product
     */
    double solve(int direction, double[][] factors);
}
