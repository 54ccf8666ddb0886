package rankone.linalg.spectral;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import rankone.Cancellation;
import rankone.InputException;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/** The eigenvalues of a symmetric matrix in ascending order, and its orthonormal eigenvectors as rows. */
public record SymmetricEigen(double[] values, Matrix vectors) {
    public static SymmetricEigen of(Matrix a) {
        double unit = Vectors.powerOfTwo(a.maxAbs());
        EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(a, unit, true);
        int[] order = Order.ascending(a.rows(), k -> eigen.getEigenvalue(k).real);
        double[] values = new double[order.length];
        double[][] vectors = new double[order.length][];
        for (int k = 0; k < order.length; k++) {
            values[k] = unit * eigen.getEigenvalue(order[k]).real;
            vectors[k] = Objects.requireNonNull(eigen.getEigenVector(order[k])).data;
        }
        return new SymmetricEigen(values, Matrix.ofRows(vectors));
    }

    /** The eigenvalues alone, ascending. */
    public static double[] valuesOf(Matrix a) {
        double[] values = new double[a.rows()];
        if (a.bandwidth() == 0) {
            Arrays.setAll(values, k -> a.get(k, k));
        } else {
            double unit = Vectors.powerOfTwo(a.maxAbs());
            EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(a, unit, false);
            Arrays.setAll(values, k -> unit * eigen.getEigenvalue(k).real);
        }
        Arrays.sort(values);
        return values;
    }

    private static EigenDecomposition_F64<DMatrixRMaj> decompose(Matrix a, double unit, boolean vectors) {
        Cancellation.check();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(a.rows(), vectors, true);
        if (!eigen.decompose(a.toEjml(unit))) {
            throw new InputException("The eigenvalues of a " + a.shape() + " matrix did not converge.");
        }
        return eigen;
    }
}
