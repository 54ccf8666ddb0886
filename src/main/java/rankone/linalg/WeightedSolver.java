package rankone.linalg;

/** Solves systems whose matrix is a weighted sum of fixed matrices. */
@FunctionalInterface
public interface WeightedSolver {
    /** Overwrites the right-hand side x with the solution, which is not finite if the sum is singular. */
    void solve(double[] weights, double[] x);
}
