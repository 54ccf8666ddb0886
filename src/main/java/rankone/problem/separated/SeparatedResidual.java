package rankone.problem.separated;

import java.util.ArrayList;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Vectors;
import rankone.problem.FactorSolver;
import rankone.problem.Product;
import rankone.problem.Residual;

/**
 * A residual that is never formed. With C the advection, ‖f − 𝒜U‖² = ‖f − CU‖² + 𝒜U : U − 2 f : U in H⁻¹, a quadratic
 * form in the amplitudes. Its sums are kept in units of the scale of f.
 */
final class SeparatedResidual implements Residual {
    /** What term j adds to the quadratic forms, against the terms up to itself, without amplitudes. */
    private record Row(double[] stiffness, double load, double[] advection, double advectedLoad) {}

    private final SeparatedProblem problem;
    private final DualProducts dual;
    private final List<Product> terms = new ArrayList<>();
    private final List<DualProducts.Advected> advected = new ArrayList<>();
    /** Kept only for an update that resets, so that the pure algorithm's memory stays linear in n. */
    private final List<Row> rows = new ArrayList<>();

    private double squaredNorm;
    private double work;
    private double advectionPart;

    SeparatedResidual(SeparatedProblem problem) {
        this.problem = problem;
        this.dual = problem.dual();
    }

    @Override
    public FactorSolver galerkin() {
        return new SeparatedEulerLagrange(problem, List.copyOf(terms));
    }

    @Override
    public void add(Product term) {
        terms.add(term);
        accumulate(row(terms.size() - 1));
    }

    /** The products must extend those of the last call, with any amplitudes. */
    @Override
    public void reset(List<Product> approximation) {
        terms.clear();
        terms.addAll(approximation);
        squaredNorm = 0;
        work = 0;
        advectionPart = 0;
        while (rows.size() < terms.size()) {
            rows.add(row(rows.size()));
        }
        rows.forEach(this::accumulate);
    }

    private Row row(int j) {
        Product term = terms.get(j);
        double[] stiffness = new double[j + 1];
        double[] advection = new double[j + 1];
        boolean symmetric = problem.hasEnergy();
        if (!symmetric) {
            advected.add(dual.advect(problem, term));
        }
        for (int i = 0; i <= j; i++) {
            Cancellation.check();
            stiffness[i] = problem.couple(terms.get(i), term);
            if (!symmetric) {
                stiffness[i] = (stiffness[i] + problem.couple(term, terms.get(i))) / 2;
                advection[i] = dual.between(advected.get(i), advected.get(j));
            }
        }
        return new Row(
                stiffness, problem.load(term) / dual.unit(), advection, symmetric ? 0 : dual.withRhs(advected.get(j)));
    }

    private void accumulate(Row row) {
        int j = row.stiffness.length - 1;
        double amplitude = terms.get(j).amplitude() / dual.unit();
        double stiffness = 0;
        double advection = -2 * row.advectedLoad;
        for (int i = 0; i <= j; i++) {
            double weight = (i == j ? 1 : 2) * terms.get(i).amplitude() / dual.unit();
            stiffness += weight * row.stiffness[i];
            advection += weight * row.advection[i];
        }
        squaredNorm += amplitude * stiffness;
        advectionPart += amplitude * advection;
        work += amplitude * row.load;
    }

    private double squared() {
        return dual.rhsSquared() + advectionPart + squaredNorm - 2 * work;
    }

    private double squaredFloor() {
        return SeparatedProblem.FLOOR * SeparatedProblem.FLOOR * dual.rhsSquared();
    }

    @Override
    public double norm() {
        return dual.unit() * Math.sqrt(Math.max(squared(), squaredFloor()));
    }

    @Override
    public double energy() {
        return dual.unit() * (squaredNorm / 2 - work) * dual.unit();
    }

    @Override
    public double approximationNorm() {
        return dual.unit() * Math.sqrt(Math.max(0, squaredNorm));
    }

    @Override
    public boolean isRoundOff(Product term) {
        return isRoundOff() || problem.norm(term) <= 10 * Vectors.EPS * approximationNorm();
    }

    @Override
    public boolean isRoundOff() {
        return squared() <= squaredFloor();
    }
}
