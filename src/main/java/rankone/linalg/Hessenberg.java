package rankone.linalg;

import java.util.List;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;

/**
 * Solves the shifted systems (w₀A + w₁I) x = b of a dense matrix A. EJML reduces it once to A = Q H Qᵀ with H upper
 * Hessenberg, after which a solve costs O(d²) for any weights.
 */
public final class Hessenberg {
    private final Matrix h;
    private final Matrix q;
    private final Matrix qTransposed;
    private final boolean symmetric;

    public Hessenberg(Matrix a) {
        symmetric = a.isSymmetric();
        double unit = Vectors.powerOfTwo(a.maxAbs());
        HessenbergSimilarDecomposition_DDRM reduction = new HessenbergSimilarDecomposition_DDRM(a.rows());
        reduction.decompose(a.toEjml(unit));
        h = Matrix.from(reduction.getH(null)).scaled(unit);
        q = Matrix.from(reduction.getQ(null));
        qTransposed = q.transposed();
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
