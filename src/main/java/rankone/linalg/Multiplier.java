package rankone.linalg;

/** The two products of a matrix with a vector. */
public interface Multiplier {
    /** out = A x; the two arrays must differ. */
    void apply(double[] x, double[] out);

    /** out = Aᵀ x; the two arrays must differ. */
    void applyTransposed(double[] x, double[] out);
}
