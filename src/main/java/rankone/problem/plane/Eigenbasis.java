package rankone.problem.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.spectral.SymmetricEigen;

/**
 * The eigenvalues and eigenvectors, D v = λ M v, of one direction. They are in no particular order, and the vectors are
 * orthonormal for M.
 *
 * @param vectors as rows; null when they are the unit vectors, which saves O(d³) and keeps zeros exact
 */
public record Eigenbasis(double[] values, @Nullable Matrix vectors, Tridiagonal mass) {
    public static Eigenbasis of(LinearMap stiffness) {
        int size = stiffness.rows();
        Tridiagonal identity = Tridiagonal.identity(size);
        if (stiffness instanceof Tridiagonal banded && banded.isDiagonal()) {
            return new Eigenbasis(
                    IntStream.range(0, size).mapToDouble(i -> banded.get(i, i)).toArray(), null, identity);
        }
        SymmetricEigen eigen = SymmetricEigen.of(stiffness.dense());
        return new Eigenbasis(eigen.values(), eigen.vectors(), identity);
    }

    public static Eigenbasis of(Tridiagonal stiffness, Tridiagonal mass) {
        Metric metric = Metric.of(mass);
        SymmetricEigen eigen = SymmetricEigen.of(metric.reduce(stiffness.dense()));
        double[][] vectors = new double[mass.rows()][];
        Arrays.setAll(vectors, k -> metric.fromEuclidean(eigen.vectors().row(k)));
        return new Eigenbasis(eigen.values(), Matrix.ofRows(vectors), mass);
    }

    /** A load tested against each eigenvector. */
    public double[] test(double[] load) {
        return vectors == null ? load : vectors.times(load);
    }

    public Matrix test(Matrix loads) {
        return vectors == null ? loads : vectors.times(loads);
    }

    /** The coordinates of a function in this basis. */
    public double[] coordinates(double[] function) {
        return test(mass.times(function));
    }

    /** The function that has these coordinates. */
    public double[] function(double[] coordinates) {
        double[] function = coordinates.clone();
        if (vectors != null) {
            vectors.applyTransposed(coordinates, function);
        }
        return function;
    }

    Matrix functions(Matrix coordinates) {
        return vectors == null ? coordinates : vectors.transposed().times(coordinates);
    }
}
