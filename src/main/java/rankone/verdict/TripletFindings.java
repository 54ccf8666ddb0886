package rankone.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Blindness;
import rankone.analysis.Comparison;
import rankone.analysis.TripletState;
import rankone.analysis.Triplets;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.linalg.Vectors;

/** Finds the singular triplets of G that a run missed or took late, and why it did. */
final class TripletFindings {
    private static final int MOST_NAMED = 3;

    private final Evidence evidence;
    private final SeedChecks seeds;
    private final Analysis analysis;
    private final Triplets triplets;
    private final Run run;

    /** ‖G‖, as the root of the sum of all σ². */
    private final double size;

    private TripletFindings(Evidence evidence, SeedChecks seeds, Analysis analysis, Triplets triplets) {
        this.evidence = evidence;
        this.seeds = seeds;
        this.analysis = analysis;
        this.triplets = triplets;
        run = evidence.run();
        size = Vectors.norm(IntStream.range(0, triplets.count())
                .mapToDouble(triplets::sigma)
                .toArray());
    }

    static List<Finding> of(Evidence evidence, SeedChecks seeds) {
        Analysis analysis = evidence.analysis();
        Triplets triplets = analysis == null ? null : analysis.triplets();
        if (analysis == null || triplets == null) {
            return List.of();
        }
        TripletFindings findings = new TripletFindings(evidence, seeds, analysis, triplets);
        return Stream.of(findings.missed(), findings.late(), findings.blind())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Finding> missed() {
        List<Integer> missed = analysis.triplets(TripletState.MISSED);
        Optional<Blindness> blind = missed.isEmpty() ? Optional.empty() : blindTo(missed.get(0));
        Comparison last = analysis.at(run.length());
        double share = Vectors.norm(missed.stream()
                .mapToDouble(k -> (1 - last.shares()[k - 1]) * triplets.sigma(k - 1) / size)
                .toArray());
        if (missed.isEmpty() || (share <= Accuracy.NOTABLE && blind.isEmpty())) {
            return Optional.empty();
        }
        String what = (missed.size() == 1
                        ? names("σ", missed) + " = " + Numbers.rounded(triplets.sigma(missed.get(0) - 1), 3) + " was"
                        : names("σ", missed) + " were")
                + " missed";
        Optional<Cause> cause = whyPassedOver(missed.get(0));
        String sentence = what + cause.map(known -> ", because " + known.clause).orElse("") + ".";
        // A miss is the fault only if it makes up much of a large error, and is no mere sign of another fault.
        boolean toBlame = !evidence.accuracy().isGood() && share > last.valueError() / 2 && cause.isPresent();
        String weight = evidence.accuracy().isGood()
                ? " That is only " + Numbers.percent(share) + " of G, too little to matter."
                : "";
        return Optional.of(new Finding(
                Finding.Kind.MISSED_TRIPLET,
                toBlame ? evidence.accuracy().toneOfFault() : Tone.GOOD,
                sentence + weight,
                cause.map(Cause::explanation).orElse(""),
                "triplets",
                cause.map(Cause::advice).orElse(List.of())));
    }

    private Optional<Finding> late() {
        List<Integer> late = analysis.triplets(TripletState.LATE).stream()
                .filter(k -> triplets.sigma(k - 1) > Accuracy.NOTABLE * size)
                .toList();
        if (late.isEmpty()) {
            return Optional.empty();
        }
        int first = late.get(0);
        Optional<Blindness> blind = blindTo(first);
        Optional<Cause> cause = blind.isPresent() ? Optional.empty() : whyPassedOver(first);
        String detail = blind.map(Blindness::explanation)
                .or(() -> cause.map(Cause::explanation))
                .orElse("");
        // In two dimensions a late triplet is a detail. In more it is what the run is about.
        String because = cause.filter(known -> run.problem().order() > 2)
                .map(known -> ", because " + known.clause)
                .orElse("");
        return Optional.of(Finding.of(
                        Finding.Kind.LATE_TRIPLET,
                        Tone.GOOD,
                        names("σ", late) + " came late" + because + ".",
                        "triplets")
                .withDetail(detail));
    }

    /** A blind seed whose triplet was not missed. */
    private Optional<Finding> blind() {
        return Blindness.mostImportant(evidence.blindness())
                .filter(blind -> blind.state() != TripletState.MISSED)
                .map(blind -> Finding.of(Finding.Kind.BLIND_SEED, Tone.GOOD, blind.summary(), "seed")
                        .withDetail(blind.explanation()));
    }

    /**
     * Why a triplet was passed over.
     *
     * @param clause completes "…, because"
     */
    private record Cause(String clause, String explanation, List<Advice> advice) {}

    /** The cause for triplet k, counted from 1. It is empty if no cause passes its check. */
    private Optional<Cause> whyPassedOver(int k) {
        String sigma = "σ" + Numbers.subscript(k);
        String v = "v" + Numbers.subscript(k);
        if (staysBlindTo(k)) {
            List<Integer> unseen = Stream.concat(
                            Stream.of(k),
                            analysis.triplets(TripletState.MISSED).stream().filter(this::staysBlindTo))
                    .distinct()
                    .toList();
            return Optional.of(new Cause(
                    "the seed is blind to " + names("v", unseen),
                    "The seed is blind to " + v + ", and " + sigma
                            + " is missed. A sweep can only grow the components that the seed already has.",
                    List.of(Advice.OTHER_SEED)));
        }
        if (seeds.isFixed() && triplets.equalsAnEarlierOne(k - 1)) {
            return Optional.of(new Cause(
                    "equal σ need different seeds, and every step starts from the same one",
                    "Among triplets with equal σ the sweeps keep the direction of the seed. One term takes that direction, and the same seed then finds nothing of the rest.",
                    List.of(Advice.OTHER_SEED)));
        }
        Optional<Cause> tie = run.problem().order() > 2 && seeds.isFixed() ? tie(k) : Optional.empty();
        if (tie.isPresent()) {
            return tie;
        }
        Optional<Cause> leaning =
                run.problem().order() > 2 ? firstPassedOver(k).flatMap(n -> leaning(n, k)) : Optional.empty();
        if (leaning.isPresent()) {
            return leaning;
        }
        if (run.problem().order() > 2 && seeds.causedTheStall() && isOutdoneByRoundOff(k)) {
            return Optional.of(new Cause(
                    "the seed leans toward triplets that are taken already",
                    "The seed leans so far toward triplets that are taken already that their round-off draws the sweeps more than "
                            + sigma + " does.",
                    List.of(Advice.OTHER_SEED)));
        }
        if (seeds.causedTheStall()) {
            return Optional.of(new Cause(
                    "the seed is at right angles to all that is left of F",
                    "What is left of F after " + Numbers.count(run.length(), "term")
                            + " is at right angles to the seed, so the first sweep of the next step gives zero.",
                    List.of(Advice.OTHER_SEED)));
        }
        return firstPassedOver(k).flatMap(n -> whyLesserTerm(n, k));
    }

    /** In three or more dimensions: whether the seed lies on the border between triplet k and another, so that a term took part of both. */
    private Optional<Cause> tie(int k) {
        double[] components = triplets.alongV(run.replay().seed(1));
        double own = triplets.pull(k - 1, components[k - 1]);
        Comparison last = analysis.at(run.length());
        return IntStream.rangeClosed(1, triplets.count())
                .filter(other -> other != k
                        && last.states().get(k - 1) == TripletState.MISSED
                        && last.shares()[k - 1] > 1e-6
                        && Math.abs(triplets.pull(other - 1, components[other - 1]) - own) < 1e-12 * own)
                .mapToObj(other -> names("σ", List.of(Math.min(k, other), Math.max(k, other))))
                .findFirst()
                .map(both -> new Cause(
                        "the seed draws the sweeps to " + both + " exactly alike",
                        "The seed lies exactly on the border between " + both
                                + ". So one term is a blend of both, and the same seed finds nothing of what that leaves.",
                        List.of(Advice.OTHER_SEED)));
    }

    /** Whether the round-off that a found triplet leaves can draw the sweeps more than triplet k does. */
    private boolean isOutdoneByRoundOff(int k) {
        double[] components = triplets.alongV(run.replay().seed(run.length() + 1));
        return IntStream.range(0, triplets.count())
                .filter(analysis.at(run.length())::holds)
                .anyMatch(found ->
                        1e-12 * triplets.pull(found, components[found]) > triplets.pull(k - 1, components[k - 1]));
    }

    /** The first term after which triplet k counted as missed. */
    private Optional<Integer> firstPassedOver(int k) {
        return IntStream.rangeClosed(1, run.length())
                .filter(n -> analysis.at(n).states().get(k - 1) == TripletState.MISSED)
                .boxed()
                .findFirst();
    }

    /** In three or more dimensions: whether term n settled on a lesser triplet than k, which another seed would have passed by. */
    private Optional<Cause> leaning(int n, int k) {
        int taken = analysis.at(n).triplet();
        if (taken <= k || seeds.whyLesser(n, triplets.v(k - 1)) != SeedChecks.LesserTerm.SEED) {
            return Optional.empty();
        }
        String lesser = "σ" + Numbers.subscript(taken);
        String greater = "σ" + Numbers.subscript(k);
        double[] components = triplets.alongV(run.replay().seed(n));
        // The rule is for one seed in all directions. A random seed is another in each.
        String rule = seeds.isFixed()
                ? " A term goes to the triplet with the largest σ·|component|"
                        + (run.problem().order() == 3
                                ? ""
                                : Numbers.superscript(run.problem().order() - 2)) + ", and that is "
                        + Numbers.typeset(
                                triplets.pull(taken - 1, components[taken - 1])
                                        / triplets.pull(k - 1, components[k - 1]),
                                3)
                        + " times as large for " + lesser + " as for " + greater + "."
                : " In " + run.problem().order()
                        + " dimensions every triplet is a local minimum, so the sweeps stayed there.";
        return Optional.of(new Cause(
                "the seed leaned toward the lesser " + lesser,
                "The seed of term " + n + " leaned toward " + lesser + "." + rule,
                List.of(Advice.OTHER_SEED)));
    }

    /** Why term n, which is smaller than what was left of triplet k, was taken before it. */
    private Optional<Cause> whyLesserTerm(int n, int k) {
        StepKind step = run.replay().method().step();
        if (step != StepKind.FIXED_POINT && step != StepKind.ACCELERATED) {
            return Optional.empty();
        }
        String v = "v" + Numbers.subscript(k);
        return switch (seeds.whyLesser(n, triplets.v(k - 1))) {
            case TOO_FEW_SWEEPS ->
                Optional.of(new Cause(
                        "the sweeps of term " + n + " ended too soon",
                        "Term " + n + " was accepted after "
                                + Numbers.count(run.term(n).sweeps(), "sweep")
                                + ". With more sweeps, the same seed leads to a larger term.",
                        List.of(Advice.MORE_SWEEPS, Advice.OTHER_SEED)));
            case SEED ->
                Optional.of(new Cause(
                        "from this seed the sweeps of term " + n + " settled on a lesser term",
                        "From this seed the sweeps of term " + n + " settled on a lesser term. From " + v
                                + " they find a larger one.",
                        List.of(Advice.OTHER_SEED)));
            case NONE -> Optional.empty();
        };
    }

    private boolean staysBlindTo(int k) {
        return blindTo(k).filter(Blindness::staysBlind).isPresent();
    }

    private Optional<Blindness> blindTo(int k) {
        return evidence.blindness().stream()
                .filter(blind -> blind.triplet() == k)
                .findFirst();
    }

    /** Such as "σ₁, σ₂, σ₄ and 3 more". */
    private static String names(String letter, List<Integer> numbers) {
        List<String> names = new ArrayList<>(numbers.stream()
                .limit(MOST_NAMED)
                .map(k -> letter + Numbers.subscript(k))
                .toList());
        if (numbers.size() > MOST_NAMED) {
            names.add(numbers.size() - MOST_NAMED + " more");
        }
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }
}
