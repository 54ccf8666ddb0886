package rankone.family.blocks;

import static rankone.family.blocks.BlocksFamily.BLOCKS;
import static rankone.family.blocks.BlocksFamily.CHECKERBOARD;
import static rankone.family.blocks.BlocksFamily.MILD;
import static rankone.family.blocks.BlocksFamily.MU;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.Numbers;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.CustomDrawing;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.OutputFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.greedy.UpdateKind;
import rankone.plot.PlotBuilder;

/** How the thermal block is offered, and its own figures and pages. */
public final class BlocksOffer implements Offer, FamilyFigures {
    /** The end of the slider of d, at which a run takes about two seconds. A larger d can be typed. */
    private static final int QUICK_SIZE = 71;

    /** The refitted sum is good for all conductivities. The pure one is pinned beside it. */
    @Override
    public Workspace opening(Workspace defaults) {
        Workspace refitted =
                defaults.with(Change.of(Settings.ALGORITHM, UpdateKind.REFIT).and(Page.OVERVIEW.showing("solution")));
        return refitted.withPins(List.of(refitted.experiment().with(Settings.ALGORITHM, UpdateKind.PURE)));
    }

    @Override
    public boolean isApplication() {
        return true;
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        if (setting.equals(BLOCKS)) {
            // Each layout brings the terms that its sum needs in order to be within 2% for mild conductivities.
            // The refit needs no more terms for them, and would be slow with as many.
            boolean refits = experiment.get(Settings.ALGORITHM) == UpdateKind.REFIT;
            return BLOCKS.appearance()
                    .preset("2x1", "", Change.of(Settings.MAX_TERMS, 50))
                    .preset("2x2", "", Change.of(Settings.MAX_TERMS, 50))
                    .preset("3x2", "", Change.of(Settings.MAX_TERMS, refits ? 50 : 100))
                    .preset("3x3", "", Change.of(Settings.MAX_TERMS, refits ? 50 : 150));
        }
        if (!setting.equals(Settings.SIZE)) {
            return setting.appearance();
        }
        // Every layout fits a mesh whose elements are a multiple of six.
        Appearance size = Appearance.of("mesh size d").slider(5, QUICK_SIZE);
        for (int nodes = 5; nodes <= QUICK_SIZE; nodes += 6) {
            size = size.preset(Integer.toString(nodes), "");
        }
        return size;
    }

    @Override
    public Optional<String> invitation(Result result) {
        return Optional.of("One run of " + Numbers.count(result.run().length(), "term")
                + " gives the temperature for all conductivities. Drag a slider: no new run is needed.");
    }

    /** Resets the conductivities when the layout changes, unless they suit any layout. */
    @Override
    public Experiment reconcile(Experiment before, Change change) {
        Experiment changed = before.with(change);
        boolean fitsAnyLayout = List.of(MILD, CHECKERBOARD).contains(changed.get(MU));
        return change.sets(BLOCKS) && !change.sets(MU) && !fitsAnyLayout ? changed.with(MU, MILD) : changed;
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                BlocksFigures.REDUCED_BASIS,
                BlocksFigures.CONDUCTIVITIES,
                BlocksFigures.BASIS_ERROR,
                BlocksFigures.RANGE_ERROR);
    }

    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        return Map.of(
                Page.OVERVIEW,
                List.of(SolutionFigures.SOLUTION, BlocksFigures.CONDUCTIVITIES, BlocksFigures.RANGE_ERROR),
                Page.PROGRESS,
                List.of(
                        ConvergenceFigures.ENERGY,
                        BlocksFigures.BASIS_ERROR,
                        ConvergenceFigures.RESIDUAL,
                        OutputFigure.OUTPUTS),
                Page.MODES,
                List.of(ModeFigures.MODE, ModeFigures.MODES),
                Page.SOLUTION,
                List.of(
                        BlocksFigures.REDUCED_BASIS,
                        SolutionFigures.EXACT,
                        SolutionFigures.SOLUTION,
                        BlocksFigures.CONDUCTIVITIES));
    }

    @Override
    public Optional<CustomDrawing> customDrawing(FigureInput input) {
        return Optional.of(new BlocksDrawing(BlocksFigures.query(input)));
    }

    @Override
    public void annotate(FigureInput input, Picture picture, PlotBuilder plot) {
        Query query = BlocksFigures.query(input);
        if (picture == Picture.APPROXIMATION) {
            BlocksFigures.noteError(query, query.sum(input.run().approximation(input.term())), plot);
        }
        BlocksFigures.offerBlocks(query, plot);
    }
}
