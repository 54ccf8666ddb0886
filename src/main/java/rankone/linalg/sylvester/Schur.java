package rankone.linalg.sylvester;

import org.ejml.data.Complex_F64;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import rankone.Cancellation;
import rankone.InputException;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.SymmetricEigen;

/** The complex Schur form A = Wᴴ T W, by the shifted QR iteration. EJML has no public one. */
final class Schur {
    final ComplexMatrix t;
    final ComplexMatrix w;

    /** The unitary matrix [c̄ s̄; −s c] that clears the second of two entries. */
    private record Rotation(double cr, double ci, double sr, double si) {}

    private Schur(ComplexMatrix t, ComplexMatrix w) {
        this.t = t;
        this.w = w;
    }

    /** Computes the Schur form. The entries of A should be of moderate size, since the shifts square them. */
    static Schur of(Matrix a) {
        if (a.isSymmetric()) {
            SymmetricEigen eigen = SymmetricEigen.of(a.symmetricPart());
            return new Schur(ComplexMatrix.of(Matrix.diagonal(eigen.values())), ComplexMatrix.of(eigen.vectors()));
        }
        HessenbergSimilarDecomposition_DDRM reduction = new HessenbergSimilarDecomposition_DDRM(a.rows());
        reduction.decompose(a.toEjml(1));
        Schur schur = new Schur(
                ComplexMatrix.of(Matrix.from(reduction.getH(null))),
                ComplexMatrix.of(Matrix.from(reduction.getQ(null)).transposed()));
        schur.iterate(Vectors.EPS * a.norm());
        return schur;
    }

    private void iterate(double negligible) {
        int tries = 0;
        for (int high = t.re().rows() - 1; high > 0; ) {
            Cancellation.check();
            int low = high;
            while (low > 0 && t.abs(low, low - 1) > negligible) {
                low--;
            }
            if (low > 0) {
                t.re().row(low)[low - 1] = 0;
                t.im().row(low)[low - 1] = 0;
            }
            if (low == high) {
                high--;
                tries = 0;
            } else if (++tries > 500) {
                throw new InputException("The Schur form of the operator did not converge.");
            } else {
                Complex_F64 shift = wilkinsonShift(high);
                if (tries % 10 == 0) {
                    // A permutation matrix cycles under the Wilkinson shift.
                    shift.real += 0.75 * t.abs(high, high - 1);
                    shift.imaginary += 0.4 * t.abs(high, high - 1);
                }
                step(low, high, shift);
            }
        }
    }

    private Complex_F64 entry(int i, int j) {
        return new Complex_F64(t.re().get(i, j), t.im().get(i, j));
    }

    /** The eigenvalue of the last 2×2 block that is nearer its last entry. */
    private Complex_F64 wilkinsonShift(int k) {
        Complex_F64 half = entry(k - 1, k - 1).minus(entry(k, k)).times(new Complex_F64(0.5, 0));
        Complex_F64 square = half.times(half).plus(entry(k - 1, k).times(entry(k, k - 1)));
        double size = StrictMath.hypot(square.real, square.imaginary);
        double large = Math.sqrt((size + Math.abs(square.real)) / 2);
        double small = large == 0 ? 0 : square.imaginary / (2 * large);
        Complex_F64 root = square.real >= 0 ? new Complex_F64(large, small) : new Complex_F64(small, large);
        boolean aligned = half.real * root.real + half.imaginary * root.imaginary >= 0;
        return entry(k, k).plus(aligned ? half.minus(root) : half.plus(root));
    }

    private void step(int low, int high, Complex_F64 shift) {
        shiftDiagonal(low, high, -shift.real, -shift.imaginary);
        Rotation[] rotations = new Rotation[high];
        for (int k = low; k < high; k++) {
            double length = StrictMath.hypot(t.abs(k, k), t.abs(k + 1, k));
            rotations[k] = new Rotation(
                    t.re().get(k, k) / length,
                    t.im().get(k, k) / length,
                    t.re().get(k + 1, k) / length,
                    t.im().get(k + 1, k) / length);
            rotateRows(t, k, k, rotations[k]);
            rotateRows(w, k, 0, rotations[k]);
            t.re().row(k + 1)[k] = 0;
            t.im().row(k + 1)[k] = 0;
        }
        for (int i = 0; i <= high; i++) {
            double[] re = t.re().row(i);
            double[] im = t.im().row(i);
            for (int k = Math.max(low, i - 1); k < high; k++) {
                Rotation g = rotations[k];
                rotate(re, im, k, re, im, k + 1, g.cr, g.ci, g.sr, g.si);
            }
        }
        shiftDiagonal(low, high, shift.real, shift.imaginary);
    }

    private void shiftDiagonal(int low, int high, double re, double im) {
        for (int k = low; k <= high; k++) {
            t.re().row(k)[k] += re;
            t.im().row(k)[k] += im;
        }
    }

    private static void rotateRows(ComplexMatrix m, int k, int from, Rotation g) {
        double[] xr = m.re().row(k);
        double[] xi = m.im().row(k);
        double[] yr = m.re().row(k + 1);
        double[] yi = m.im().row(k + 1);
        for (int j = from; j < xr.length; j++) {
            rotate(xr, xi, j, yr, yi, j, g.cr, -g.ci, g.sr, -g.si);
        }
    }

    /** Replaces (x, y) by (c x + s y, c̄ y − s̄ x). */
    private static void rotate(
            double[] xr,
            double[] xi,
            int i,
            double[] yr,
            double[] yi,
            int j,
            double cr,
            double ci,
            double sr,
            double si) {
        double a = xr[i];
        double b = xi[i];
        double c = yr[j];
        double d = yi[j];
        xr[i] = cr * a - ci * b + sr * c - si * d;
        xi[i] = cr * b + ci * a + sr * d + si * c;
        yr[j] = cr * c + ci * d - sr * a - si * b;
        yi[j] = cr * d - ci * c - sr * b + si * a;
    }
}
