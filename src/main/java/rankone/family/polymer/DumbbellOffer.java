package rankone.family.polymer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.CustomDrawing;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.convergence.OutputFigure;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** How the dumbbell is offered, and its own figures and pages. */
public final class DumbbellOffer extends PolymerOffer {
    /** At this flow rate the density is visibly stretched. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(DumbbellFamily.WEISSENBERG, 2.0).and(Page.OVERVIEW.showing("solution")));
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(ViscosityFigure.VISCOSITY);
    }

    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        return Map.of(
                Page.OVERVIEW,
                List.of(SolutionFigures.SOLUTION, OutputFigure.OUTPUTS, ModeFigures.MODES, SeedFigures.SEED_CURVE),
                Page.MODES,
                List.of(ModeFigures.MODE, ModeFigures.MODES),
                Page.SOLUTION,
                List.of(SolutionFigures.SOLUTION, SolutionFigures.EXACT, SolutionFigures.ERROR, OutputFigure.OUTPUTS),
                Page.STUDY,
                List.of(ViscosityFigure.VISCOSITY, StudyFigure.STUDY));
    }

    @Override
    public Optional<CustomDrawing> customDrawing(FigureInput input) {
        return Optional.of(new DumbbellDrawing(input));
    }

    @Override
    public List<DerivedMatrix> derivedMatrices() {
        return List.of(new DerivedMatrix(
                "density",
                "Save the dumbbell’s density…",
                "write the density on a 127x127 grid, and not the scaled unknowns.",
                "psi",
                DumbbellDrawing::density));
    }
}
