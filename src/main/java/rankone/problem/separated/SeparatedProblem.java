package rankone.problem.separated;

import java.util.List;
import rankone.Lazy;
import rankone.linalg.Metric;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/**
 * The equation 𝒜G = F in N directions, for a sum of Kronecker products and a sum of loads (remarks 1 and 2). The full
 * grid is never formed.
 */
public record SeparatedProblem(KroneckerSum operator, List<Product> loads, Symmetry symmetry, Lazy<DualNorm> dual)
        implements Problem {
    /**
     * The least share of ‖F‖ that the residual's norm resolves. A norm that is found by expanding a square loses half
     * the digits.
     */
    static final double FLOOR = 1e-7;

    /** A problem whose residual is measured in the dual of the directions' metrics. */
    public SeparatedProblem(KroneckerSum operator, List<Product> loads, Symmetry symmetry) {
        this(operator, loads, symmetry, new Lazy<>(() -> new MetricDual(operator, loads)));
    }

    @Override
    public int order() {
        return operator.metrics().size();
    }

    @Override
    public Metric metric(int direction) {
        return operator.metrics().get(direction);
    }

    /** Where all directions are Euclidean, the dual norm is the Frobenius norm. */
    @Override
    public boolean measures(Norm norm) {
        return norm == Norm.DUAL
                || (norm == Norm.FROBENIUS
                        && operator.metrics().stream()
                                .allMatch(metric -> metric.mass().isIdentity()));
    }

    /** Without an energy, the norm of the residual keeps the images of each term too. */
    @Override
    public double bytesOfTerms(int terms) {
        return Problem.super.bytesOfTerms(terms) * (hasEnergy() ? 1 : 3);
    }

    @Override
    public double floor() {
        return FLOOR;
    }

    @Override
    public double couple(Product test, Product trial) {
        return operator.couple(test.factors(), trial.factors());
    }

    @Override
    public double load(Product test) {
        double sum = 0;
        for (Product load : loads) {
            sum += load.amplitude() * load.dot(test);
        }
        return sum;
    }

    @Override
    public SeparatedResidual residual(Norm norm) {
        return new SeparatedResidual(this);
    }
}
