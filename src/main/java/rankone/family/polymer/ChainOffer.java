package rankone.family.polymer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.CustomDrawing;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.OutputFigure;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** How the chain is offered, and its own figures and pages. */
public final class ChainOffer extends PolymerOffer {
    /** Forty terms leave 0.5% of the stress, in a third of the time that the default takes. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(Settings.MAX_TERMS, 40).and(Page.OVERVIEW.showing("marginals")));
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        return setting.equals(DumbbellFamily.WEISSENBERG) ? setting.appearance().slider(0.02, 2) : setting.appearance();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(ChainDrawing.MARGINALS);
    }

    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        return Map.of(
                Page.OVERVIEW,
                List.of(ChainDrawing.MARGINALS, OutputFigure.OUTPUTS, ModeFigures.MODES, SeedFigures.SEED_CURVE),
                Page.MODES,
                List.of(ModeFigures.MODE, ModeFigures.MODES),
                Page.PROGRESS,
                List.of(
                        ConvergenceFigures.RESIDUAL,
                        OutputFigure.OUTPUTS,
                        ConvergenceFigures.TERM_NORMS,
                        ConvergenceFigures.SWEEPS),
                Page.SOLUTION,
                List.of(
                        ChainDrawing.MARGINALS,
                        OutputFigure.OUTPUTS,
                        SolutionFigures.SOLUTION,
                        ConvergenceFigures.STORAGE));
    }

    @Override
    public Optional<CustomDrawing> customDrawing(FigureInput input) {
        return Optional.of(new ChainDrawing(input.problem().order()));
    }
}
