package rankone.greedy;

import java.util.List;
import java.util.OptionalDouble;
import rankone.Lazy;
import rankone.problem.Problem;

/**
 * Decides when the residual is small enough for one run to stop.
 *
 * <p>A weighted problem's residual can be within ε while the values are far off where the weight is small. So the
 * residual without its weight must be small too: within ten times ε, or within 0.1% of f.
 */
final class ResidualStop {
    private static final double SLACK = 10;
    private static final double ENOUGH = 1e-3;

    private final Problem problem;

    private final Lazy<Double> allowedWithoutWeight;

    /**
     * The residual without its weight is costly, so it is not measured until the run's own residual is down to this.
     */
    private double nextCheck;

    ResidualStop(Problem problem, StopRule rule) {
        this.problem = problem;

        nextCheck = rule.criterion() == StopRule.Criterion.RESIDUAL ? rule.tolerance() : 0;
        allowedWithoutWeight = new Lazy<>(() -> {
            double ofRhs = problem.unweightedResidual(List.of()).orElseThrow();
            return Math.max(ENOUGH * ofRhs, SLACK * rule.tolerance() * (rule.relative() ? ofRhs : 1));
        });
    }

    /** Whether a run with this residual, after these terms, may stop. */
    boolean isMet(double residual, List<Term> terms) {
        if (residual > nextCheck) {
            return false;
        }
        OptionalDouble unweighted = problem.unweightedResidual(
                terms.isEmpty() ? List.of() : terms.get(terms.size() - 1).approximation());
        if (residual == 0 || unweighted.isEmpty() || unweighted.getAsDouble() <= allowedWithoutWeight.get()) {
            return true;
        }
        nextCheck = residual / Math.min(SLACK, unweighted.getAsDouble() / allowedWithoutWeight.get());
        return false;
    }
}
