package rankone.linalg;

import java.util.ArrayList;
import java.util.List;

/** Solves systems whose matrix is a weighted sum of fixed matrices. */
@FunctionalInterface
public interface WeightedSolver {
    /** Overwrites the right-hand side x with the solution, which is not finite if the sum is singular. */
    void solve(double[] weights, double[] x);

    /** The cheapest solver for these matrices: diagonal, tridiagonal, sparse or dense. */
    static WeightedSolver of(List<? extends LinearMap> parts) {
        List<Tridiagonal> bands = new ArrayList<>();
        boolean differences = false;
        for (LinearMap part : parts) {
            if (part instanceof Sparse) {
                return new SparseSolver(parts);
            }
            if (part instanceof Tridiagonal band) {
                bands.add(band);
                differences |= band.differences;
            }
        }
        if (bands.size() < parts.size()) {
            return Lu.solver(parts);
        }
        return differences ? new DifferenceSolver(bands) : new TridiagonalSolver(bands);
    }
}
