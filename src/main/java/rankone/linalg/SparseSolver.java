package rankone.linalg;

import java.util.Arrays;
import java.util.List;

/**
 * Solves systems whose matrix is a weighted sum of symmetric band matrices, by a Cholesky factor L. A sum that is not
 * definite counts as singular. The blocks spend most of their run here, and EJML's sparse factorisation takes five
 * times as long on their mesh; see {@code EjmlBenchmark}.
 *
 * <p>Row i of every column is kept at place i modulo the band's height. The columns that update a new one then line up
 * with it, and the update is one small dense product, which vectorises. It holds work space, so each thread needs its
 * own.
 */
final class SparseSolver implements WeightedSolver {
    private final List<Sparse> parts;
    private final int period;
    private final double[][] columns;

    SparseSolver(List<? extends LinearMap> parts) {
        this.parts = parts.stream().map(Sparse::of).toList();
        period = 1 + parts.stream().mapToInt(LinearMap::bandwidth).max().orElseThrow();
        columns = new double[parts.get(0).rows()][period];
    }

    @Override
    public void solve(double[] weights, double[] x) {
        Arrays.stream(columns).forEach(column -> Arrays.fill(column, 0));
        for (int k = 0; k < weights.length; k++) {
            parts.get(k).addLower(weights[k], columns);
        }
        Matrix window = Matrix.zeros(period, period);
        double[] row = new double[period];
        double[] update = new double[period];
        double[] recent = new double[period];
        for (int j = 0; j < x.length; j++) {
            if (!factorColumn(j, window, row, update)) {
                Arrays.fill(x, Double.NaN);
                return;
            }
            substitute(j, row, recent, x);
        }
        Arrays.fill(recent, 0);
        for (int j = x.length - 1; j >= 0; j--) {
            substitute(j, columns[j], recent, x);
        }
    }

    /**
     * Computes column j of L, and returns false if the matrix is not definite. The window holds the latest columns of L
     * from row j down, and their row j is moved into {@code row}.
     */
    private boolean factorColumn(int j, Matrix window, double[] row, double[] update) {
        int place = j % period;
        for (int k = 0; k < period; k++) {
            row[k] = window.row(k)[place];
        }
        double[] column = columns[j];
        double entry = column[place];
        window.applyTransposed(row, update);
        Vectors.axpy(-1, update, column);
        for (int k = 0; k < period; k++) {
            window.row(k)[place] = 0;
        }
        if (!Cholesky.isPivot(column[place], entry, period)) {
            return false;
        }
        Vectors.scale(1 / Math.sqrt(column[place]), column);
        System.arraycopy(column, 0, window.row(place), 0, period);
        window.row(place)[place] = 0;
        return true;
    }

    /**
     * Makes step j of the substitution with L or Lᵀ, of which {@code row} is row j. {@code recent} holds the latest
     * entries of x at their places.
     */
    private void substitute(int j, double[] row, double[] recent, double[] x) {
        int place = j % period;
        recent[place] = 0;
        x[j] = (x[j] - Vectors.dot(row, recent)) / columns[j][place];
        recent[place] = x[j];
    }
}
