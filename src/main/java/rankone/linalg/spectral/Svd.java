package rankone.linalg.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import rankone.Cancellation;
import rankone.InputException;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;

/**
 * The singular value decomposition A = Σ σₖ uₖ⊗vₖ, with σ descending, and the uₖ and vₖ as rows. The largest entry of
 * each vₖ is positive. For a diagonal matrix the vectors are exact, which a blind seed needs in order to stay blind.
 */
public record Svd(double[] values, Matrix left, Matrix right) {
    public static Svd of(Matrix a) {
        return ordered(a.bandwidth() == 0 ? ofDiagonal(a) : ofDense(a));
    }

    private static Svd ordered(Svd raw) {
        int[] order = Order.ascending(raw.values.length, k -> -raw.values[k]);
        double[] values = new double[order.length];
        double[][] left = new double[order.length][];
        double[][] right = new double[order.length][];
        for (int k = 0; k < order.length; k++) {
            values[k] = raw.values[order[k]];
            left[k] = raw.left.row(order[k]);
            right[k] = raw.right.row(order[k]);
            if (leadsNegative(right[k])) {
                Vectors.scale(-1, left[k]);
                Vectors.scale(-1, right[k]);
            }
        }
        return new Svd(values, Matrix.ofRows(left), Matrix.ofRows(right));
    }

    /**
     * The triplets of a large matrix down to round-off, and some beyond. If few are enough they are found in the span
     * of as many random combinations of its rows, in O(d²), and the rest is checked to be round-off.
     */
    public static Svd leading(Matrix a) {
        Random random = RandomStream.INTERNAL.open(0, 1);
        int side = Math.min(a.rows(), a.columns());
        for (int count = 48; 4 * count <= side; count *= 2) {
            Matrix basis =
                    Matrix.of(count, a.rows(), (k, i) -> random.nextGaussian()).times(a);
            List<double[]> done = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                Vectors.orthogonalise(done, basis.row(k));
                Vectors.scale(1 / Vectors.norm(basis.row(k)), basis.row(k));
                done.add(basis.row(k));
            }
            Matrix thin = Matrix.ofRows(IntStream.range(0, a.rows())
                    .mapToObj(i -> basis.times(a.row(i)))
                    .toArray(double[][]::new));
            if (thin.times(basis).plus(-1, a).norm() <= side * Vectors.EPS * a.norm()) {
                Svd small = ofDense(thin);
                return ordered(new Svd(small.values, small.left, small.right.times(basis)));
            }
        }
        return of(a);
    }

    /**
     * Unit vectors, as rows, that make an orthonormal basis together with the vₖ. There must be fewer vₖ than entries.
     */
    public Matrix rightComplement() {
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(right.columns(), right.rows());
        if (!qr.decompose(right.transposed().toEjml(1))) {
            throw new IllegalStateException("The singular vectors are not independent.");
        }
        DMatrixRMaj basis = qr.getQ(null, false);
        return Matrix.of(right.columns() - right.rows(), right.columns(), (k, j) -> basis.get(j, right.rows() + k));
    }

    private static boolean leadsNegative(double[] v) {
        // An odd mode has two largest entries; the first decides, whatever round-off does to them.
        double large = (1 - 1e-6) * Vectors.maxAbs(v);
        return Arrays.stream(v).filter(x -> Math.abs(x) >= large).findFirst().orElse(0) < 0;
    }

    private static Svd ofDiagonal(Matrix a) {
        int count = Math.min(a.rows(), a.columns());
        double[] values = new double[count];
        Arrays.setAll(values, k -> Math.abs(a.get(k, k)));
        return new Svd(
                values,
                Matrix.of(count, a.rows(), (k, i) -> k == i ? Math.copySign(1, a.get(k, k)) : 0),
                Matrix.of(count, a.columns(), (k, j) -> k == j ? 1 : 0));
    }

    private static Svd ofDense(Matrix a) {
        Cancellation.check();
        double unit = Vectors.powerOfTwo(a.maxAbs());
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(a.rows(), a.columns(), true, true, true);
        if (!svd.decompose(a.toEjml(unit))) {
            throw new InputException("The singular values of a " + a.shape() + " matrix did not converge.");
        }
        double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
        return new Svd(
                Vectors.scaled(unit, values), Matrix.from(svd.getU(null, true)), Matrix.from(svd.getV(null, true)));
    }
}
