package rankone.linalg;

/** A one-dimensional operator, dense or banded. */
public sealed interface LinearMap extends Multiplier permits Matrix, Tridiagonal, Banded, Sparse {
    int rows();

    double get(int i, int j);

    /** No entry lies farther than this from the diagonal. */
    int bandwidth();

    /** A X. */
    Matrix times(Matrix x);

    /** xᵀ A y. */
    double form(double[] x, double[] y);

    /** An upper bound of the spectral norm, from the row and column sums. */
    double normBound();

    Matrix dense();

    default double[] times(double[] x) {
        double[] out = new double[rows()];
        apply(x, out);
        return out;
    }
}
