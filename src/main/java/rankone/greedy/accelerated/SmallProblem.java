package rankone.greedy.accelerated;

import java.util.Arrays;
import rankone.linalg.Cholesky;
import rankone.linalg.Vectors;

/**
 * Minimises ½ Σₖ (aᵀAₖa)(bᵀBₖb) − aᵀF b for a and b of length three at most. Alternating solves would be as slow here
 * as in the full problem, so Newton's method takes over wherever the Hessian is definite.
 */
final class SmallProblem {
    private static final int ROUNDS = 12;
    private static final int ALTERNATIONS = 4;

    private final double[][][] left;
    private final double[][][] right;
    private final double[][] load = new double[3][3];
    /** The derivatives in (a, b), with the first entry of b held fixed since only the product matters. */
    private final double[][] hessian = new double[6][6];

    private final double[] gradient = new double[6];
    private final double[] images = new double[6];
    private final double[] step = new double[6];
    private int rows;
    private int columns;

    SmallProblem(int terms) {
        left = new double[terms][3][3];
        right = new double[terms][3][3];
    }

    void resize(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
    }

    double[][] left(int k) {
        return left[k];
    }

    double[][] right(int k) {
        return right[k];
    }

    double[][] load() {
        return load;
    }

    /** Improves a and b in place, and never raises the energy beyond round-off. */
    void minimise(double[] a, double[] b) {
        for (int round = 0; round < ROUNDS; round++) {
            double energy = differentiate(a, b);
            if (newton(0, rows + columns, true)) {
                move(1, a, b);
                // So short a step changes the energy by round-off, and the next would be its square.
                if (Vectors.maxAbs(step) < 1e-5) {
                    return;
                }
                if (differentiate(a, b) <= energy) {
                    continue;
                }
                move(-1, a, b);
            }
            for (int i = 0; i < 2 * ALTERNATIONS; i++) {
                differentiate(a, b);
                if (i % 2 == 0 ? newton(0, rows, false) : newton(rows, rows + columns, false)) {
                    move(1, a, b);
                }
            }
        }
    }

    private void move(double sign, double[] a, double[] b) {
        for (int i = 0; i < rows; i++) {
            a[i] += sign * step[i];
        }
        for (int j = 0; j < columns; j++) {
            b[j] += sign * step[rows + j];
        }
    }

    /** Fills the gradient and the lower half of the Hessian, and returns the energy. */
    private double differentiate(double[] a, double[] b) {
        double energy = 0;
        Arrays.fill(gradient, 0);
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                energy -= a[i] * load[i][j] * b[j];
                gradient[i] -= load[i][j] * b[j];
                gradient[rows + j] -= load[i][j] * a[i];
                hessian[rows + j][i] = -load[i][j];
            }
        }
        for (int k = 0; k < left.length; k++) {
            double alpha = form(left[k], a, 0);
            double beta = form(right[k], b, rows);
            energy += alpha * beta / 2;
            addBlock(left[k], beta, 0, rows);
            addBlock(right[k], alpha, rows, columns);
            for (int i = 0; i < rows; i++) {
                for (int j = rows; j < rows + columns; j++) {
                    hessian[j][i] += 2 * images[i] * images[j];
                }
            }
        }
        return energy;
    }

    private double form(double[][] map, double[] x, int offset) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            images[offset + i] = Vectors.dot(x, map[i]);
            sum += x[i] * images[offset + i];
        }
        return sum;
    }

    private void addBlock(double[][] map, double weight, int offset, int size) {
        for (int i = 0; i < size; i++) {
            gradient[offset + i] += weight * images[offset + i];
            for (int j = 0; j <= i; j++) {
                hessian[offset + i][offset + j] += weight * map[i][j];
            }
        }
    }

    /** Sets the Newton step in a range of the unknowns; false if the Hessian is not definite there. */
    private boolean newton(int from, int to, boolean pinned) {
        Cholesky factor = Cholesky.of(to - from, to - from, (i, j) -> {
            if (pinned && (i == rows || j == rows)) {
                return i == j ? 1 : 0;
            }
            return hessian[from + i][from + j];
        });
        if (factor == null) {
            return false;
        }
        double[] part = new double[to - from];
        for (int i = 0; i < part.length; i++) {
            part[i] = pinned && i == rows ? 0 : -gradient[from + i];
        }
        factor.solve(part);
        Arrays.fill(step, 0);
        System.arraycopy(part, 0, step, from, part.length);
        return true;
    }
}
