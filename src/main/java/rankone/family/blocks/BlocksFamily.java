package rankone.family.blocks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.Numbers;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.Page;
import rankone.figure.CustomDrawing;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.OutputFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.greedy.Run;
import rankone.greedy.UpdateKind;
import rankone.plot.PlotBuilder;
import rankone.problem.Norm;
import rankone.verdict.Advice;

/**
 * The thermal block, −div(k∇u) = 1 on the unit square, where k is constant on each block. Each conductivity is one more
 * coordinate.
 */
public final class BlocksFamily implements Family, FamilyFigures {
    static final String CHECKERBOARD = "checkerboard";
    static final String MILD = "mild";

    /** The end of the slider of d, at which a run takes about two seconds. A larger d can be typed. */
    private static final int QUICK_SIZE = 71;

    static final Setting<String> BLOCKS = new Setting<>(
                    "blocks", Codec.text(), "2x2", "The numbers of blocks along x and along y, from 1x1 to 3x3.")
            .shownAs(Appearance.of("blocks"));
    static final Setting<String> MU = new Setting<>(
                    "mu",
                    Codec.text(),
                    CHECKERBOARD,
                    "The conductivities to look at, from 0.1 to 1, row by row from the lower left; or checkerboard or mild. Changing them needs no new run.")
            .query()
            .shownAs(Appearance.of("conductivities μ")
                    .preset(MILD, "0.25 and 0.5 in turn")
                    .preset(CHECKERBOARD, "0.1 and 1 in turn")
                    .preset("1", "All the same"));

    @Override
    public Notation notation() {
        return new Notation(
                "Blocks",
                "Find the temperature u of a heated plate, for all conductivities μ of its blocks at once.",
                "f",
                "dual",
                false);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BLOCKS, MU, Settings.SIZE);
    }

    /**
     * The sweeps are cut short, because settling a term would take four times as many and lower the error by under a
     * fifth.
     */
    @Override
    public Change defaults() {
        return Change.of(Settings.SIZE, 35)
                .and(Settings.SEED, "normal")
                .and(Settings.NORM, Norm.DUAL)
                .and(Settings.RELATIVE, true)
                .and(Settings.PASSES, 1)
                .and(Settings.MAX_SWEEPS, 5)
                .and(Settings.SWEEP_TOLERANCE, 1e-2)
                .and(Settings.MAX_TERMS, 50);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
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
    public boolean hasTriplets(Experiment experiment) {
        return false;
    }

    @Override
    public boolean isScalable() {
        return false;
    }

    @Override
    public Optional<String> invitation(Run run) {
        return Optional.of("One run of " + Numbers.count(run.length(), "term")
                + " gives the temperature for all conductivities. Drag a slider: no new run is needed.");
    }

    /** Resets the conductivities when the layout changes, unless they suit any layout. */
    @Override
    public Experiment reconcile(Experiment changed, Change change) {
        boolean fitsAnyLayout = List.of(MILD, CHECKERBOARD).contains(changed.get(MU));
        return change.sets(BLOCKS) && !change.sets(MU) && !fitsAnyLayout ? changed.with(MU, MILD) : changed;
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        if (advice != Advice.EASIER_PROBLEM) {
            return List.of();
        }
        return List.of(
                Remedy.of("milder conductivities", MU, MILD),
                new Remedy(
                        "2×2 blocks with milder conductivities",
                        Change.of(BLOCKS, "2x2").and(MU, MILD)));
    }

    @Override
    public String equation(Experiment experiment) {
        return "−div(μ∇u) = 1,  for every μ";
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return BlocksProblem.of(Plate.of(experiment));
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
