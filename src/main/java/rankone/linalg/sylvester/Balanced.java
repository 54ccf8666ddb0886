package rankone.linalg.sylvester;

import java.util.Arrays;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * S⁻¹ B S for a diagonal S of powers of two, with rows and columns of like size (Osborne). The eigenvalues are kept
 * exactly.
 */
record Balanced(Matrix matrix, double[] scales) {
    private static final int PASSES = 100;

    static Balanced of(Matrix b) {
        Matrix m = b.copy();
        double[] scales = new double[m.rows()];
        Arrays.fill(scales, 1);
        boolean changed = true;
        for (int pass = 0; changed && pass < PASSES; pass++) {
            Cancellation.check();
            changed = false;
            for (int i = 0; i < scales.length; i++) {
                // The diagonal counts, or a triangular matrix would be scaled without end.
                double ratio = Vectors.norm(m.row(i)) / Vectors.norm(m.column(i));
                if (Double.isFinite(ratio) && ratio > 0 && (ratio > 8 || ratio < 0.125)) {
                    double factor = Math.scalb(1.0, Math.getExponent(ratio) / 2);
                    for (int k = 0; k < scales.length; k++) {
                        m.row(k)[i] *= factor;
                        m.row(i)[k] /= factor;
                    }
                    scales[i] *= factor;
                    changed = true;
                }
            }
        }
        return new Balanced(m, scales);
    }
}
