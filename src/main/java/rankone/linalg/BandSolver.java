package rankone.linalg;

import java.util.Arrays;
import java.util.List;

/**
 * Solves (Σ wₖAₖ) x = b by elimination with partial pivoting, in O(d·width²). A dense matrix is a band of width d − 1.
 * It holds work space, so each thread needs its own.
 */
final class BandSolver implements WeightedSolver {
    private final List<? extends LinearMap> parts;
    private final int width;

    /** Row i holds the columns from i − width to i + 2·width, since exchanging rows widens the upper band. */
    private final double[][] band;

    BandSolver(List<? extends LinearMap> parts) {
        this.parts = parts;
        width = parts.stream().mapToInt(LinearMap::bandwidth).max().orElseThrow();
        band = new double[parts.get(0).rows()][3 * width + 1];
    }

    @Override
    public void solve(double[] weights, double[] x) {
        for (int i = 0; i < x.length; i++) {
            Arrays.fill(band[i], 0);
            for (int k = 0; k < weights.length; k++) {
                for (int j = Math.max(0, i - width); j < Math.min(x.length, i + width + 1); j++) {
                    band[i][j - i + width] += weights[k] * parts.get(k).get(i, j);
                }
            }
        }
        for (int k = 0; k < x.length; k++) {
            eliminate(k, x);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < Math.min(x.length, i + 2 * width + 1); j++) {
                x[i] -= band[i][j - i + width] * x[j];
            }
            x[i] /= band[i][width];
        }
    }

    private void eliminate(int k, double[] x) {
        int below = Math.min(width, x.length - 1 - k);
        int pivot = 0;
        for (int m = 1; m <= below; m++) {
            pivot = Math.abs(band[k + m][width - m]) > Math.abs(band[k + pivot][width - pivot]) ? m : pivot;
        }
        for (int j = 0; pivot > 0 && j <= 2 * width; j++) {
            swap(band[k], width + j, band[k + pivot], width - pivot + j);
        }
        swap(x, k, x, k + pivot);
        for (int m = 1; m <= below; m++) {
            double factor = band[k + m][width - m] / band[k][width];
            for (int j = 1; j <= 2 * width; j++) {
                band[k + m][width - m + j] -= factor * band[k][width + j];
            }
            x[k + m] -= factor * x[k];
        }
    }

    private static void swap(double[] first, int i, double[] second, int j) {
        double kept = first[i];
        first[i] = second[j];
        second[j] = kept;
    }
}
