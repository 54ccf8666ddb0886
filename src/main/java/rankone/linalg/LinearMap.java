package rankone.linalg;

/** A one-dimensional operator, dense or banded. */
public sealed interface LinearMap permits Matrix, Tridiagonal, Sparse {
    int rows();

    double get(int i, int j);

    /** No entry lies farther than this from the diagonal. */
    int bandwidth();

    /** Sets out = A x. The two arrays must differ. */
    void apply(double[] x, double[] out);

    /** Sets out = Aᵀx. The two arrays must differ. */
    void applyTransposed(double[] x, double[] out);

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
