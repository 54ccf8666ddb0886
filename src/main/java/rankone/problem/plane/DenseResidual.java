package rankone.problem.plane;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Matrix;
import rankone.linalg.SplitProduct;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.SpectralNorm;
import rankone.problem.Norm;
import rankone.problem.Product;

/**
 * A residual that is held as a dense matrix. As in the paper's footnote it is always F − 𝒜Uₙ, never Fₙ₋₁ minus a term;
 * 𝒜Uₙ is accumulated, so that a term costs O(d²) for any operator.
 */
public final class DenseResidual implements PlaneResidual {
    private final PlaneProblem problem;
    private final Norm norm;
    private final Matrix values;

    /** The transpose of the values. With it, both products of a sweep are sums of rows, which are the fast kind. */
    private final Matrix transposed;

    private final double rhsNorm;
    private final double operatorNorm;
    private final @Nullable DualResidual dual;
    private Matrix approximation;
    private Matrix image;

    public DenseResidual(PlaneProblem problem, Norm norm) {
        this.problem = problem;
        this.norm = norm;
        values = problem.rhs().copy();
        transposed = values.transposed();
        rhsNorm = values.norm();
        operatorNorm = problem.operator().normBound();
        dual = norm == Norm.DUAL ? new DualResidual(problem.dualBases(), problem.rhs()) : null;
        approximation = problem.sum(List.of());
        image = problem.sum(List.of());
    }

    @Override
    public PlaneProblem problem() {
        return problem;
    }

    @Override
    public Matrix values() {
        return values;
    }

    /** Uₙ itself, which changes with the next term. */
    public Matrix approximation() {
        return approximation;
    }

    @Override
    public Contraction contraction() {
        SplitProduct[] products = {new SplitProduct(transposed), new SplitProduct(values)};
        return (direction, other, out) -> products[direction].applyTransposed(other, out);
    }

    @Override
    public void add(Product term) {
        approximation.addOuter(term.amplitude(), term.r(), term.s());
        for (Product part : problem.operator().apply(term)) {
            image.addOuter(part.amplitude(), part.r(), part.s());
            if (dual != null) {
                dual.add(part);
            }
        }
        subtract();
    }

    @Override
    public void reset(List<Product> products) {
        PlaneOperator operator = problem.operator();
        approximation = problem.sum(products);
        image = operator.isBanded() || 2 * products.size() > values.rows()
                ? operator.apply(approximation)
                : problem.sum(products.stream()
                        .flatMap(term -> operator.apply(term).stream())
                        .toList());
        if (dual != null) {
            dual.reset(image);
        }
        subtract();
    }

    private void subtract() {
        for (int i = 0; i < values.rows(); i++) {
            System.arraycopy(problem.rhs().row(i), 0, values.row(i), 0, values.columns());
            Vectors.axpy(-1, image.row(i), values.row(i));
        }
        values.transposeInto(transposed);
    }

    @Override
    public double work(Product test) {
        return values.form(test.r(), test.s());
    }

    @Override
    public double norm() {
        if (dual != null) {
            return dual.norm();
        }
        return norm == Norm.SPECTRAL ? SpectralNorm.of(values) : values.norm();
    }

    @Override
    public double energy() {
        return 0.5 * image.inner(approximation) - problem.rhs().inner(approximation);
    }

    @Override
    public double approximationNorm() {
        return problem.symmetry().isDefinite() ? image.rootOfInner(approximation) : approximation.norm();
    }

    @Override
    public boolean isRoundOff(Product term) {
        double level = roundOff();
        // One component of 𝒜(term) is cheap, and settles it for nearly every term.
        double component =
                term.amplitude() * problem.couple(term, term) / (Vectors.norm(term.r()) * Vectors.norm(term.s()));
        return !(Math.abs(component) > level)
                && problem.sum(problem.operator().apply(term)).norm() <= level;
    }

    @Override
    public boolean isRoundOff() {
        // Noise of full rank is larger than its best rank-one part by about √d.
        return values.norm() <= Math.sqrt(Math.min(values.rows(), values.columns())) * roundOff();
    }

    private double roundOff() {
        return 10 * Vectors.EPS * (rhsNorm + operatorNorm * approximation.norm());
    }
}
