package rankone.analysis;

import java.util.ArrayList;
import java.util.List;
import rankone.greedy.Run;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.problem.Norm;
import rankone.problem.plane.DenseResidual;
import rankone.problem.plane.PlaneProblem;

/** Compares one run with the exact solution, term by term, at O(d²) for each pure term. Only one thread may use it. */
final class Analyser {
    private static final double MARGIN = 1.05;

    private final Reference reference;
    private final PlaneProblem problem;
    private final Triplets triplets;
    private final DenseResidual residual;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final boolean[] everMissed;
    private final int[] matches;
    private Shares shares;
    private double smallestTerm = Double.POSITIVE_INFINITY;

    Analyser(Reference reference) {
        this.reference = reference;
        problem = reference.problem();
        triplets = reference.triplets();
        residual = new DenseResidual(problem, Norm.FROBENIUS);
        shares = new Shares(triplets);
        everMissed = new boolean[triplets.count()];
        matches = new int[triplets.count()];
        comparisons.add(compare(0));
    }

    /** The analysis of a snapshot, which must extend the last one given. */
    Analysis follow(Run run) {
        for (int n = comparisons.size(); n <= run.length(); n++) {
            Term term = run.term(n);
            run.advance(residual, n);
            if (run.isPure()) {
                shares.add(term.product());
            } else {
                shares = new Shares(triplets);
                run.approximation(n).forEach(shares::add);
            }
            smallestTerm = Math.min(smallestTerm, term.norm());
            int first = triplets.match(term.product());
            comparisons.add(
                    compare(first < 0 ? 0 : 1 + first + Math.min(matches[first]++, triplets.multiplicity(first) - 1)));
        }
        return new Analysis(
                run, reference, problem.hasEnergy() ? reference.energyNorm() : Double.NaN, List.copyOf(comparisons));
    }

    private Comparison compare(int triplet) {
        Matrix difference = reference.solution().plus(-1, residual.approximation());
        double energyError = problem.hasEnergy() ? difference.rootOfInner(residual.values()) : Double.NaN;
        double valueError = ratio(difference.norm(), reference.solution().norm());
        double error = reference.inEnergy() ? ratio(energyError, reference.energyNorm()) : valueError;
        double[] captured = shares.values();
        List<TripletState> states = new ArrayList<>();
        for (int k = 0; k < captured.length; k++) {
            states.add(judge(k, captured[k], valueError));
        }
        return new Comparison(error, valueError, energyError, triplet, captured, List.copyOf(states));
    }

    static double ratio(double error, double size) {
        return size == 0 ? 0 : error / size;
    }

    private TripletState judge(int k, double share, double valueError) {
        if (Comparison.isFound(share)) {
            return everMissed[k] ? TripletState.LATE : TripletState.FOUND;
        }
        // With strong advection this rule raises false alarms, so there only the end of the run is judged.
        boolean missed = problem.hasEnergy() && isPassedOver(triplets.norm(k), share, smallestTerm);
        everMissed[k] |= missed;
        if (missed) {
            return TripletState.MISSED;
        }
        return share > 1 || (share < -1 && valueError > 1) ? TripletState.OVERSHOT : TripletState.NOT_REACHED;
    }

    /** Whether what is left of a triplet is clearly larger than a term that was accepted in its place. */
    static boolean isPassedOver(double norm, double share, double smallestTerm) {
        return (1 - share) * norm > MARGIN * smallestTerm;
    }
}
