package rankone.problem.plane;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/**
 * A two-dimensional problem, whose right-hand side is a dense matrix.
 *
 * @param rhs F; for finite elements, the load
 * @param own the operator's eigenbases, if it is a symmetric Kronecker sum
 * @param dual those that define the dual norm, if they are not the operator's own
 */
public record PlaneProblem(
        PlaneOperator operator,
        Matrix rhs,
        List<Metric> metrics,
        Symmetry symmetry,
        @Nullable Lazy<Eigenbases> own,
        @Nullable Lazy<Eigenbases> dual)
        implements Problem {

    @Override
    public boolean hasEigenbases() {
        return own != null;
    }

    @Override
    public boolean isPlane() {
        return true;
    }

    @Override
    public boolean measures(Norm norm) {
        return norm != Norm.DUAL || dual != null || own != null;
    }

    public Eigenbases eigenbases() {
        return Objects.requireNonNull(own, "not a symmetric Kronecker sum").get();
    }

    /** The bases that define the dual norm. */
    Eigenbases dualBases() {
        return dual != null ? dual.get() : eigenbases();
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Metric metric(int direction) {
        return metrics.get(direction);
    }

    @Override
    public double couple(Product test, Product trial) {
        return operator.couple(test, trial);
    }

    @Override
    public double load(Product test) {
        return rhs.form(test.r(), test.s());
    }

    @Override
    public PlaneResidual residual(Norm norm) {
        return new DenseResidual(this, norm);
    }

    /** The sum of these products as a matrix. */
    public Matrix sum(List<Product> products) {
        return Product.sum(products, rhs.rows(), rhs.columns());
    }
}
