package rankone.linalg;

import java.util.List;
import java.util.stream.IntStream;
import rankone.Lazy;

/**
 * Solves (Σ wₖTₖ) x = b where some Tₖ are derivatives on a fine mesh. The diagonal of the sum would hold the mass only
 * in its last digits, so it is never formed: the elimination carries each row's sum in its place, as that of Grassmann,
 * Taksar and Heyman does. It holds work space, so each thread needs its own.
 */
final class DifferenceSolver implements WeightedSolver {
    /**
     * For each part, its entries below and above the diagonal and its rows' sums. Of uniform parts only three rows are
     * kept.
     */
    private final Matrix[] bands = new Matrix[3];

    private final boolean uniform;
    private final Lazy<TridiagonalSolver> pivoting;
    private final double[][] weighted;

    /** After elimination, row i is x(i) − x(i + 1) + shares(i)·x(i + 1) = rights(i). */
    private final double[] shares;

    private final double[] rights;

    DifferenceSolver(List<Tridiagonal> parts) {
        int size = parts.get(0).rows();
        uniform = parts.stream().allMatch(part -> part.uniform);
        int[] rows =
                uniform ? new int[] {0, 1, size - 1} : IntStream.range(0, size).toArray();
        bands[0] = Matrix.of(parts.size(), rows.length, (k, i) -> parts.get(k).below[rows[i]]);
        bands[1] = Matrix.of(parts.size(), rows.length, (k, i) -> parts.get(k).above[rows[i]]);
        bands[2] = Matrix.of(parts.size(), rows.length, (k, i) -> parts.get(k).rowSum(rows[i]));
        pivoting = new Lazy<>(() -> new TridiagonalSolver(parts));
        weighted = new double[3][rows.length];
        shares = new double[size];
        rights = new double[size];
    }

    @Override
    public void solve(double[] weights, double[] x) {
        for (int k = 0; k < 3; k++) {
            bands[k].applyTransposed(weights, weighted[k]);
        }
        if (!eliminate(weighted[0], weighted[1], weighted[2], x)) {
            pivoting.get().solve(weights, x);
            return;
        }
        double next = 0;
        for (int i = x.length - 1; i >= 0; i--) {
            next = (next + rights[i]) - shares[i] * next;
            x[i] = next;
        }
    }

    /** Eliminates without exchanging rows, and returns false if a pivot is too small for that. */
    private boolean eliminate(double[] below, double[] above, double[] sum, double[] b) {
        double share = 0;
        double right = 0;
        for (int i = 0; i < b.length; i++) {
            int row = !uniform || i == 0 ? i : i < b.length - 1 ? 1 : 2;
            double carried = below[row] * share;
            double pivot = sum[row] - above[row] - carried;
            if (!(Math.abs(pivot) > 0.25 * Math.abs(above[row]))) {
                return false;
            }
            share = (sum[row] - carried) / pivot;
            right = (b[i] - below[row] * right) / pivot;
            shares[i] = share;
            rights[i] = right;
        }
        return true;
    }
}
