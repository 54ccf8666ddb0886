package rankone.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.greedy.Run;
import rankone.greedy.Stop;

/** Writes the first sentence of a verdict: how the run ended, and how far off it is. */
final class Ending {
    private Ending() {}

    static Finding unfinished(Run run) {
        String how = run.stop() == null ? terms(run) + " so far" : "Cancelled after " + terms(run);
        return Finding.of(Finding.Kind.ENDING, Tone.NEUTRAL, how + ": " + residual(run) + ".", "residual");
    }

    static Finding of(Evidence evidence, Tone tone) {
        Run run = evidence.run();
        Accuracy accuracy = evidence.accuracy();
        if (run.residual(0) == 0) {
            String sentence =
                    tone == Tone.GOOD ? "F is zero, so G is zero and no term is needed." : "No term was taken.";
            return Finding.of(Finding.Kind.ENDING, tone, sentence, "rhs");
        }
        return Finding.of(
                        Finding.Kind.ENDING,
                        tone,
                        how(run, tone) + ": " + howFarOff(evidence) + ".",
                        accuracy.isKnown() ? largest(accuracy).figure() : "residual")
                .withDetail(tone == Tone.GOOD ? whyGreen(accuracy) + ofMesh(evidence.mesh()) : "");
    }

    private static String whyGreen(Accuracy accuracy) {
        return accuracy.isKnown()
                ? "The verdict is green because every known error is within 2%. Against the exact solution, "
                        + largest(accuracy).text() + ", and no error is larger."
                : "The exact solution is not known. The verdict is green because the residual is only "
                        + Numbers.percent(accuracy.worst())
                        + " of F, and the operator is so well conditioned that the values are then within 2%.";
    }

    private static String ofMesh(MeshEvidence mesh) {
        return mesh.values().isPresent()
                ? " The mesh's exact values are about "
                        + Numbers.percent(mesh.values().getAsDouble()) + " off the PDE's."
                : "";
    }

    private static String how(Run run, Tone tone) {
        return switch (Objects.requireNonNull(run.stop())) {
            case RESIDUAL -> {
                if (run.length() == 0) {
                    yield "No term was taken, because F is already within ε";
                }
                yield (tone == Tone.GOOD ? "Converged in " : "Reached ε after ") + terms(run);
            }
            case INCREMENT ->
                "Stopped after " + terms(run)
                        + (run.droppedATerm()
                                ? ", because the next one was lost in round-off"
                                : ", because the last one changed U by less than "
                                        + Numbers.percent(run.rule().tolerance()));
            case MAX_TERMS -> {
                String outcome = switch (tone) {
                    case GOOD -> "Accurate";
                    case BAD -> "Failed";
                    default -> "Stopped";
                };
                yield outcome + " at the limit of " + terms(run);
            }
            case STALLED -> {
                if (run.length() == 0) {
                    yield "Stalled before the first term";
                }
                yield (run.atRoundOff() ? "Reached round-off after " : "Stalled after ") + terms(run);
            }
            case DIVERGED -> (tone == Tone.GOOD ? "Stopped after " : "Diverged after ") + terms(run);
            case CANCELLED -> throw new IllegalArgumentException("A cancelled run is unfinished.");
        };
    }

    private static String howFarOff(Evidence evidence) {
        Run run = evidence.run();
        Accuracy accuracy = evidence.accuracy();
        if (accuracy.worst() <= Accuracy.NOTABLE
                && (!accuracy.isKnown() || (run.stop() == Stop.RESIDUAL && !evidence.hasOutputs()))) {
            return residual(run);
        }
        if (accuracy.isKnown()) {
            return (evidence.mesh().isTooCoarse() ? "on this mesh, " : "")
                    + leading(accuracy).stream().map(KnownError::text).collect(Collectors.joining(", and "));
        }
        boolean ownResidual = accuracy.worst() <= 2 * Accuracy.relativeResidual(run);
        return (ownResidual ? "" : "with all equations counted equally, ") + "the residual is "
                + (accuracy.worst() < 100
                        ? Numbers.percent(accuracy.worst()) + " of F"
                        : Numbers.rounded(accuracy.worst(), 2) + " times F");
    }

    /** The errors that the ending states: that of the values, and the largest if that is another and is notable. */
    private static List<KnownError> leading(Accuracy accuracy) {
        KnownError first = accuracy.errors().get(0);
        KnownError largest = largest(accuracy);
        return largest.equals(first) || largest.error() <= Accuracy.NOTABLE ? List.of(first) : List.of(first, largest);
    }

    private static KnownError largest(Accuracy accuracy) {
        return Collections.max(accuracy.errors(), Comparator.comparingDouble(KnownError::error));
    }

    /** States the notable errors that the ending leaves out. */
    static Optional<Finding> otherErrors(Accuracy accuracy) {
        List<KnownError> rest = accuracy.errors().stream()
                .filter(known ->
                        known.error() > Accuracy.NOTABLE && !leading(accuracy).contains(known))
                .toList();
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        String clauses = rest.stream().map(KnownError::text).collect(Collectors.joining("; "));
        return Optional.of(Finding.of(
                Finding.Kind.OTHER_ERRORS,
                Tone.GOOD,
                "Also, " + clauses + ".",
                rest.get(0).figure()));
    }

    private static String terms(Run run) {
        return Numbers.count(run.length(), "term");
    }

    private static String residual(Run run) {
        return (run.rule().relative() ? "the relative residual is " : "the residual is ")
                + Numbers.rounded(run.residual(), 2);
    }
}
