package rankone.linalg.spectral;

import java.util.ArrayList;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;

/**
 * Finds the largest singular value of a matrix by the Lanczos method on AᵀA. An iteration costs O(d²), where an SVD
 * would cost O(d³).
 */
public final class SpectralNorm {
    private SpectralNorm() {}

    public static double of(Matrix a) {
        double scale = a.norm();
        if (scale == 0 || !Double.isFinite(scale)) {
            return scale;
        }
        int size = a.columns();
        double[] next = RandomStream.INTERNAL.open(0, 0).doubles(size, -1, 1).toArray();
        Vectors.scale(1 / Vectors.norm(next), next);
        List<double[]> basis = new ArrayList<>();
        double[] main = new double[size];
        double[] off = new double[size];
        double estimate = 0;
        while (true) {
            Cancellation.check();
            int k = basis.size();
            basis.add(next);
            double[] image = a.times(next);
            // Dividing twice keeps the square of tiny or huge data in range.
            Vectors.scale(1 / scale, image);
            next = new double[size];
            a.applyTransposed(image, next);
            Vectors.scale(1 / scale, next);
            main[k] = Vectors.orthogonalise(basis, next)[k];
            off[k] = Vectors.norm(next);
            boolean exhausted = k + 1 == size || off[k] < 1e-14;
            if (exhausted || k % 8 == 7) {
                double previous = estimate;
                Matrix projected = Tridiagonal.of(k + 1, (i, j) -> i == j ? main[i] : off[Math.min(i, j)])
                        .dense();
                estimate = SymmetricEigen.valuesOf(projected)[k];
                if (exhausted || estimate - previous <= 1e-13 * estimate) {
                    return scale * Math.sqrt(estimate);
                }
            }
            Vectors.scale(1 / off[k], next);
        }
    }
}
