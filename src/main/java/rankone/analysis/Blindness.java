package rankone.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Lazy;
import rankone.Numbers;
import rankone.greedy.Run;
import rankone.linalg.Vectors;

/**
 * A triplet along which the seed has no component, and what came of that.
 *
 * @param triplet counted from 1
 * @param term the term that took it all the same; 0 if none did
 * @param rescue what put the component back, if the triplet was taken
 * @param afterOneSweep the size of that component after the first sweep of the first step; 0 if round-off explains it
 */
public record Blindness(int triplet, TripletState state, int term, Optional<Rescue> rescue, double afterOneSweep) {
    /** A smaller component of a unit seed counts as zero, because it is the round-off of the singular vectors. */
    public static final double ZERO = 1e-13;

    private static final double MIXED = 1e-10;

    /** Why a blind seed finds a triplet. */
    public enum Rescue {
        /** The leak δ gave the seed a component after all. */
        LEAK,
        /** The operator does not keep the vₖ apart. */
        MIXING,
        ROUND_OFF
    }

    /**
     * The triplets that a run's seed is blind to. The analysis must have triplets.
     *
     * @param seed the components of the first step's seed
     * @param blinded the triplets, from 1, that every seed was made blind to
     * @param leaks whether a component δ was then put back
     */
    public static List<Blindness> of(Analysis analysis, double[] seed, List<Integer> blinded, boolean leaks) {
        Triplets triplets = Objects.requireNonNull(analysis.triplets());
        Reference reference = analysis.reference();
        boolean mixes = reference != null && !reference.problem().operator().isIdentity();
        Run run = analysis.run();
        List<TripletState> states = analysis.states(run.length());
        Lazy<FirstSweep> swept = new Lazy<>(() -> FirstSweep.of(run, triplets));
        double zero = ZERO * Vectors.norm(seed);
        return IntStream.range(0, states.size())
                .filter(k -> blinded.contains(k + 1) || Math.abs(seed[k]) <= zero)
                .mapToObj(k -> {
                    int term = analysis.takenBy(k, run.length());
                    boolean leaked = blinded.contains(k + 1) && leaks;
                    double component = leaked || (mixes && swept.get().isBeyondRoundOff(k))
                            ? swept.get().component(k)
                            : 0;
                    Rescue rescue = leaked ? Rescue.LEAK : component > MIXED ? Rescue.MIXING : Rescue.ROUND_OFF;
                    return new Blindness(
                            k + 1, states.get(k), term, term > 0 ? Optional.of(rescue) : Optional.empty(), component);
                })
                .toList();
    }

    /**
     * Picks the blindness that most needs explaining: the first with a missed triplet, or else the first that was
     * rescued, or else the first.
     */
    public static Optional<Blindness> mostImportant(List<Blindness> all) {
        return all.stream()
                .min(Comparator.comparingInt(blind -> blind.state == TripletState.MISSED ? 0 : blind.term > 0 ? 1 : 2));
    }

    /** Whether s still has next to nothing of the triplet after a sweep. Otherwise the seed's zero explains nothing. */
    public boolean staysBlind() {
        return afterOneSweep <= MIXED;
    }

    /** Says in a short sentence what came of a triplet that was not missed. */
    public String summary() {
        String how = rescue.map(why -> switch (why) {
                    case LEAK -> "the leak δ let the run find it";
                    case MIXING -> "mixing let the run find it";
                    case ROUND_OFF -> "round-off let the run find it";
                })
                .orElse("the run ended before σ" + Numbers.subscript(triplet) + " was due");
        return "The seed is blind to v" + Numbers.subscript(triplet) + ", but " + how + ".";
    }

    /** Says what came of the triplet and why, for someone who has just made the seed blind. */
    public String explanation() {
        if (rescue.isEmpty()) {
            return summary();
        }
        String v = "v" + Numbers.subscript(triplet);
        return "The seed is blind to " + v + ", yet term " + term + " took σ" + Numbers.subscript(triplet) + ". "
                + switch (rescue.get()) {
                    case LEAK -> "The leak δ put a little of " + v + " back, and each sweep magnified it.";
                    case MIXING ->
                        "This is mixing: after one sweep, the component of s along " + v + " is already "
                                + Numbers.typeset(afterOneSweep, 2) + ".";
                    case ROUND_OFF ->
                        "Round-off put a trace of " + v
                                + " back, and each sweep magnified it until it was the largest part.";
                };
    }
}
