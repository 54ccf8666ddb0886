package rankone.linalg.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * A matrix written as Σ leftₖ⊗rightₖ, in the order of its singular values (the paper's remark 1).
 *
 * @param error the largest entry left out, relative to the largest entry
 */
public record LowRank(List<double[]> left, List<double[]> right, double error) {
    /** What is left under this share of the largest entry is round-off. */
    public static final double TOLERANCE = 1e-13;

    public static final LowRank ZERO = new LowRank(List.of(), List.of(), 0);

    public int rank() {
        return left.size();
    }

    public Matrix dense(int rows, int columns) {
        Matrix sum = Matrix.zeros(rows, columns);
        for (int k = 0; k < rank(); k++) {
            sum.addOuter(1, left.get(k), right.get(k));
        }
        return sum;
    }

    /**
     * Writes a matrix as a short sum of products, and overwrites it. Elimination with full pivoting first shrinks the
     * SVD to the rank.
     */
    public static LowRank of(Matrix samples, int maxRank) {
        List<double[]> columns = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        double largest = samples.maxAbs();
        while (true) {
            Cancellation.check();
            int pivotRow = 0;
            int pivotColumn = 0;
            double pivot = 0;
            for (int i = 0; i < samples.rows(); i++) {
                double[] row = samples.row(i);
                for (int j = 0; j < row.length; j++) {
                    if (Math.abs(row[j]) > pivot) {
                        pivot = Math.abs(row[j]);
                        pivotRow = i;
                        pivotColumn = j;
                    }
                }
            }
            if (pivot <= TOLERANCE * largest || rows.size() == maxRank) {
                return rows.isEmpty() ? new LowRank(columns, rows, 0) : compress(columns, rows, pivot / largest);
            }
            double[] column = samples.column(pivotColumn);
            double[] row = Vectors.scaled(1 / column[pivotRow], samples.row(pivotRow));
            samples.addOuter(-1, column, row);
            columns.add(column);
            rows.add(row);
        }
    }

    /** Shortens a sum of products that may depend on one another. The vectors are overwritten. */
    public static LowRank ofProducts(List<double[]> left, List<double[]> right) {
        LowRank all = left.isEmpty() ? new LowRank(left, right, 0) : compress(left, right, 0);
        int rank = (int) all.left.stream()
                .filter(factor -> Vectors.norm(factor) > TOLERANCE * Vectors.norm(all.left.get(0)))
                .count();
        return new LowRank(List.copyOf(all.left.subList(0, rank)), List.copyOf(all.right.subList(0, rank)), 0);
    }

    private static LowRank compress(List<double[]> columns, List<double[]> rows, double error) {
        Matrix core = orthonormalise(columns).transposed().times(orthonormalise(rows));
        Svd svd = Svd.of(core);
        Matrix u = svd.left().times(Matrix.ofRows(columns.toArray(double[][]::new)));
        Matrix v = svd.right().times(Matrix.ofRows(rows.toArray(double[][]::new)));
        List<double[]> left = new ArrayList<>();
        List<double[]> right = new ArrayList<>();
        for (int k = 0; k < core.rows(); k++) {
            left.add(Vectors.scaled(svd.values()[k], u.row(k)));
            right.add(v.row(k));
        }
        return new LowRank(left, right, error);
    }

    /** Makes the vectors orthonormal in place; row k of the result rebuilds the old vector k. */
    private static Matrix orthonormalise(List<double[]> vectors) {
        double[][] weights = new double[vectors.size()][];
        for (int k = 0; k < weights.length; k++) {
            double[] vector = vectors.get(k);
            double before = Vectors.norm(vector);
            weights[k] = Arrays.copyOf(Vectors.orthogonalise(vectors.subList(0, k), vector), weights.length);
            weights[k][k] = Vectors.norm(vector);
            Vectors.scale(weights[k][k] > 4 * Vectors.EPS * before ? 1 / weights[k][k] : 0, vector);
        }
        return Matrix.ofRows(weights);
    }
}
