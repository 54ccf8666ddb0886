package rankone.family.matrix;

import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.FamilyFigures;

/** How the matrix problem is offered. */
public final class MatrixOffer implements Offer, FamilyFigures {
    /** A seed with the component 1 along every singular vector, so that dragging one bar to zero hides one triplet. */
    static final String SEES_EVERY_TRIPLET = "components(1, 1, ...)";

    /** The modes are sines. Round-off brings back one that the seed is blind to, so it comes late. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(Settings.SIZE, 16)
                .and(Settings.DIFFUSION, "laplacian")
                .and(Settings.RHS, "identity")
                .and(Settings.SEED, SEES_EVERY_TRIPLET)
                .and(Settings.SWEEP_TOLERANCE, 1e-3)
                .and(Page.OVERVIEW.showing("seed")));
    }

    /**
     * Adds the presets of the advection. Each brings a strength at which it has a visible effect beside this D, and the
     * run still converges.
     */
    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        if (!setting.equals(Settings.ADVECTION)) {
            return setting.appearance();
        }
        boolean stiff = experiment.get(Settings.DIFFUSION).equals("laplacian");
        return setting.appearance()
                .preset("uniform", "Random and antisymmetric", Change.of(Settings.STRENGTH, stiff ? 50.0 : 1.0))
                .preset(
                        "central",
                        "First differences, as for a steady wind",
                        Change.of(Settings.STRENGTH, stiff ? 10.0 : 0.2));
    }
}
