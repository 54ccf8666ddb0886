package rankone.family.pde;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.Formula;
import rankone.formula.Side;
import rankone.greedy.UpdateKind;
import rankone.plot.PlotBuilder;

/** How the PDE problem is offered, and what it adds to the figures. */
public final class PdeOffer implements Offer, FamilyFigures {
    /** A source in one place gives a picture to recognise, and can be dragged. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(Settings.RHS, PdePresets.SOURCE).and(ViewSettings.FIGURE, "solution"));
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        return PdePresets.appearance(setting, experiment);
    }

    /**
     * Keeps only one of the field and the potential, which are two ways to give one thing. A limit on the terms that
     * the user did not choose follows N and the algorithm.
     */
    @Override
    public Experiment reconcile(Experiment before, Change change) {
        Experiment changed = before.with(change);
        Experiment suited = change.sets(Settings.DIM) && !PdeFamily.isPlane(changed)
                ? PdePresets.withoutPlanePresets(changed)
                : changed;
        int terms = before.get(Settings.MAX_TERMS);
        boolean chosen = change.sets(Settings.MAX_TERMS)
                || (terms != before.defaultValue(Settings.MAX_TERMS) && terms != quickTerms(before));
        if ((change.sets(Settings.DIM) || change.sets(Settings.ALGORITHM)) && !chosen) {
            return suited.with(Settings.MAX_TERMS, quickTerms(changed));
        }
        return suited.uses(Settings.FIELD) && suited.uses(Settings.POTENTIAL)
                ? suited.with(change.sets(Settings.FIELD) ? Settings.POTENTIAL : Settings.FIELD, Settings.NONE)
                : suited;
    }

    /** The limit on the terms that keeps a run with this N and this algorithm quick. */
    private static int quickTerms(Experiment experiment) {
        Map.Entry<Integer, Integer> quick = (experiment.get(Settings.ALGORITHM) == UpdateKind.REFIT
                        ? PdeFamily.QUICK_REFITS
                        : PdeFamily.QUICK_TERMS)
                .floorEntry(experiment.get(Settings.DIM));
        return quick == null ? experiment.defaultValue(Settings.MAX_TERMS) : quick.getValue();
    }

    @Override
    public Optional<String> typeset(Setting<?> setting, Experiment experiment) {
        int order = experiment.get(Settings.DIM);
        List<String> names = order == 2
                ? List.of("x", "y")
                : IntStream.rangeClosed(1, order).mapToObj(k -> "x_{" + k + "}").toList();
        if (setting.equals(Settings.FIELD) && experiment.uses(Settings.FIELD)) {
            return Optional.of(PdeBuilder.field(experiment.get(Settings.FIELD), order).stream()
                    .map(part -> part.tex(names))
                    .collect(Collectors.joining(",\\;", "a=c\\left(", "\\right)")));
        }
        if (DomainSettings.SIDES.contains(setting) && order == 2) {
            return Optional.of(Side.parse(experiment.text(setting), "x", "y").tex("g", names));
        }
        if (setting.equals(Settings.RHS)
                || (setting.equals(Settings.POTENTIAL) && experiment.uses(Settings.POTENTIAL))) {
            return Optional.of((setting.equals(Settings.POTENTIAL) ? "V=" : "f=")
                    + Formula.inSpace(experiment.text(setting), order).tex(names));
        }
        return Offer.super.typeset(setting, experiment);
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FieldFigures.FIELD, CostFigure.COST);
    }

    /** Where G is not formed, the factors take its place on the Solution page. */
    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        if (!PdeFamily.isPlane(experiment)) {
            return Map.of(
                    Page.SOLUTION,
                    List.of(
                            SolutionFigures.SOLUTION,
                            ModeFigures.FACTORS,
                            SolutionFigures.ERROR,
                            ConvergenceFigures.STORAGE));
        }
        if (experiment.get(Settings.SIZE) > Limits.PDE_SIZE) {
            return Map.of(
                    Page.SOLUTION,
                    List.of(SolutionFigures.RHS, SolutionFigures.SOLUTION, ModeFigures.FACTORS, SolutionFigures.ERROR));
        }
        return Map.of();
    }

    @Override
    public void annotate(FigureInput input, Picture picture, PlotBuilder plot) {
        FieldFigures.annotate(input, picture, plot);
    }

    @Override
    public Optional<String> hint(Page page, Result result) {
        return page == Page.SOLUTION
                        && result.prepared().built() instanceof RectangleProblem rectangle
                        && rectangle.bump.isPresent()
                ? Optional.of("Drag the dot to move the source.")
                : Optional.empty();
    }
}
