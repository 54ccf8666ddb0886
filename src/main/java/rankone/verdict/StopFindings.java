package rankone.verdict;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.greedy.Run;
import rankone.greedy.Stop;

/**
 * Finds what the way in which a run stopped says about its error.
 *
 * @param explained whether another finding has already named the cause of a large error
 */
record StopFindings(Evidence evidence, SeedChecks seeds, boolean explained) {
    /** An error up to this many times the relative residual, or the tolerance of a small term, is to be expected. */
    private static final double EXPECTED = 10;

    /**
     * Without an energy the residual goes up and down, so it takes this many terms to tell that it has stopped falling.
     */
    private static final int ENOUGH_TO_TELL = 30;

    Optional<Finding> find() {
        // The residual of an application stays large while its outputs are good, so alone it shows no fault in the
        // stop.
        Stop stop = Objects.requireNonNull(run().stop());
        if (evidence.hasOutputs() && !evidence.accuracy().isKnown() && (stop.metRule() || stop == Stop.MAX_TERMS)) {
            return Optional.empty();
        }
        return switch (stop) {
            case RESIDUAL -> isGood() ? Optional.empty() : Optional.of(residualStop());
            // A run that drops a term has this stop only because its residual is within the tolerance.
            case INCREMENT ->
                isGood() ? Optional.empty() : Optional.of(run().droppedATerm() ? residualStop() : incrementStop());
            case MAX_TERMS -> isGood() ? Optional.empty() : Optional.of(termLimit());
            case STALLED -> stall();
            case DIVERGED -> Optional.of(divergence());
            case CANCELLED -> Optional.empty();
        };
    }

    private Finding residualStop() {
        double left = Accuracy.relativeResidual(run());
        if (evidence.accuracy().worst() > EXPECTED * left) {
            return fault(
                    Finding.Kind.EARLY_STOP,
                    hiddenBySmallResidual(),
                    "residual",
                    Advice.TIGHTER_TOLERANCE,
                    Advice.OTHER_METHOD);
        }
        if (left > 100 * run().rule().tolerance()) {
            return fault(
                    Finding.Kind.EARLY_STOP,
                    "F is itself small, so a residual under ε can still be a large share of it.",
                    "residual",
                    Advice.RELATIVE_TOLERANCE,
                    Advice.TIGHTER_TOLERANCE);
        }
        return asked(Advice.TIGHTER_TOLERANCE);
    }

    /**
     * An error of G that is many times the relative residual proves that the condition number is at least that large.
     */
    private String hiddenBySmallResidual() {
        Analysis analysis = evidence.analysis();
        double ofSolution = analysis == null
                ? evidence.accuracy().worst()
                : analysis.at(run().length()).valueError();
        boolean ofOutputOnly = analysis == null && evidence.hasOutputs();
        return !explained && !ofOutputOnly && ofSolution > EXPECTED * Accuracy.relativeResidual(run())
                ? "The operator is ill-conditioned, so a small residual hides a large error."
                : "The residual is small, but it does not measure this error.";
    }

    private Finding incrementStop() {
        if (evidence.accuracy().worst() <= Math.min(1, EXPECTED * run().rule().tolerance())) {
            return asked(Advice.RESIDUAL_STOP);
        }
        return fault(
                Finding.Kind.EARLY_STOP,
                "One small term does not show that the error is small.",
                "term-norms",
                Advice.RESIDUAL_STOP);
    }

    private Finding asked(Advice advice) {
        return Finding.of(
                Finding.Kind.EARLY_STOP,
                Tone.NEUTRAL,
                "The tolerance " + tolerance() + " asks for no more accuracy than that.",
                "residual",
                advice);
    }

    private Finding termLimit() {
        Run run = run();
        int half = run.length() / 2;
        // With an energy every term is a gain, even where the residual rises for a while.
        // Without one, a residual that has only come down from an earlier rise is no gain.
        boolean gaining = run.problem().hasEnergy()
                || run.residual()
                        < 0.9
                                * IntStream.rangeClosed(0, half)
                                        .mapToDouble(run::residual)
                                        .min()
                                        .orElseThrow();
        if (!gaining && run.length() >= ENOUGH_TO_TELL) {
            return fault(
                    Finding.Kind.TERM_LIMIT,
                    "The residual has stopped falling. Without an energy, a new term need not be an improvement.",
                    "residual",
                    Advice.OTHER_METHOD,
                    Advice.MORE_TERMS,
                    Advice.OTHER_SEED);
        }
        String cause = gaining ? whyMoreTerms() : "The run ended too soon to tell whether more terms would help.";
        // In many dimensions a few refitted terms do more than many pure ones.
        boolean refitFirst = run.problem().hasEnergy() && run.problem().order() > 2 && !run.isRefitted();
        boolean asked = evidence.limitWasChosen() && evidence.accuracy().worst() < 1;
        return Finding.of(
                        Finding.Kind.TERM_LIMIT,
                        asked ? Tone.NEUTRAL : evidence.accuracy().toneOfFault(),
                        cause,
                        "residual",
                        refitFirst ? Advice.OTHER_METHOD : Advice.MORE_TERMS,
                        refitFirst ? Advice.MORE_TERMS : Advice.OTHER_METHOD,
                        Advice.OTHER_SEED,
                        Advice.MORE_SWEEPS)
                .withDetail("From term " + half + " to term " + run.length() + " the residual went from "
                        + Numbers.typeset(run.residual(half), 2) + " to " + Numbers.typeset(run.residual(), 2) + ".");
    }

    private String whyMoreTerms() {
        int dimensions = run().problem().order();
        return dimensions > 2 && !evidence.hasOutputs()
                ? "In " + dimensions + " dimensions each term gains little, and more are needed."
                : "The run was still gaining, and needs more terms.";
    }

    private Optional<Finding> stall() {
        Run run = run();
        if (run.collapsed()) {
            return Optional.of(fault(
                    Finding.Kind.STALL,
                    "The next term collapsed to zero in its sweeps, as it can when the operator has no energy.",
                    "sweeps",
                    Advice.OTHER_METHOD,
                    Advice.OTHER_SEED));
        }
        if (seeds.causedTheStall()) {
            return Optional.of(fault(
                    Finding.Kind.STALL,
                    run.problem().order() > 2 && evidence.blindness().isEmpty()
                            ? "The next term was lost in round-off, because the seed has too little of what is left of F."
                            : "The next term came out zero, because the seed is at right angles to all that is left of F.",
                    "residual",
                    Advice.OTHER_SEED));
        }
        if (!isGood()) {
            String why = explained ? "" : " The operator is so ill-conditioned that round-off hides this error.";
            return Optional.of(fault(
                    Finding.Kind.STALL, "The next term was lost in round-off." + why, "residual", Advice.OTHER_METHOD));
        }
        return run.residual() <= run.rule().tolerance()
                ? Optional.empty()
                : Optional.of(Finding.of(
                        Finding.Kind.STALL,
                        Tone.GOOD,
                        tolerance() + " is too small to reach: round-off leaves a residual of "
                                + Numbers.rounded(run.residual(), 2) + ".",
                        "residual"));
    }

    private Finding divergence() {
        Run run = run();
        String what = run.blewUp()
                ? "The residual grew from " + Numbers.rounded(run.residual(0), 2) + " to "
                        + Numbers.rounded(run.residual(), 2)
                : "The next term met a singular system";
        String why = run.problem().hasEnergy() ? "." : ", as can happen when the operator has no energy.";
        return fault(Finding.Kind.DIVERGENCE, what + why, "residual", Advice.OTHER_METHOD, Advice.OTHER_SEED);
    }

    private Finding fault(Finding.Kind kind, String sentence, String figure, Advice... advice) {
        return Finding.of(kind, evidence.accuracy().toneOfFault(), sentence, figure, advice);
    }

    private String tolerance() {
        return "ε = " + Numbers.exact(run().rule().tolerance());
    }

    private boolean isGood() {
        return evidence.accuracy().isGood();
    }

    private Run run() {
        return evidence.run();
    }
}
