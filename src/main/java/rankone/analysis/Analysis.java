package rankone.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.greedy.Term;

/**
 * The comparison of a run with the exact solution, for each n from 0. The reference is null where G is not formed as a
 * matrix, and the triplets are null where they are not known.
 */
public record Analysis(
        Run run,
        @Nullable Reference reference,
        @Nullable Triplets triplets,
        double energyNorm,
        List<Comparison> comparisons) {
    /** Makes an analysis from the errors ‖G − Uₙ‖ in the energy norm alone, for each n from 0. */
    public static Analysis ofErrors(Run run, List<Double> errors) {
        return new Analysis(
                run,
                null,
                null,
                errors.get(0),
                errors.stream()
                        .map(error -> {
                            double relative = Analyser.ratio(error, errors.get(0));
                            return new Comparison(relative, relative, error, 0, new double[0], List.of());
                        })
                        .toList());
    }

    /** Whether relative errors are in the energy norm, and not the Frobenius norm. */
    public boolean inEnergy() {
        return reference == null ? triplets == null : reference.inEnergy();
    }

    /** The least errors that n terms could have, if they are known. Where G is a sum of known triplets, those are the best terms. */
    public Optional<BestErrors> best() {
        return reference != null
                ? reference.best().get()
                : Optional.ofNullable(triplets).flatMap(BestErrors::ofTriplets);
    }

    /** The energy of the exact solution; NaN without an energy. */
    public double referenceEnergy() {
        return -energyNorm * energyNorm / 2;
    }

    public Comparison at(int n) {
        return comparisons.get(n);
    }

    /**
     * The analysis of the start of this run, in which a triplet is only found or not yet found. It does not tell which
     * are late or missed.
     */
    public Analysis concealing(Run start) {
        return new Analysis(
                start,
                reference,
                triplets,
                energyNorm,
                comparisons.subList(0, start.length() + 1).stream()
                        .map(each -> new Comparison(
                                each.error(),
                                each.valueError(),
                                each.energyError(),
                                each.triplet(),
                                each.shares(),
                                each.states().stream()
                                        .map(state -> state == TripletState.FOUND || state == TripletState.LATE
                                                ? TripletState.FOUND
                                                : TripletState.NOT_REACHED)
                                        .toList()))
                        .toList());
    }

    /** The last relative error. */
    public double error() {
        return at(run.length()).error();
    }

    /** The state of each triplet after n terms. At the end of the run, why it stopped counts too. */
    public List<TripletState> states(int n) {
        List<TripletState> states = new ArrayList<>(at(n).states());
        boolean stalled = run.stop() == Stop.STALLED && !run.atRoundOff() && !run.collapsed();
        if (triplets == null || n < run.length() || !(stalled || run.stop() == Stop.INCREMENT)) {
            return states;
        }
        double smallest = run.terms().stream().mapToDouble(Term::norm).min().orElse(Double.POSITIVE_INFINITY);
        for (int k = 0; k < states.size(); k++) {
            if (states.get(k) == TripletState.NOT_REACHED
                    && (stalled || TripletTracker.isPassedOver(triplets.norm(k), at(n).shares()[k], smallest))) {
                states.set(k, TripletState.MISSED);
            }
        }
        return states;
    }

    /** The term since which Uₙ has held triplet k, counted from 0; or 0 if it does not hold it. */
    public int takenBy(int k, int n) {
        int first = n + 1;
        while (first > 1 && at(first - 1).holds(k)) {
            first--;
        }
        return first > n ? 0 : first;
    }

    /** The triplets, counted from 1, that are in this state at the end. */
    public List<Integer> triplets(TripletState state) {
        List<TripletState> states = states(run.length());
        return IntStream.range(0, states.size())
                .filter(k -> states.get(k) == state)
                .mapToObj(k -> k + 1)
                .toList();
    }
}
