package rankone.analysis;

import java.util.ArrayList;
import java.util.List;
import rankone.greedy.Run;
import rankone.greedy.Term;

/** Follows what becomes of each triplet in one run, term by term. Only one thread may use it. */
public final class TripletTracker {
    private static final double MARGIN = 1.05;

    private final Triplets triplets;
    private final boolean[] everMissed;
    private final int[] matches;
    private Shares shares;
    private double smallestTerm = Double.POSITIVE_INFINITY;

    public TripletTracker(Triplets triplets) {
        this.triplets = triplets;
        shares = new Shares(triplets);
        everMissed = new boolean[triplets.count()];
        matches = new int[triplets.count()];
    }

    /** Makes the comparison after n terms, from its errors. It must be asked for each n from 0, in order. */
    public Comparison compare(Run run, int n, double error, double valueError, double energyError) {
        int triplet = n == 0 ? 0 : take(run, n);
        double[] captured = shares.values();
        List<TripletState> states = new ArrayList<>();
        for (int k = 0; k < captured.length; k++) {
            states.add(judge(k, captured[k], valueError, run.problem().hasEnergy()));
        }
        return new Comparison(error, valueError, energyError, triplet, captured, List.copyOf(states));
    }

    /** Takes note of term n, and returns the triplet that it is, from 1, or else 0. */
    private int take(Run run, int n) {
        Term term = run.term(n);
        if (run.isPure()) {
            shares.add(term.product());
        } else {
            shares = new Shares(triplets);
            run.approximation(n).forEach(shares::add);
        }
        smallestTerm = Math.min(smallestTerm, term.norm());
        int first = triplets.match(term.product());
        return first < 0 ? 0 : 1 + first + Math.min(matches[first]++, triplets.multiplicity(first) - 1);
    }

    private TripletState judge(int k, double share, double valueError, boolean hasEnergy) {
        if (Comparison.isFound(share)) {
            return everMissed[k] ? TripletState.LATE : TripletState.FOUND;
        }
        // With strong advection this rule raises false alarms, so there only the end of the run is judged.
        boolean missed = hasEnergy && isPassedOver(triplets.norm(k), share, smallestTerm);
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
