package rankone.linalg;

import java.util.List;

/** Solves systems whose matrix is a weighted sum of fixed matrices. */
@FunctionalInterface
public interface WeightedSolver {
    /** Overwrites the right-hand side x with the solution, which is not finite if the sum is singular. */
    void solve(double[] weights, double[] x);

    /** The cheapest solver for these matrices: diagonal, tridiagonal, sparse or dense. */
    static WeightedSolver of(List<? extends LinearMap> parts) {
        if (parts.stream().anyMatch(Sparse.class::isInstance)) {
            return new SparseSolver(parts);
        }
        if (parts.stream().anyMatch(Matrix.class::isInstance)) {
            return Lu.solver(parts);
        }

        List<Tridiagonal> bands = parts.stream().map(Tridiagonal.class::cast).toList();
        return bands.stream().anyMatch(band -> band.differences)
                ? new DifferenceSolver(bands)
                : new TridiagonalSolver(bands);
    }
}
