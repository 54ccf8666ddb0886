package rankone.greedy;

import rankone.greedy.accelerated.AcceleratedSweep;
import rankone.problem.plane.PlaneResidual;

/** The ways to find a term. */
public enum StepKind {
    /** The paper's alternating solves (section 2.4). */
    FIXED_POINT,
    /** For symmetric problems in two dimensions. */
    ACCELERATED,
    /** For two dimensions. */
    MINIMAL_RESIDUAL,
    /** For symmetric Kronecker sums in two dimensions. */
    CERTIFIED;

    Step create(Method method) {
        return switch (this) {
            case FIXED_POINT -> new FixedPoint(method, EulerLagrange::of);
            case ACCELERATED -> new FixedPoint(method, residual -> new AcceleratedSweep((PlaneResidual) residual));
            case MINIMAL_RESIDUAL ->
                new FixedPoint(method, residual -> new LeastSquaresSweep((PlaneResidual) residual));
            case CERTIFIED -> new CertifiedStep(FIXED_POINT.create(method));
        };
    }
}
