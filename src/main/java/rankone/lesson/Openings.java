package rankone.lesson;

import java.util.List;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.greedy.UpdateKind;

/**
 * The example on which each problem opens in the window. Each shows what its problem is about, and is green within two
 * seconds.
 */
public final class Openings {
    /** A seed with the component 1 along every singular vector, so that dragging one bar to zero hides one triplet. */
    private static final String SEES_EVERY_TRIPLET = "components(1, 1, ...)";

    private Openings() {}

    /** What a first launch opens on. */
    public static Workspace first() {
        return of(ProblemKind.MATRIX);
    }

    public static Workspace of(ProblemKind kind) {
        Workspace opening = Workspace.DEFAULT.with(settings(kind).and(Settings.PROBLEM, kind));
        return kind == ProblemKind.BLOCKS
                ? opening.withPins(List.of(opening.experiment().with(Settings.ALGORITHM, UpdateKind.PURE)))
                : opening;
    }

    private static Change settings(ProblemKind kind) {
        return switch (kind) {
            // The modes are sines. Round-off brings back one that the seed is blind to, so it comes late.
            case MATRIX ->
                Change.of(Settings.SIZE, 16)
                        .and(Settings.DIFFUSION, "laplacian")
                        .and(Settings.RHS, "identity")
                        .and(Settings.SEED, SEES_EVERY_TRIPLET)
                        .and(Settings.SWEEP_TOLERANCE, 1e-3)
                        .and(Page.OVERVIEW.showing("seed"));
            // F is diagonal, so a zero in the seed stays exactly zero, and its triplet is missed.
            case SVD ->
                Change.of(Settings.SIZE, 8)
                        .and(Settings.RHS, "geometric(0.5)")
                        .and(Settings.SEED, SEES_EVERY_TRIPLET)
                        .and(Page.OVERVIEW.showing("seed"));
            // A source in one place gives a picture to recognise, and can be dragged.
            case PDE ->
                Change.of(Settings.RHS, "exp(-100*((x-0.3)^2+(y-0.5)^2))").and(ViewSettings.FIGURE, "solution");
            // The refitted sum is good for all conductivities. The pure one is pinned beside it.
            case BLOCKS -> Change.of(Settings.ALGORITHM, UpdateKind.REFIT).and(Page.OVERVIEW.showing("solution"));
            case DUMBBELL -> Change.typed(Settings.named("weissenberg"), "2").and(Page.OVERVIEW.showing("solution"));
            // Forty terms leave 0.5% of the stress, in a third of the time that the default takes.
            case CHAIN -> Change.of(Settings.MAX_TERMS, 40).and(Page.OVERVIEW.showing("marginals"));
        };
    }
}
