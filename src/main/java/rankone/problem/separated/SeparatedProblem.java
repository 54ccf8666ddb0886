package rankone.problem.separated;

import java.util.List;
import java.util.function.Supplier;
import rankone.Lazy;
import rankone.linalg.Metric;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/** 𝒜G = F for a sum of Kronecker products and a sum of loads (remarks 1 and 2). The full grid is never formed. */
public final class SeparatedProblem implements Problem {
    /** Norms found by expanding a square lose half the digits; this is the share of ‖F‖ that they resolve. */
    static final double FLOOR = 1e-7;

    private final KroneckerSum operator;
    private final List<Product> loads;
    private final Symmetry symmetry;
    private final Lazy<DualNorm> dual;

    /** With the residual measured in the dual of the directions' metrics. */
    public SeparatedProblem(KroneckerSum operator, List<Product> loads, Symmetry symmetry) {
        this(operator, loads, symmetry, () -> new MetricDual(operator, loads));
    }

    public SeparatedProblem(KroneckerSum operator, List<Product> loads, Symmetry symmetry, Supplier<DualNorm> dual) {
        this.operator = operator;
        this.loads = List.copyOf(loads);
        this.symmetry = symmetry;
        this.dual = new Lazy<>(dual);
    }

    public KroneckerSum operator() {
        return operator;
    }

    public List<Product> loads() {
        return loads;
    }

    DualNorm dual() {
        return dual.get();
    }

    /** ‖F‖ in the dual norm. */
    public double rhsNorm() {
        return dual().unit() * Math.sqrt(dual().rhsSquared());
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
    public Symmetry symmetry() {
        return symmetry;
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
