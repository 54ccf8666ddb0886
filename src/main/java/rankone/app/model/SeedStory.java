package rankone.app.model;

import java.util.List;
import java.util.Optional;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.lesson.Openings;
import rankone.verdict.Finding;

/** The line above the Overview's plots: what the seed did in this run, or else what there is to try. */
public final class SeedStory {
    /** The findings that explain what became of the seed, the most telling first. */
    private static final List<Finding.Kind> EXPLANATIONS = List.of(
            Finding.Kind.WANDERING_SWEEPS,
            Finding.Kind.MISSED_TRIPLET,
            Finding.Kind.BLIND_SEED,
            Finding.Kind.LATE_TRIPLET);

    private SeedStory() {}

    /** For a run that has ended. A cause is named only if the verdict has checked it. */
    public static String of(Result result) {
        Experiment experiment = result.experiment();
        if (experiment.equals(Openings.first().experiment())) {
            return "G is built term by term, each from a first guess: the seed. Drag the first green bar to zero.";
        }
        Optional<String> invitation = experiment.family().invitation(result.run());
        if (invitation.isPresent()) {
            return invitation.get();
        }
        if (experiment.get(Settings.STEP) == StepKind.CERTIFIED) {
            return "The certified step finds the best term whatever the seed, so dragging it changes nothing.";
        }
        return EXPLANATIONS.stream()
                .flatMap(kind -> result.verdict().finding(kind).stream())
                .map(Finding::detail)
                .filter(detail -> !detail.isEmpty())
                .findFirst()
                .orElseGet(() -> firstTerm(result.run()) + whatToTry(result));
    }

    private static String firstTerm(Run run) {
        return run.length() == 0
                ? ""
                : "Term 1 took " + Numbers.count(run.term(1).sweeps(), "sweep") + ". ";
    }

    private static String whatToTry(Result result) {
        if (!result.run().problem().isFormed()) {
            return "Draw over the seed to start the sweeps from another curve.";
        }
        if (result.reference() == null) {
            return "The triplets need the exact solution.";
        }
        return "The green bars are the components of the seed. Drag one to zero to hide its triplet from the sweeps.";
    }
}
