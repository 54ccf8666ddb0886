package rankone.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import rankone.Cancellation;
import rankone.InputException;

/**
 * A = Σ σₖ uₖ⊗vₖ with σ descending, and the uₖ and vₖ as rows. The largest entry of each vₖ is positive. For a
 * diagonal matrix the vectors are exact, which a blind seed needs in order to stay blind.
 */
public record Svd(double[] values, Matrix left, Matrix right) {
    public static Svd of(Matrix a) {
        Svd raw = a.bandwidth() == 0 ? ofDiagonal(a) : ofDense(a);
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
