package rankone.greedy;

import rankone.greedy.accelerated.AcceleratedSweep;
import rankone.problem.plane.PlaneResidual;

/** The ways to find a term. */
public enum StepKind {
    /** The paper's alternating solves (section 2.4). */
    FIXED_POINT,
    /** The same sweeps, each followed by a small minimisation. It needs a symmetric problem in two dimensions. */
    ACCELERATED,
    /** Sweeps that minimise the residual. It needs a problem in two dimensions. */
    MINIMAL_RESIDUAL,
    /** The best product of all, with a proof. It needs a symmetric Kronecker sum in two dimensions. */
    CERTIFIED;

    Step create(Method method) {
        return switch (this) {
            case FIXED_POINT -> new FixedPoint(method, EulerLagrange::of);
            case ACCELERATED ->
                new FixedPoint(method, residual -> new AcceleratedSweep(PlaneResidual.required(residual)));
            case MINIMAL_RESIDUAL ->
                new FixedPoint(method, residual -> new LeastSquaresSweep(PlaneResidual.required(residual)));
            case CERTIFIED -> new CertifiedStep(FIXED_POINT.create(method));
        };
    }
}
