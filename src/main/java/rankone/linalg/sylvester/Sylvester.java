package rankone.linalg.sylvester;

import java.util.Random;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;

/** Solves B X + X Cᵀ = F by the method of Bartels and Stewart, in O(d³). */
public final class Sylvester {
    private final Schur left;
    private final Schur right;
    private final double unit;
    private final double[] rowScales;
    private final double[] columnScales;

    public Sylvester(Matrix b, Matrix c) {
        boolean same = b.equals(c);
        Balanced first = Balanced.of(b);
        Balanced second = same ? first : Balanced.of(c);
        rowScales = first.scales();
        columnScales = second.scales();
        unit = Vectors.powerOfTwo(
                Math.max(first.matrix().maxAbs(), second.matrix().maxAbs()));
        left = Schur.of(first.matrix().scaled(1 / unit));
        right = same ? left : Schur.of(second.matrix().scaled(1 / unit));
    }

    /** Whether an eigenvalue of B and one of C sum to zero, up to round-off. */
    public boolean isSingular() {
        int rows = left.t.re().rows();
        int columns = right.t.re().rows();
        double roundOff = 10
                * Vectors.EPS
                * Stream.of(left.t, right.t)
                        .mapToDouble(t -> t.re().norm() + t.im().norm())
                        .sum();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double re = left.t.re().get(i, i) + right.t.re().get(j, j);
                double im = left.t.im().get(i, i) + right.t.im().get(j, j);
                if (Math.abs(re) + Math.abs(im) <= roundOff) {
                    return true;
                }
            }
        }
        // A defective eigenvalue is computed to half the digits or fewer, but shows in how a solve magnifies data.
        Random random = RandomStream.INTERNAL.open(2, 0);
        return !(unit
                        * solveBalanced(Matrix.of(rows, columns, (i, j) -> random.nextGaussian()))
                                .norm()
                        * roundOff
                < 0.01);
    }

    public Matrix solve(Matrix f) {
        Matrix x =
                solveBalanced(Matrix.of(f.rows(), f.columns(), (i, j) -> f.get(i, j) / rowScales[i] / columnScales[j]));
        return Matrix.of(f.rows(), f.columns(), (i, j) -> x.get(i, j) * rowScales[i] * columnScales[j]);
    }

    private Matrix solveBalanced(Matrix f) {
        ComplexMatrix y = left.w.times(ComplexMatrix.of(f)).times(right.w.transposed());
        for (int i = f.rows() - 1; i >= 0; i--) {
            Cancellation.check();
            solveRow(y, i);
        }
        return left.w
                .conjugate()
                .transposed()
                .times(y)
                .times(right.w.conjugate())
                .re()
                .scaled(1 / unit);
    }

    /** Solves for row i of Y in T Y + Y Sᵀ = F, given the rows after it. */
    private void solveRow(ComplexMatrix y, int i) {
        double[] re = y.re().row(i);
        double[] im = y.im().row(i);
        double[] tr = left.t.re().row(i);
        double[] ti = left.t.im().row(i);
        for (int k = i + 1; k < tr.length; k++) {
            Vectors.axpy(-tr[k], y.re().row(k), re);
            Vectors.axpy(ti[k], y.im().row(k), re);
            Vectors.axpy(-tr[k], y.im().row(k), im);
            Vectors.axpy(-ti[k], y.re().row(k), im);
        }
        for (int j = re.length - 1; j >= 0; j--) {
            double[] sr = right.t.re().row(j);
            double[] si = right.t.im().row(j);
            double a = re[j];
            double b = im[j];
            for (int l = j + 1; l < re.length; l++) {
                a -= sr[l] * re[l] - si[l] * im[l];
                b -= sr[l] * im[l] + si[l] * re[l];
            }
            double c = tr[i] + sr[j];
            double d = ti[i] + si[j];
            re[j] = (a * c + b * d) / (c * c + d * d);
            im[j] = (b * c - a * d) / (c * c + d * d);
        }
    }
}
