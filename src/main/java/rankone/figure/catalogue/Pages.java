package rankone.figure.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureKind;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.algorithm.ProductFigure;
import rankone.figure.algorithm.SumFigure;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.QualityFigures;
import rankone.figure.seeds.LandscapeFigure;
import rankone.figure.seeds.MapFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SeedTableFigure;
import rankone.figure.seeds.SweepTraceFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.FactorCurvesFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** Says which figures each page of the window shows, and on which page a figure is found. */
public final class Pages {
    private Pages() {}

    /**
     * The figures of a page that have something to show for a result, the main one first. Before there is a result they
     * are the usual ones. A page that is not offered has only its main figure, which says why.
     */
    public static List<FigureKind> figures(Page page, @Nullable Result result) {
        if (result == null) {
            return usual(page);
        }
        List<FigureKind> planned = planned(page, result);
        List<FigureKind> offered =
                planned.stream().filter(kind -> kind.isOffered(result)).toList();
        return isOffered(page, result) ? offered : planned.subList(0, 1);
    }

    /** Whether a page has something to show. A page that is about its main figure needs that one. */
    public static boolean isOffered(Page page, @Nullable Result result) {
        if (result == null) {
            return true;
        }
        List<FigureKind> planned = planned(page, result);
        boolean aboutMain = page.tab() == Page.Tab.SEEDS || page == Page.QUALITY;
        return (aboutMain ? planned.subList(0, 1) : planned).stream().anyMatch(kind -> kind.isOffered(result));
    }

    private static List<FigureKind> planned(Page page, Result result) {
        List<FigureKind> own = ofFamily(result.experiment()).get(page);
        if (own != null) {
            return own;
        }
        List<FigureKind> figures = TripletFigure.TRIPLETS.isOffered(result) ? usual(page) : withoutTriplets(page);
        return result.run().problem().hasEnergy() ? figures : withoutEnergy(page, figures);
    }

    /** Whether a page can show a figure. The seed's curve can take the place of its bars. */
    public static boolean shows(Page page, @Nullable Result result, FigureKind kind) {
        List<FigureKind> figures = figures(page, result);
        return figures.contains(kind) || (kind.equals(SeedFigures.SEED_CURVE) && figures.contains(SeedFigures.SEED));
    }

    private static Map<Page, List<FigureKind>> ofFamily(Experiment experiment) {
        return FamilyFigures.of(experiment.kind()).pages(experiment);
    }

    /** The figures for a problem that has an energy and singular triplets. */
    private static List<FigureKind> usual(Page page) {
        return switch (page) {
            case OVERVIEW ->
                List.of(ConvergenceFigures.ENERGY, TripletFigure.TRIPLETS, ModeFigures.MODES, SeedFigures.SEED);
            case STEPS -> List.of(AlgorithmFigure.ALGORITHM, SumFigure.SUM);
            case PRODUCT -> List.of(ProductFigure.PRODUCT);
            case PROGRESS ->
                List.of(
                        ConvergenceFigures.ENERGY,
                        ConvergenceFigures.ENERGY_GAP,
                        ConvergenceFigures.RESIDUAL,
                        ConvergenceFigures.SWEEPS);
            case QUALITY ->
                List.of(
                        QualityFigures.RATES,
                        QualityFigures.OPTIMALITY,
                        ConvergenceFigures.TERM_NORMS,
                        QualityFigures.SECOND_ORDER);
            case ERROR -> List.of(ConvergenceFigures.TRUE_ERROR);
            case STUDY -> List.of(StudyFigure.STUDY);
            case MODES -> List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.OVERLAPS);
            case CURVES -> List.of(FactorCurvesFigure.FACTOR_CURVES);
            case SOLUTION ->
                List.of(SolutionFigures.RHS, SolutionFigures.SOLUTION, SolutionFigures.EXACT, SolutionFigures.ERROR);
            case TABLE -> List.of(SeedTableFigure.SEED_TABLE);
            case LANDSCAPE -> List.of(LandscapeFigure.LANDSCAPE, ConvergenceFigures.ENERGY);

            case SWEEPS -> List.of(SweepTraceFigure.SWEEP_TRACE, ModeFigures.MODE);
            case SEED_MAP -> List.of(MapFigures.SEED_MAP, TripletFigure.TRIPLETS);
            case MISS_MAP -> List.of(MapFigures.MISS_MAP, TripletFigure.TRIPLETS);
            case SURVEY -> List.of(SurveyFigure.SURVEY);
        };
    }

    /** The figures for a problem whose triplets are not known. */
    private static List<FigureKind> withoutTriplets(Page page) {
        return switch (page) {
            case OVERVIEW ->
                List.of(
                        ConvergenceFigures.ENERGY,
                        ConvergenceFigures.TERM_NORMS,
                        ModeFigures.MODES,
                        SeedFigures.SEED_CURVE);
            case MODES -> List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.FACTORS, ModeFigures.OVERLAPS);

            default -> usual(page);
        };
    }

    /** Replaces the figures of the energy among these, for a problem that has none. */
    private static List<FigureKind> withoutEnergy(Page page, List<FigureKind> figures) {
        if (page == Page.PROGRESS) {
            return List.of(
                    ConvergenceFigures.RESIDUAL,
                    ConvergenceFigures.TRUE_ERROR,
                    ConvergenceFigures.TERM_NORMS,
                    ConvergenceFigures.SWEEPS);
        }
        return figures.stream()
                .map(kind -> kind.equals(ConvergenceFigures.ENERGY) ? ConvergenceFigures.RESIDUAL : kind)
                .toList();
    }

    /** Whether a page is about one term, and so starts at the first and not at the last. */
    public static boolean isAboutOneTerm(Page page) {
        return usual(page).get(0).showsOneTerm();
    }

    /** The page that a view names if it can show this figure, and otherwise the figure's own page. */
    public static Page of(View view, FigureKind kind) {
        return Page.of(view)
                .filter(page -> page == Page.SOLUTION
                        || usual(page).contains(kind)
                        || showsOtherwise(page, kind)
                        || showsForAFamily(page, kind))
                .orElseGet(() -> of(kind));
    }

    /**
     * The page on which a figure is looked for. The Overview repeats figures of other pages, and has only three of its
     * own.
     */
    public static Page of(FigureKind kind) {
        if (List.of(TripletFigure.TRIPLETS, SeedFigures.SEED, SeedFigures.SEED_CURVE)
                .contains(kind)) {
            return Page.OVERVIEW;
        }
        return first(page -> page != Page.OVERVIEW && usual(page).contains(kind))
                .or(() -> first(page -> page != Page.OVERVIEW && showsOtherwise(page, kind)))
                .or(() -> first(page -> page == Page.SOLUTION && showsForAFamily(page, kind)))
                .or(() -> first(page -> showsForAFamily(page, kind)))
                .orElse(Page.SOLUTION);
    }

    private static Optional<Page> first(Predicate<Page> test) {
        return Arrays.stream(Page.values()).filter(test).findFirst();
    }

    /** Whether a page shows this figure for a problem without an energy and without triplets. */
    private static boolean showsOtherwise(Page page, FigureKind kind) {
        return withoutEnergy(page, withoutTriplets(page)).contains(kind);
    }

    private static boolean showsForAFamily(Page page, FigureKind kind) {
        return Arrays.stream(ProblemKind.values())
                .map(problem -> ofFamily(Experiment.DEFAULT.with(Settings.PROBLEM, problem)))
                .anyMatch(pages -> pages.getOrDefault(page, List.of()).contains(kind));
    }
}
