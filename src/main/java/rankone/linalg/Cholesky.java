package rankone.linalg;

import org.jspecify.annotations.Nullable;
import rankone.Cancellation;

/**
 * The factorisation A = L Lᵀ of a symmetric band matrix, in O(d·width²). A dense matrix is a band of width d − 1.
 *
 * <p>EJML has no band factorisation. Its dense one would need O(d²) memory for a mass matrix with a million rows, and
 * O(d³) time in each sweep of the minimal-residual step. {@code EjmlBenchmark} compares its sparse one.
 */
public final class Cholesky {
    private final int width;
    /** Row i holds L(i, first(i) … i). */
    private final double[][] rows;

    private Cholesky(int size, int width) {
        this.width = width;
        this.rows = new double[size][];
    }

    /** Factorises a matrix, or returns null if it is not positive definite. Only entries of the lower band are read. */
    public static @Nullable Cholesky of(int size, int width, Matrix.Entry a) {
        Cholesky factor = new Cholesky(size, width);
        for (int i = 0; i < size; i++) {
            Cancellation.check();
            if (!factor.appendRow(i, a)) {
                return null;
            }
        }
        return factor;
    }

    public static boolean isPositiveDefinite(Matrix a) {
        return of(a.rows(), a.bandwidth(), a::get) != null;
    }

    private boolean appendRow(int i, Matrix.Entry a) {
        int from = first(i);
        double[] row = new double[i - from + 1];
        rows[i] = row;
        for (int j = from; j <= i; j++) {
            double[] other = rows[j];
            int shift = from - first(j);
            double entry = a.at(i, j);
            double sum = entry - dot(row, other, shift, j - from);
            if (j < i) {
                row[j - from] = sum / other[other.length - 1];
            } else if (isPivot(sum, entry, row.length)) {
                row[j - from] = Math.sqrt(sum);
            } else {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether what is left of a diagonal entry can serve as a pivot. If it is only round-off, the matrix is singular,
     * whatever its sign.
     */
    static boolean isPivot(double left, double entry, int summands) {
        return left > 4 * Vectors.EPS * summands * entry && left > 0;
    }

    /** Forms a dot product in four partial sums, which the processor can add side by side. */
    private static double dot(double[] x, double[] y, int shift, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int k = 0;
        for (; k + 3 < length; k += 4) {
            a += x[k] * y[k + shift];
            b += x[k + 1] * y[k + shift + 1];
            c += x[k + 2] * y[k + shift + 2];
            d += x[k + 3] * y[k + shift + 3];
        }
        for (; k < length; k++) {
            a += x[k] * y[k + shift];
        }
        return (a + b) + (c + d);
    }

    private int first(int i) {
        return Math.max(0, i - width);
    }

    /** The entry L(i, j). */
    double get(int i, int j) {
        return j > i || j < first(i) ? 0 : rows[i][j - first(i)];
    }

    /** Replaces x by L⁻¹x. */
    public void forward(double[] x) {
        for (int i = 0; i < x.length; i++) {
            int from = first(i);
            double sum = x[i];
            for (int j = from; j < i; j++) {
                sum -= rows[i][j - from] * x[j];
            }
            x[i] = sum / rows[i][i - from];
        }
    }

    /** Replaces x by L⁻ᵀx. */
    void backward(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            int from = first(i);
            x[i] /= rows[i][i - from];
            for (int j = from; j < i; j++) {
                x[j] -= rows[i][j - from] * x[i];
            }
        }
    }

    /** Replaces x by A⁻¹x. */
    public void solve(double[] x) {
        forward(x);
        backward(x);
    }

    /** Replaces X by L⁻¹X. It works on whole rows, which is much quicker than one column after the other. */
    public void forward(Matrix x) {
        double[] weights = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, weights, first(i), rows[i].length);
            substitute(x, i, weights, first(i), i);
        }
    }

    /** Replaces X by A⁻¹X. */
    public void solve(Matrix x) {
        forward(x);
        double[] weights = new double[rows.length];
        for (int i = rows.length - 1; i >= 0; i--) {
            int end = Math.min(rows.length, i + width + 1);
            for (int j = i; j < end; j++) {
                weights[j] = get(j, i);
            }
            substitute(x, i, weights, i + 1, end);
        }
    }

    /** Solves Σ weights[j]·(row j) = row i for a new row i. The other rows, from {@code from} up to {@code to}, are known. */
    private static void substitute(Matrix x, int i, double[] weights, int from, int to) {
        double[] row = x.row(i);
        Vectors.scale(-1, row);
        x.addRows(weights, from, to, row);
        Vectors.scale(-1 / weights[i], row);
    }
}
