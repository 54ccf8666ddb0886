package rankone.linalg;

import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;

/**
 * A = Q H Qᵀ with H upper Hessenberg, after which (w₀A + w₁I) x = b costs O(d²) for any weights. Unlike EJML's
 * reduction, this one vectorises and can be cancelled.
 */
public final class Hessenberg {
    private final Matrix h;
    private final Matrix q;
    private final Matrix qTransposed;
    private final boolean symmetric;

    public Hessenberg(Matrix a) {
        int size = a.rows();
        symmetric = a.mirrors(1);
        h = a.scaled(1);
        qTransposed = Matrix.identity(size);
        for (int k = 0; k < size - 2; k++) {
            Cancellation.check();
            reduceColumn(k);
        }
        q = qTransposed.transposed();
    }

    private void reduceColumn(int k) {
        int size = h.rows();
        double[] v = h.column(k);
        Arrays.fill(v, 0, k + 1, 0);
        double length = Vectors.norm(v);
        if (length == 0) {
            return;
        }
        v[k + 1] += Math.copySign(length, v[k + 1]);
        Vectors.scale(Math.sqrt(2) / Vectors.norm(v), v);
        double[] w = new double[size];
        for (Matrix matrix : List.of(h, qTransposed)) {
            matrix.applyTransposed(v, w);
            for (int i = k + 1; i < size; i++) {
                Vectors.axpy(-v[i], w, matrix.row(i));
            }
        }
        for (int i = 0; i < size; i++) {
            Vectors.axpy(-Vectors.dot(h.row(i), v), v, h.row(i));
        }
    }

    /** A solver with work space of its own, for the weights of A and of I. */
    public WeightedSolver solver() {
        int size = h.rows();
        WeightedSolver reduced = symmetric
                ? new TridiagonalSolver(List.of(Tridiagonal.of(size, h::get), Tridiagonal.identity(size)))
                : reducedSolver();
        double[] rotated = new double[size];
        SplitProduct into = new SplitProduct(q);
        SplitProduct back = new SplitProduct(qTransposed);
        return (weights, x) -> {
            into.applyTransposed(x, rotated);
            reduced.solve(weights, rotated);
            back.applyTransposed(rotated, x);
        };
    }

    private WeightedSolver reducedSolver() {
        int size = h.rows();
        double[][] upper = new double[size][size];
        return (weights, x) -> {
            for (int i = 0; i < size; i++) {
                copyScaled(weights[0], h.row(i), upper[i], Math.max(0, i - 1));
                upper[i][i] += weights[1];
                if (i > 0) {
                    eliminate(upper, x, i);
                }
            }
            for (int i = size - 1; i >= 0; i--) {
                double sum = x[i];
                for (int j = i + 1; j < size; j++) {
                    sum -= upper[i][j] * x[j];
                }
                x[i] = sum / upper[i][i];
            }
        };
    }

    private static void copyScaled(double factor, double[] source, double[] target, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] = factor * source[j];
        }
    }

    /** Clears the one entry of row i that lies under the diagonal. */
    private static void eliminate(double[][] upper, double[] x, int i) {
        if (Math.abs(upper[i][i - 1]) > Math.abs(upper[i - 1][i - 1])) {
            double[] row = upper[i];
            upper[i] = upper[i - 1];
            upper[i - 1] = row;
            double value = x[i];
            x[i] = x[i - 1];
            x[i - 1] = value;
        }
        double[] pivot = upper[i - 1];
        double[] row = upper[i];
        double factor = row[i - 1] / pivot[i - 1];
        for (int j = i; j < row.length; j++) {
            row[j] -= factor * pivot[j];
        }
        x[i] -= factor * x[i - 1];
    }
}
