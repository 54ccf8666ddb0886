package rankone.linalg.sylvester;

import java.util.Random;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;

/** Solves B X + X Cᵀ = F by the method of Bartels and Stewart, in O(d³). */
public final class Sylvester {
    /**
     * The share of the matrices' size below which a sum of two eigenvalues has lost so many digits that a solution is
     * refined.
     */
    private static final double STIFF = 1e-6;

    private static final int REFINEMENTS = 4;

    private final Matrix b;
    private final Matrix c;
    private final Schur left;
    private final Schur right;
    private final double unit;
    private final double[] rowScales;
    private final double[] columnScales;

    public Sylvester(Matrix b, Matrix c) {
        this.b = b;
        this.c = c;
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

    /** Whether an eigenvalue of B and one of C sum to zero, up to the round-off in their entries. */
    public boolean isSingular() {
        Random random = RandomStream.INTERNAL.open(2, 0);
        Matrix data = Matrix.of(b.rows(), c.rows(), (i, j) -> random.nextGaussian());
        double roundOff = 10 * Vectors.EPS * size();
        // A defective eigenvalue is computed to half the digits or fewer, but shows in how a solve magnifies data.
        if (smallestSum() > roundOff && unit * solveBalanced(data).norm() * roundOff < 0.01) {
            return false;
        }
        // The problem may still be merely stiff. Then its solution hardly moves when the last digits of each entry do.
        Matrix solution = solve(data);
        for (int trial = 0; trial < 2; trial++) {
            Matrix moved = new Sylvester(perturbed(b, random), perturbed(c, random)).solve(data);
            if (!(moved.plus(-1, solution).norm() < 0.01 * solution.norm())) {
                return true;
            }
        }
        return false;
    }

    private static Matrix perturbed(Matrix a, Random random) {
        return Matrix.of(
                a.rows(), a.columns(), (i, j) -> a.get(i, j) * (1 + 100 * Vectors.EPS * random.nextGaussian()));
    }

    private double size() {
        return Stream.of(left.t, right.t)
                .mapToDouble(t -> t.re().norm() + t.im().norm())
                .sum();
    }

    /** The smallest sum of an eigenvalue of B and one of C, in the same unit as {@link #size}. */
    private double smallestSum() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < b.rows(); i++) {
            for (int j = 0; j < c.rows(); j++) {
                smallest = Math.min(
                        smallest,
                        Math.abs(left.t.re().get(i, i) + right.t.re().get(j, j))
                                + Math.abs(left.t.im().get(i, i) + right.t.im().get(j, j)));
            }
        }
        return smallest;
    }

    public Matrix solve(Matrix f) {
        Matrix x = solveOnce(f);
        for (int k = smallestSum() < STIFF * size() ? REFINEMENTS : 0; k > 0; k--) {
            x = x.plus(1, solveOnce(f.plus(-1, b.times(x)).plus(-1, x.times(c.transposed()))));
        }
        return x;
    }

    private Matrix solveOnce(Matrix f) {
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
            double restRe = re[j];
            double restIm = im[j];
            for (int l = j + 1; l < re.length; l++) {
                restRe -= sr[l] * re[l] - si[l] * im[l];
                restIm -= sr[l] * im[l] + si[l] * re[l];
            }
            double sumRe = tr[i] + sr[j];
            double sumIm = ti[i] + si[j];
            double squared = sumRe * sumRe + sumIm * sumIm;
            re[j] = (restRe * sumRe + restIm * sumIm) / squared;
            im[j] = (restIm * sumRe - restRe * sumIm) / squared;
        }
    }
}
