package rankone.problem.plane;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Limits;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/**
 * A two-dimensional problem.
 *
 * @param lazyRhs F; for finite elements, the load
 * @param operatorBases the operator's eigenbases, if it is a symmetric Kronecker sum
 * @param dualNormBases those that define the dual norm, if they are not the operator's own
 * @param factored what a run needs to keep its residual as factors, where that is cheaper
 * @param weight what its equations were multiplied by, if they were
 */
public record PlaneProblem(
        PlaneOperator operator,
        Lazy<Matrix> lazyRhs,
        List<Metric> metrics,
        Symmetry symmetry,
        @Nullable Lazy<Eigenbases> operatorBases,
        @Nullable Lazy<Eigenbases> dualNormBases,
        @Nullable Factored factored,
        Optional<Weight> weight)
        implements Problem {
    public PlaneProblem(
            PlaneOperator operator,
            Matrix rhs,
            List<Metric> metrics,
            Symmetry symmetry,
            @Nullable Lazy<Eigenbases> operatorBases,
            @Nullable Lazy<Eigenbases> dualNormBases) {
        this(operator, new Lazy<>(() -> rhs), metrics, symmetry, operatorBases, dualNormBases, null, Optional.empty());
    }

    /** The problem as one in two dimensions, unless it is held as a sum of Kronecker products in N. */
    public static Optional<PlaneProblem> of(Problem problem) {
        return problem instanceof PlaneProblem plane ? Optional.of(plane) : Optional.empty();
    }

    /** The problem of a method that works in two dimensions only. The settings' checks refuse any other beforehand. */
    public static PlaneProblem required(Problem problem) {
        return of(problem)
                .orElseThrow(() -> new IllegalArgumentException("This method needs a problem in two dimensions."));
    }

    public Matrix rhs() {
        requireFormed("F");
        return lazyRhs.get();
    }

    @Override
    public boolean isFormed() {
        return factored == null || size(0) <= Limits.PDE_SIZE;
    }

    /** {@code what} starts the refusal. */
    void requireFormed(String what) {
        if (!isFormed()) {
            throw new InputException(what + " exists only as factors above d = " + Limits.PDE_SIZE + ".");
        }
    }

    @Override
    public boolean hasEigenbases() {
        return operatorBases != null && isFormed();
    }

    @Override
    public String whereUnformed() {
        return "Above d = " + Limits.PDE_SIZE;
    }

    /** On the finest meshes few terms are needed, so the residual checks the room as they come. */
    @Override
    public double bytesOfTerms(int terms) {
        return isFormed() ? Problem.super.bytesOfTerms(terms) : 0;
    }

    /**
     * The memory that a refit of this many terms takes where G is not formed. Each of its sums is kept, and adds its own factors and
     * their images to the spans of the residual.
     */
    public double bytesOfRefit(int terms) {
        return isFormed() ? 0 : 12.0 * size(0) * terms * (2 * terms + 12);
    }

    @Override
    public boolean measures(Norm norm) {
        return norm != Norm.DUAL || dualNormBases != null || operatorBases != null;
    }

    public Eigenbases eigenbases() {
        return Objects.requireNonNull(operatorBases, "not a symmetric Kronecker sum")
                .get();
    }

    /** The bases that define the dual norm. */
    public Eigenbases dualBases() {
        return dualNormBases != null ? dualNormBases.get() : eigenbases();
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
        return factored == null
                ? rhs().form(test.r(), test.s())
                : load(Matrix.ofRows(test.r()), Matrix.ofRows(test.s())).get(0, 0);
    }

    /** F tested with each row of p and each row of q. */
    public Matrix load(Matrix p, Matrix q) {
        if (factored == null) {
            return p.times(rhs()).times(q.transposed());
        }
        Matrix tested = Matrix.zeros(p.rows(), q.rows());
        for (int k = 0; k < factored.load().rank(); k++) {
            tested.addOuter(
                    1,
                    p.times(factored.load().left().get(k)),
                    q.times(factored.load().right().get(k)));
        }
        return tested;
    }

    @Override
    public PlaneResidual residual(Norm norm) {
        return factored == null ? new DenseResidual(this, norm) : new FactoredResidual(this, factored, norm);
    }

    /** Factoring all the terms again for each new one costs more than the grid does. */
    @Override
    public PlaneResidual residualToReset(Norm norm) {
        return isFormed() ? new DenseResidual(this, norm) : residual(norm);
    }

    @Override
    public OptionalDouble unweightedResidual(List<Product> approximation) {
        if (weight.isEmpty()) {
            return OptionalDouble.empty();
        }
        Matrix residual = rhs().plus(-1, operator.apply(sum(approximation)));
        return OptionalDouble.of(
                new DualResidual(dualBases(), residual.dividedBy(weight.get().atNodes())).norm());
    }

    /** The sum of these products as a matrix. */
    public Matrix sum(List<Product> products) {
        requireFormed("The solution");
        return Product.sum(products, size(0), size(1));
    }

    /**
     * The inner product in which a basis of factors is orthonormal. With a weight it must be the weighted one:
     * otherwise the projected equations are as ill-conditioned as the weight is steep, and their round-off swamps the
     * solution.
     */
    public Tridiagonal basisMass(int direction) {
        return weight().isPresent() ? operator().direction(direction).mass() : Tridiagonal.identity(size(direction));
    }

    /** Adds what a factor has beyond an orthonormal basis, unless that is round-off. */
    public void extendBasis(List<double[]> basis, double[] factor, int direction) {
        Tridiagonal mass = basisMass(direction);
        double[] rest = Vectors.scaled(1 / Math.sqrt(mass.form(factor, factor)), factor);
        // The second pass removes what cancellation left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] vector : basis) {
                Vectors.axpy(-mass.form(vector, rest), vector, rest);
            }
        }
        double length = Math.sqrt(mass.form(rest, rest));
        if (length > 1e-13 && basis.size() < factor.length) {
            basis.add(Vectors.scaled(1 / length, rest));
        }
    }

    /** F tested in the other direction with each row of {@code held}. The results are the columns. */
    public Matrix load(int direction, Matrix held) {
        if (factored == null) {
            return direction == 0
                    ? rhs().times(held.transposed())
                    : held.times(rhs()).transposed();
        }
        List<List<double[]>> parts =
                List.of(factored.load().left(), factored.load().right());
        Matrix tested = Matrix.zeros(size(direction), held.rows());
        for (int k = 0; k < factored.load().rank(); k++) {
            tested.addOuter(
                    1,
                    parts.get(direction).get(k),
                    held.times(parts.get(1 - direction).get(k)));
        }
        return tested;
    }
}
