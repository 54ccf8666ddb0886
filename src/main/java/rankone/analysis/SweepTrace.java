package rankone.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.greedy.Candidate;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneResidual;

/**
 * A record of one step, with the state after each sweep.
 *
 * @param components for the seed and each sweep, the components of s along the vₖ; empty without triplets
 * @param changes for each sweep, the relative change of the term
 * @param rho the second-order test of the term; NaN if it does not apply or the step has not settled
 */
public record SweepTrace(List<double[]> components, List<Double> changes, Candidate end, double rho) {
    /** Records step n of a run, for at most this many sweeps. It may be the step after the run's last term. */
    public static SweepTrace of(Run run, int n, int sweeps, @Nullable Triplets triplets) {
        List<double[]> components = new ArrayList<>();
        List<Double> changes = new ArrayList<>();
        if (triplets != null) {
            components.add(triplets.alongV(run.replay().seed(n)));
        }
        Residual before = run.residualAfter(n - 1);
        Candidate end = run.replay().step(before, n, sweeps, (sweep, amplitude, factors, change) -> {
            changes.add(change);
            if (triplets != null) {
                components.add(triplets.alongV(factors[1]));
            }
        });
        double rho = Double.NaN;
        if (before instanceof PlaneResidual plane
                && plane.problem().hasEigenbases()
                && end.settled()
                && end.product().amplitude() > 0
                && run.replay().method().step() != StepKind.MINIMAL_RESIDUAL) {
            rho = SecondOrder.of(plane, end.product());
        }
        return new SweepTrace(components, changes, end, rho);
    }
}
