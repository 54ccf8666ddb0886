package rankone.problem.separated;

import java.util.List;
import rankone.Lazy;
import rankone.linalg.Metric;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/** 𝒜G = F for a sum of Kronecker products and a sum of loads (remarks 1 and 2). The full grid is never formed. */
public record SeparatedProblem(KroneckerSum operator, List<Product> loads, Symmetry symmetry, Lazy<DualNorm> dual)
        implements Problem {
    /** Norms found by expanding a square lose half the digits; this is the share of ‖F‖ that they resolve. */
    static final double FLOOR = 1e-7;

    /** With the residual measured in the dual of the directions' metrics. */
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

    @Override
    public boolean measures(Norm norm) {
        return norm == Norm.DUAL;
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
