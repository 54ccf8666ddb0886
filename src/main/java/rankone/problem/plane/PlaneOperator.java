package rankone.problem.plane;

import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.problem.Product;

/**
 * A two-dimensional operator, 𝒜U = Σₖ Aₖ U Bₖᵀ. Unless it is the identity, both pencils start with a stiffness D and a
 * mass M, and the first two terms are the Kronecker sum Dx⊗My + Mx⊗Dy. Later terms pair equal indices.
 */
public final class PlaneOperator {
    private final List<Pencil> pencils;
    private final int terms;

    public PlaneOperator(Pencil x, Pencil y) {
        this.pencils = List.of(x, y);
        this.terms = x.maps().size();
    }

    public int terms() {
        return terms;
    }

    public boolean isIdentity() {
        return terms == 1;
    }

    public Pencil pencil(int direction) {
        return pencils.get(direction);
    }

    /** The operator at this index of a direction's pencil. */
    public LinearMap map(int direction, int index) {
        return pencils.get(direction).maps().get(index);
    }

    /** The operator of the other direction that multiplies {@code map(direction, index)}. */
    public LinearMap partner(int direction, int index) {
        return map(1 - direction, index < 2 && !isIdentity() ? 1 - index : index);
    }

    /** Sets the weights with which this direction's pencil acts when the other factor is fixed. */
    public void weigh(int direction, double[] other, double[] weights) {
        for (int k = 0; k < terms; k++) {
            weights[k] = partner(direction, k).form(other, other);
        }
    }

    boolean isBanded() {
        return pencils.stream().allMatch(BandedPencil.class::isInstance);
    }

    public Matrix apply(Matrix u) {
        Matrix transposed = u.transposed();
        Matrix image = Matrix.zeros(u.rows(), u.columns());
        for (int k = 0; k < terms; k++) {
            Cancellation.check();
            image.add(1, map(0, k).times(partner(0, k).times(transposed).transposed()));
        }
        return image;
    }

    /** 𝒜(term), as products whose factors are not normalised. */
    List<Product> apply(Product term) {
        return IntStream.range(0, terms)
                .mapToObj(k -> Product.of(
                        term.amplitude(),
                        map(0, k).times(term.r()),
                        partner(0, k).times(term.s())))
                .toList();
    }

    double couple(Product test, Product trial) {
        double sum = 0;
        for (int k = 0; k < terms; k++) {
            sum += map(0, k).form(test.r(), trial.r()) * partner(0, k).form(test.s(), trial.s());
        }
        return sum;
    }

    /** An upper bound of ‖𝒜‖. */
    public double normBound() {
        return IntStream.range(0, terms)
                .mapToDouble(k -> map(0, k).normBound() * partner(0, k).normBound())
                .sum();
    }
}
