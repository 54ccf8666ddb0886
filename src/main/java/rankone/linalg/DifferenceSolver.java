package rankone.linalg;

import java.util.List;
import rankone.Lazy;

/**
 * Solves (Σ wₖTₖ) x = b where some Tₖ are derivatives on a fine mesh. The diagonal of the sum would hold the mass only in
 * its last digits, so it is never formed: the elimination carries each row's sum in its place, as that of Grassmann,
 * Taksar and Heyman does. It holds work space, so each thread needs its own.
 */
final class DifferenceSolver implements WeightedSolver {
    private final Matrix belows;
    private final Matrix aboves;
    private final Matrix sums;
    private final Lazy<TridiagonalSolver> pivoting;
    private final double[] below;
    private final double[] above;
    private final double[] sum;

    DifferenceSolver(List<Tridiagonal> parts) {
        int size = parts.get(0).rows();
        belows = Matrix.ofRows(parts.stream().map(part -> part.below).toArray(double[][]::new));
        aboves = Matrix.ofRows(parts.stream().map(part -> part.above).toArray(double[][]::new));
        sums = Matrix.of(parts.size(), size, (k, i) -> parts.get(k).rowSum(i));
        pivoting = new Lazy<>(() -> new TridiagonalSolver(parts));
        below = new double[size];
        above = new double[size];
        sum = new double[size];
    }

    @Override
    public void solve(double[] weights, double[] x) {
        belows.applyTransposed(weights, below);
        aboves.applyTransposed(weights, above);
        sums.applyTransposed(weights, sum);
        if (!eliminate(x)) {
            pivoting.get().solve(weights, x);
            return;
        }
        double next = 0;
        for (int i = x.length - 1; i >= 0; i--) {
            // Row i is x(i) − x(i + 1) + sum(i)·x(i + 1) = above(i).
            next += above[i] - sum[i] * next;
            x[i] = next;
        }
    }

    /** Leaves the rows' sums in {@code sum} and their right-hand sides in {@code above}, each over its pivot. False if a pivot is too small. */
    private boolean eliminate(double[] b) {
        double share = 0;
        double right = 0;
        for (int i = 0; i < b.length; i++) {
            double excess = sum[i] - below[i] * share;
            double pivot = excess - above[i];
            if (!(Math.abs(pivot) > 0.25 * Math.abs(above[i]))) {
                return false;
            }
            share = excess / pivot;
            right = (b[i] - below[i] * right) / pivot;
            sum[i] = share;
            above[i] = right;
        }
        return true;
    }
}
