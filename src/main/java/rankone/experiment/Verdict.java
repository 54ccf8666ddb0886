package rankone.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.analysis.MeshCheck;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.verdict.Accuracy;
import rankone.verdict.Advice;
import rankone.verdict.Evidence;
import rankone.verdict.Finding;
import rankone.verdict.Findings;
import rankone.verdict.MeshEvidence;
import rankone.verdict.Tone;

/**
 * What is known of a run, in plain sentences.
 *
 * @param accuracy how far off the run is, with the error of its mesh if that is too coarse
 * @param findings how the run ended, and then everything else that was found, the gravest first
 */
public record Verdict(Accuracy accuracy, List<Finding> findings) {
    /** The number of findings that the summary states. */
    public static final int IN_SUMMARY = 2;

    static Verdict of(Result result) {
        Run run = result.run();
        if (run.stop() == null || run.stop() == Stop.CANCELLED) {
            return new Verdict(Accuracy.UNKNOWN, Findings.ofUnfinished(run));
        }
        Experiment experiment = result.experiment();
        BuiltProblem built = result.prepared().built();
        Accuracy accuracy = Accuracy.of(run, result.isCompared() ? built.errors(result) : List.of());
        MeshEvidence mesh = mesh(result, accuracy);
        return new Verdict(
                accuracy.with(mesh),
                Findings.of(new Evidence(
                        run,
                        result.analysis(),
                        accuracy,
                        mesh,
                        result.isUnchecked(),
                        !accuracy.isKnown()
                                && accuracy.isGood()
                                && !result.isUnchecked()
                                && built.residualProves(run, Accuracy.GOOD),
                        result.blindness(),
                        accuracy.isKnown() && !accuracy.isGood() ? built.causes(result) : List.of(),
                        Stream.concat(doubts(result).stream(), built.remarks(result).stream())
                                .toList(),
                        built.hasOutputs(),
                        experiment.family().whyNoEnergy(experiment),
                        !experiment.get(Settings.MAX_TERMS).equals(experiment.defaultValue(Settings.MAX_TERMS)))));
    }

    private static MeshEvidence mesh(Result result, Accuracy accuracy) {
        if (!result.isCompared() || result.isUnchecked()) {
            return MeshEvidence.NONE;
        }
        MeshCheck check = result.prepared().mesh();
        OptionalDouble values = check.valueError();
        // Two errors that are each small enough may be too large together.
        boolean close = accuracy.isGood()
                && values.orElse(1) <= Accuracy.GOOD
                && values.orElse(0) + result.valueError().orElse(0) > Accuracy.GOOD;
        return new MeshEvidence(
                check.isNeeded(),
                values,
                check.mainCause(),
                close
                        ? check.distanceFromPde(
                                result.run().approximation(result.run().length()))
                        : OptionalDouble.empty(),
                check.isNeeded() ? OptionalDouble.empty() : check.energyError());
    }

    /** The warnings about the problem, and the reason for an exact solution that failed its check. */
    private static List<Finding> doubts(Result result) {
        List<Finding> doubts = new ArrayList<>();
        for (Note note : result.prepared().notes()) {
            if (note.warning()) {
                doubts.add(doubt(note.text(), Advice.FINER_MESH, Advice.OTHER_FORM, Advice.EASIER_PROBLEM));
            }
        }
        if (result.isCompared()) {
            result.prepared()
                    .built()
                    .exact()
                    .whyWithheld()
                    .ifPresent(reason -> doubts.add(doubt(reason, Advice.OTHER_FORM)));
        }
        return doubts;
    }

    private static Finding doubt(String sentence, Advice... advice) {
        return Finding.of(Finding.Kind.DOUBT, Tone.WARNING, sentence, "solution", advice);
    }

    /** The tone of the gravest finding. */
    public Tone tone() {
        return findings.get(0).tone();
    }

    /** The sentences of all the findings. */
    public String text() {
        return sentences(findings.size());
    }

    /** How the run ended, and the gravest other finding. */
    public String summary() {
        return sentences(IN_SUMMARY);
    }

    private String sentences(int most) {
        return findings.stream().limit(most).map(Finding::sentence).collect(Collectors.joining(" "));
    }

    /** The first finding of this kind, if there is one. */
    public Optional<Finding> finding(Finding.Kind kind) {
        return findings.stream().filter(finding -> finding.kind() == kind).findFirst();
    }
}
