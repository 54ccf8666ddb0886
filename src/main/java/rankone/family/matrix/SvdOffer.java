package rankone.family.matrix;

import java.util.List;
import java.util.Map;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** How the SVD problem is offered. */
public final class SvdOffer implements Offer, FamilyFigures {
    /** F is diagonal, so a zero in the seed stays exactly zero, and its triplet is missed. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(Settings.SIZE, 8)
                .and(Settings.RHS, "geometric(0.5)")
                .and(Settings.SEED, MatrixOffer.SEES_EVERY_TRIPLET)
                .and(Page.OVERVIEW.showing("seed")));
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        return setting.equals(Settings.DIM)
                ? setting.appearance().slider(2, TensorProblem.MOST_DIMENSIONS)
                : setting.appearance();
    }

    /** The page leaves out F, which would be the same picture as G, unless G cannot be drawn. */
    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        if (experiment.get(Settings.DIM) > 2) {
            return Map.of(
                    Page.SOLUTION,
                    List.of(
                            SolutionFigures.RHS,
                            SolutionFigures.SOLUTION,
                            ConvergenceFigures.TRUE_ERROR,
                            ModeFigures.FACTORS));
        }
        return Map.of(
                Page.SOLUTION,
                List.of(
                        SolutionFigures.EXACT,
                        SolutionFigures.SOLUTION,
                        ConvergenceFigures.TRUE_ERROR,
                        SolutionFigures.ERROR));
    }
}
