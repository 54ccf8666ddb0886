package rankone.app.state;

import java.util.List;
import java.util.Optional;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.figure.seeds.TripletFigure;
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
            return "Here each term of the run finds one triplet of G, starting from a guess, the seed. Drag its first green bar to zero.";
        }
        Optional<String> invitation = Offer.of(experiment).invitation(result);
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
        if (!TripletFigure.TRIPLETS.isOffered(result)) {
            return "Draw over the seed to start the sweeps from another curve.";
        }
        if (result.run().problem().order() > 2) {
            return "Drag the seed, in green. In " + result.run().problem().order()
                    + " dimensions a low bar is enough to put its triplet behind a lesser one.";
        }
        return "Drag the seed, in green. Where one of its bars is zero, it has nothing of that triplet.";
    }
}
