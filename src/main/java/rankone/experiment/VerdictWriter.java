package rankone.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Limits;
import rankone.Numbers;
import rankone.analysis.Assessment;
import rankone.analysis.Blindness;
import rankone.analysis.Triplets;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.Term;
import rankone.greedy.UpdateKind;

/** Words the verdict of a result. A false stop is called one. */
final class VerdictWriter {
    private static final int NAMED = 3;
    /** The errors of an output up to which a run has done well, and past which it has failed. */
    private static final double GOOD = 0.02;

    private static final double FAILED = 0.1;

    private final Result result;
    private final Experiment experiment;
    private final Run run;
    private final String terms;
    private final String residual;
    /** What puts the discrete problem, or our knowledge of the error, in doubt. */
    private final List<String> doubts;

    VerdictWriter(Result result) {
        this.result = result;
        experiment = result.experiment();
        run = result.run();
        BuiltProblem built = result.prepared().built();
        doubts = Stream.concat(
                        result.prepared().notes().stream().filter(Note::warning).map(Note::text),
                        built
                                .exact()
                                .whyWithheld()
                                .filter(any -> experiment.get(Settings.REFERENCE) != ReferenceMode.OFF)
                                .stream())
                .toList();
        terms = Numbers.count(run.length(), "term");
        residual = (experiment.get(Settings.RELATIVE) ? "relative residual " : "residual ")
                + Numbers.rounded(run.residual(), 2);
    }

    Verdict write() {
        Stop stop = run.stop();
        if (stop == null) {
            return verdict(Verdict.Tone.NEUTRAL, terms + " so far" + ending(), null);
        }
        boolean missed = !result.missed().isEmpty();
        if (result.assessment().isPresent()
                && !missed
                && (stop.metRule() || stop == Stop.MAX_TERMS || run.atRoundOff())) {
            return assessed(result.assessment().get(), stop);
        }
        return switch (stop) {
            case RESIDUAL ->
                run.length() == 0 ? empty() : met("Converged in " + terms, "Reached ε after " + terms, missed);
            case INCREMENT -> met("Stopped after " + terms + " on a small increment", missed);
            case MAX_TERMS ->
                verdict(
                        Verdict.Tone.WARNING,
                        "Not converged at the limit of " + terms
                                + (missed ? ", and " + missedClause() : ": " + residual + errorClause() + "."),
                        missed ? betterSeed() : run.problem().hasEnergy() ? null : betterMethod());
            case STALLED ->
                run.atRoundOff()
                        ? verdict(
                                Verdict.Tone.WARNING,
                                "Reached round-off after " + terms + ", with " + residual + ": ε = "
                                        + experiment.text(Settings.TOLERANCE) + " is too small to reach"
                                        + (run.residual() > 1e-6 * run.residual(0)
                                                ? " with so ill-conditioned an operator."
                                                : "."),
                                null)
                        : run.collapsed()
                                ? verdict(
                                        Verdict.Tone.BAD,
                                        "Stalled after " + terms
                                                + ": the fixed point collapsed to zero, as it can when the operator is not definite. The "
                                                + residual + " is left.",
                                        leastSquares())
                                : verdict(
                                        Verdict.Tone.BAD,
                                        "Stalled after " + terms + ", as the next came out zero"
                                                + (missed ? ", and " + missedClause() : ": " + residual + "."),
                                        betterSeed());
            case DIVERGED ->
                run.blewUp()
                        ? verdict(
                                Verdict.Tone.BAD,
                                "Diverged after " + terms + ": the residual grew from "
                                        + Numbers.rounded(run.residual(0), 2) + " to "
                                        + Numbers.rounded(run.residual(), 2) + ".",
                                betterMethod())
                        : verdict(
                                Verdict.Tone.BAD,
                                "Diverged after " + terms + ": the next term met a singular system.",
                                betterMethod());
            case CANCELLED -> verdict(Verdict.Tone.NEUTRAL, "Cancelled after " + terms + ending(), null);
        };
    }

    /** Such a problem is run for a number of terms, and judged by what it is solved for. */
    private Verdict assessed(Assessment assessment, Stop stop) {
        boolean good = assessment.error() <= GOOD;
        String start = stop == Stop.RESIDUAL && good && doubts.isEmpty()
                ? "Converged in " + terms + ". "
                : !(assessment.error() <= FAILED) ? "Failed, after " + terms + ". " : "Stopped after " + terms + ". ";
        Verdict.Remedy more = stop == Stop.MAX_TERMS
                ? new Verdict.Remedy(
                        "twice the terms", Change.of(Settings.MAX_TERMS, Math.min(Limits.TERMS, 2 * run.length())))
                : new Verdict.Remedy(
                        "a tighter tolerance",
                        Change.of(Settings.TOLERANCE, Numbers.round(experiment.get(Settings.TOLERANCE) / 100, 2)));
        return verdict(
                good && doubts.isEmpty()
                        ? Verdict.Tone.GOOD
                        : assessment.error() <= FAILED ? Verdict.Tone.WARNING : Verdict.Tone.BAD,
                start + assessment.sentence(),
                good || run.atRoundOff()
                        ? null
                        : experiment.isPlane() && experiment.get(Settings.ALGORITHM) != UpdateKind.SUBSPACE
                                ? betterMethod()
                                : assessment.error() <= FAILED || stop != Stop.MAX_TERMS ? more : null);
    }

    private Verdict empty() {
        if (run.residual() == 0 && !doubts.isEmpty()) {
            return verdict(Verdict.Tone.WARNING, "No term was taken.", null);
        }
        return run.residual() == 0
                ? verdict(Verdict.Tone.GOOD, "F is zero, so G is zero and no term is needed.", null)
                : verdict(
                        Verdict.Tone.WARNING,
                        "No term was taken: the " + residual + " of U = 0 is already within ε.",
                        experiment.get(Settings.RELATIVE)
                                ? null
                                : new Verdict.Remedy("a relative tolerance", Change.of(Settings.RELATIVE, true)));
    }

    private Verdict met(String start, boolean missed) {
        return met(start, start, missed);
    }

    /** {@code guarded} takes the place of {@code start} if the program knows that the result is not what it seems. */
    private Verdict met(String start, String guarded, boolean missed) {
        if (missed) {
            return verdict(Verdict.Tone.BAD, start + ending(), betterSeed());
        }
        Optional<Shortfall> shortfall = run.length() == 0 ? Optional.empty() : Shortfall.of(result);
        if (shortfall.isPresent()) {
            return verdict(
                    Verdict.Tone.WARNING,
                    guarded + ", but " + shortfall.get().clause(),
                    shortfall.get().remedy());
        }
        boolean plain = result.late().isEmpty() && run.unsettled() == 0 && doubts.isEmpty();
        // This stop says nothing of the residual, which may look alarming when the error is small.
        boolean byError = run.stop() == Stop.INCREMENT && result.error().isPresent();
        return verdict(
                plain ? Verdict.Tone.GOOD : Verdict.Tone.WARNING,
                (doubts.isEmpty() ? start : guarded)
                        + (byError ? ": error " + Numbers.percent(result.error().getAsDouble()) + "." : ending()),
                null);
    }

    private String ending() {
        return result.missed().isEmpty() ? ": " + residual + "." : ", but " + missedClause();
    }

    private String errorClause() {
        return result.error().isPresent()
                ? ", error " + Numbers.percent(result.error().getAsDouble())
                : "";
    }

    private String missedClause() {
        List<Integer> missed = result.missed();
        Triplets triplets = result.prepared().built().exact().reference().triplets();
        String which = missed.size() == 1
                ? names(missed) + " = " + Numbers.rounded(triplets.sigma(missed.get(0) - 1), 3) + " was"
                : names(missed) + " were";
        return which + " missed: the error is still "
                + Numbers.percent(result.error().orElseThrow()) + ".";
    }

    private static String names(List<Integer> triplets) {
        List<String> names = new ArrayList<>(triplets.stream()
                .limit(NAMED)
                .map(k -> "σ" + Numbers.subscript(k))
                .toList());
        if (triplets.size() > NAMED) {
            names.add(triplets.size() - NAMED + " more");
        }
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }

    private Verdict verdict(Verdict.Tone tone, String sentence, Verdict.@Nullable Remedy offered) {
        Verdict.Remedy remedy =
                offered == null || experiment.with(offered.change()).equals(experiment) ? null : offered;
        StringBuilder text = new StringBuilder(sentence);
        if (!result.late().isEmpty()) {
            text.append(' ').append(names(result.late())).append(" came late.");
        }
        if (run.stop() != null && result.missed().isEmpty()) {
            Blindness.chief(result.blindness())
                    .ifPresent(blind -> blind.rescue()
                            .ifPresent(why -> text.append(" The seed is blind to ")
                                    .append("v" + Numbers.subscript(blind.triplet()))
                                    .append(why == Blindness.Rescue.LEAK ? ", but the " : ", but ")
                                    .append(Codec.word(why))
                                    .append(" rescued it.")));
        }
        // Where the output is judged, few sweeps a term are the method and no fault.
        if (run.unsettled() > 0 && result.assessment().isEmpty()) {
            text.append(" The fixed point did not settle for ")
                    .append(Numbers.count(run.unsettled(), "term"))
                    .append('.');
        }
        long open = run.terms().stream()
                .map(Term::certificate)
                .filter(proof -> proof != null && !proof.isClosed())
                .count();
        if (open > 0) {
            text.append(" The certificate of ")
                    .append(Numbers.count(open, "term"))
                    .append(" did not close.");
        }
        // The sentence about a missed triplet stands alone; its remedy is offered beside it.
        if (remedy != null && result.missed().isEmpty()) {
            text.append(" Try ").append(remedy.what()).append('.');
        }
        if (tone == Verdict.Tone.BAD && !sentence.startsWith("Failed")) {
            result.assessment().ifPresent(known -> text.append(' ').append(known.sentence()));
        }
        if (run.stop() != null) {
            doubts.forEach(doubt -> text.append(' ').append(doubt));
        }
        return new Verdict(tone, text.toString(), Optional.ofNullable(remedy));
    }

    private Verdict.@Nullable Remedy betterMethod() {
        UpdateKind update = experiment.get(Settings.ALGORITHM);
        if (!experiment.isPlane()) {
            return update == UpdateKind.PURE
                    ? new Verdict.Remedy(
                            "the orthogonal algorithm", Change.of(Settings.ALGORITHM, UpdateKind.ORTHOGONAL))
                    : null;
        }
        boolean singular = run.stop() == Stop.DIVERGED && !run.blewUp();
        if (update != UpdateKind.SUBSPACE && !singular) {
            return new Verdict.Remedy("the subspace update", Change.of(Settings.ALGORITHM, UpdateKind.SUBSPACE));
        }
        return leastSquares();
    }

    private Verdict.@Nullable Remedy leastSquares() {
        return experiment.isPlane()
                ? new Verdict.Remedy(
                        experiment.get(Settings.STEP) == StepKind.MINIMAL_RESIDUAL
                                ? "the pure algorithm"
                                : "the minimal-residual step",
                        Change.of(Settings.STEP, StepKind.MINIMAL_RESIDUAL).and(Settings.ALGORITHM, UpdateKind.PURE))
                : null;
    }

    private Verdict.@Nullable Remedy betterSeed() {
        if (!experiment.hasRandomSeed()) {
            return new Verdict.Remedy("a random seed", new SeedChoice.Drawn(true).alone());
        }
        return experiment.get(Settings.BLIND).isEmpty()
                ? betterMethod()
                : new Verdict.Remedy("a seed that is not blind", Change.of(Settings.BLIND, List.of()));
    }
}
