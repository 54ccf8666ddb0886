package rankone.lesson;

import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;

/** The example on which each problem opens in the window. */
public final class Openings {

    private Openings() {}

    /** What a first launch opens on. */
    public static Workspace first() {
        return of(ProblemKind.MATRIX);
    }

    public static Workspace of(ProblemKind kind) {
        return Offer.of(kind).opening(Workspace.DEFAULT.with(Change.of(Settings.PROBLEM, kind)));
    }
}
