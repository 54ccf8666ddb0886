package rankone.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/** The matrices that have names. */
final class NamedMatrices {
    static final List<String> NAMES =
            List.of("identity", "ones", "zeros", "uniform", "normal", "laplacian", "range", "hilb");

    private NamedMatrices() {}

    static @Nullable MatrixSpec named(String name) {
        return switch (name) {
            case "identity" -> diagonal((k, count) -> 1);
            case "range" -> diagonal((k, count) -> k + 1);
            case "zeros" -> new MatrixSpec.Generated(request -> (i, j) -> 0);
            case "hilb" -> new MatrixSpec.Generated(request -> (i, j) -> 1.0 / (i + j + 1));
            case "ones" -> new MatrixSpec.Generated(request -> (i, j) -> 1);
            case "uniform" -> drawn(Random::nextDouble);
            case "normal" -> drawn(Random::nextGaussian);
            case "laplacian" ->
                new MatrixSpec.Generated(request -> {
                    double scale = (request.rows() + 1.0) * (request.rows() + 1.0);
                    return (i, j) -> i == j ? 2 * scale : Math.abs(i - j) == 1 ? -scale : 0;
                });
            default -> null;
        };
    }

    private static MatrixSpec drawn(ToDoubleFunction<Random> law) {
        return new MatrixSpec.Drawn(new MatrixSpec.Generated(request -> (i, j) -> law.applyAsDouble(request.random())));
    }

    /** Equally spaced values, on a diagonal or as a row. */
    static MatrixSpec linspace(double first, double last, boolean row) {
        Matrix.Entry entry = (k, count) -> count == 1 ? first : first + (last - first) * k / (count - 1);
        return row
                ? new MatrixSpec.Generated(request -> (i, j) -> entry.at(i + j, request.rows() * request.columns()))
                : diagonal(entry);
    }

    static MatrixSpec geometric(double ratio) {
        return diagonal((k, count) -> StrictMath.pow(ratio, k));
    }

    private static MatrixSpec diagonal(Matrix.Entry ofIndexAndCount) {
        return new MatrixSpec.Generated(request ->
                (i, j) -> i == j ? ofIndexAndCount.at(i, Math.min(request.rows(), request.columns())) : 0);
    }

    static Matrix rotated(Matrix matrix, MatrixSpec.Request request) {
        Matrix left = orthogonal(matrix.rows(), request.random());
        boolean similar = request.similar() && matrix.rows() == matrix.columns();
        Matrix right = similar ? left : orthogonal(matrix.columns(), request.random());
        return left.transposed().times(matrix).times(right);
    }

    /**
     * Draws a random orthogonal matrix. Gram–Schmidt on normal vectors gives every orthogonal matrix the same chance.
     */
    private static Matrix orthogonal(int size, Random random) {
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < size) {
            Cancellation.check();
            double[] row = new double[size];
            Arrays.setAll(row, i -> random.nextGaussian());
            Vectors.orthogonalise(rows, row);
            rows.add(Vectors.scaled(1 / Vectors.norm(row), row));
        }
        return Matrix.ofRows(rows.toArray(double[][]::new));
    }
}
