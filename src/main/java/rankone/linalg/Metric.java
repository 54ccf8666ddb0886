package rankone.linalg;

import java.util.Objects;

/**
 * The inner product xᵀM y of one direction: Euclidean for matrices, L² for finite elements.
 *
 * @param root Lᵀ, where M = L Lᵀ: it maps to coordinates in which this inner product is Euclidean
 */
public record Metric(Tridiagonal mass, Cholesky factor, Tridiagonal root) {
    public static Metric euclidean(int size) {
        return of(Tridiagonal.identity(size));
    }

    public static Metric of(Tridiagonal mass) {
        Cholesky factor = Objects.requireNonNull(Cholesky.of(mass.rows(), 1, mass::get), "mass is not definite");
        return new Metric(mass, factor, Tridiagonal.of(mass.rows(), (i, j) -> factor.get(j, i)));
    }

    public int size() {
        return mass.rows();
    }

    /** Returns L⁻ᵀy, which undoes {@link #root}. */
    public double[] fromEuclidean(double[] y) {
        double[] x = y.clone();
        factor.backward(x);
        return x;
    }

    /** Returns L⁻¹b, which is the load in coordinates where its dual norm is Euclidean. */
    public double[] loadToEuclidean(double[] load) {
        double[] x = load.clone();
        factor.forward(x);
        return x;
    }

    /** Returns L⁻¹ A L⁻ᵀ, which is the symmetric form A in Euclidean coordinates. */
    public Matrix reduce(Matrix form) {
        Matrix reduced = form;
        for (int side = 0; side < 2; side++) {
            reduced = reduced.transposed();
            for (int i = 0; i < reduced.rows(); i++) {
                factor.forward(reduced.row(i));
            }
        }
        return reduced.symmetricPart();
    }

    public double inner(double[] x, double[] y) {
        return mass.form(x, y);
    }

    /** Scales x to length one, unless it is zero or not finite, and returns the length it had. */
    public double normalise(double[] x) {
        double squares = inner(x, x);
        double length = Vectors.isWellScaled(squares) ? Math.sqrt(squares) : Vectors.norm(root.times(x));
        if (length < Double.MIN_NORMAL) {
            return 0;
        }
        if (Double.isFinite(length)) {
            Vectors.scale(1 / length, x);
        }
        return length;
    }
}
