package rankone.linalg;

import java.util.BitSet;

/** A matrix that acts in one direction of a problem. It may be dense, tridiagonal or sparse. */
public sealed interface LinearMap permits Matrix, Tridiagonal, Sparse {
    int rows();

    double get(int i, int j);

    /** Returns the largest distance from the diagonal at which an entry may be other than zero. */
    int bandwidth();

    /** Sets out = A x. The two arrays must differ. */
    void apply(double[] x, double[] out);

    /** Sets out = Aᵀx. The two arrays must differ. */
    void applyTransposed(double[] x, double[] out);

    /** Returns the product A X. */
    Matrix times(Matrix x);

    /** Returns the number xᵀA y. */
    double form(double[] x, double[] y);

    /** An upper bound of the spectral norm, from the row and column sums. */
    double normBound();

    Matrix dense();

    /** Returns the part outside which the matrix is zero. Unless the matrix is sparse, that is all of it. */
    default Support support() {
        BitSet all = new BitSet();
        all.set(0, rows());
        return new Support(all, this);
    }

    default double[] times(double[] x) {
        double[] out = new double[rows()];
        apply(x, out);
        return out;
    }
}
