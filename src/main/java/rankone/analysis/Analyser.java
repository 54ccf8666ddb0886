package rankone.analysis;

import java.util.ArrayList;
import java.util.List;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.problem.Norm;
import rankone.problem.plane.DenseResidual;
import rankone.problem.plane.PlaneProblem;

/** Compares one run with the exact solution, term by term, at O(d²) for each pure term. Only one thread may use it. */
final class Analyser {
    private final Reference reference;
    private final PlaneProblem problem;
    private final DenseResidual residual;
    private final TripletTracker tracker;
    private final List<Comparison> comparisons = new ArrayList<>();

    Analyser(Reference reference) {
        this.reference = reference;
        problem = reference.problem();
        residual = new DenseResidual(problem, Norm.FROBENIUS);
        tracker = new TripletTracker(reference.triplets());
    }

    /** The analysis of a snapshot, which must extend the last one given. */
    Analysis follow(Run run) {
        for (int n = comparisons.size(); n <= run.length(); n++) {
            if (n > 0) {
                run.advance(residual, n);
            }
            Matrix difference = reference.solution().plus(-1, residual.approximation());
            double energyError = problem.hasEnergy() ? difference.rootOfInner(residual.values()) : Double.NaN;
            double valueError = ratio(difference.norm(), reference.solution().norm());
            double error = reference.inEnergy() ? ratio(energyError, reference.energyNorm()) : valueError;
            comparisons.add(tracker.compare(run, n, error, valueError, energyError));
        }
        return new Analysis(
                run,
                reference,
                reference.triplets(),
                problem.hasEnergy() ? reference.energyNorm() : Double.NaN,
                List.copyOf(comparisons));
    }

    static double ratio(double error, double size) {
        return size == 0 ? 0 : error / size;
    }
}
