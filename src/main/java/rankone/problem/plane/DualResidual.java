package rankone.problem.plane;

import rankone.linalg.Matrix;
import rankone.problem.Product;

/**
 * A copy of a residual in the eigenbases, where its dual norm is a weighted sum of squares. Keeping it up to date costs
 * O(d²) a term.
 */
final class DualResidual {
    private final Eigenbases bases;
    private final Matrix rhs;
    private Matrix image;

    DualResidual(Eigenbases bases, Matrix rhs) {
        this.bases = bases;
        this.rhs = bases.test(rhs);
        this.image = Matrix.zeros(rhs.rows(), rhs.columns());
    }

    /** Adds a product to 𝒜U. */
    void add(Product part) {
        image.addOuter(part.amplitude(), bases.x().test(part.r()), bases.y().test(part.s()));
    }

    void reset(Matrix newImage) {
        image = bases.test(newImage);
    }

    double norm() {
        Matrix residual = rhs.plus(-1, image);
        return residual.rootOfInner(bases.divide(residual));
    }
}
