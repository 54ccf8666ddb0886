package rankone.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The factorisation P A = L U of a dense matrix, with partial pivoting. Each sweep of the dumbbell makes two, and with
 * EJML's a run at Wi = 10 takes half as long again, because its loops do not vectorise; see {@code EjmlBenchmark}.
 */
public final class Lu {
    private final double[][] rows;
    private final int[] order;

    /** Factorises the matrix, which is overwritten. */
    public Lu(Matrix a) {
        int size = a.rows();
        rows = new double[size][];
        Arrays.setAll(rows, a::row);
        order = IntStream.range(0, size).toArray();
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
            }
            double[] top = rows[pivot];
            rows[pivot] = rows[k];
            rows[k] = top;
            int from = order[pivot];
            order[pivot] = order[k];
            order[k] = from;
            for (int i = k + 1; i < size; i++) {
                double[] row = rows[i];
                double factor = row[k] / top[k];
                row[k] = factor;
                for (int j = k + 1; j < size; j++) {
                    row[j] -= factor * top[j];
                }
            }
        }
    }

    /**
     * Returns a solver that forms and factorises the weighted sum anew for each solve, in O(d³). It holds work space, so
     * each thread needs its own.
     */
    static WeightedSolver solver(List<? extends LinearMap> parts) {
        List<Matrix> dense = parts.stream().map(LinearMap::dense).toList();
        Matrix sum = Matrix.zeros(parts.get(0).rows(), parts.get(0).rows());
        return (weights, x) -> {
            for (int i = 0; i < x.length; i++) {
                Arrays.fill(sum.row(i), 0);
                for (int k = 0; k < weights.length; k++) {
                    Vectors.axpy(weights[k], dense.get(k).row(i), sum.row(i));
                }
            }
            System.arraycopy(new Lu(sum).solve(x), 0, x, 0, x.length);
        };
    }

    /** Returns the solution of A x = b. It is not finite if A is singular. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            double sum = b[order[i]];
            for (int j = 0; j < i; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < x.length; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum / rows[i][i];
        }
        return x;
    }
}
