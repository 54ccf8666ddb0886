package rankone.app.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Codec;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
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
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** What a tab can show: a few figures that belong together. */
public enum Page {
    OVERVIEW(Tab.OVERVIEW, "Overview"),
    STEPS(Tab.ALGORITHM, "Step by step"),
    PRODUCT(Tab.ALGORITHM, "One product"),
    PROGRESS(Tab.CONVERGENCE, "Progress"),
    QUALITY(Tab.CONVERGENCE, "Bounds and optimality"),
    STUDY(Tab.CONVERGENCE, "Study"),
    MODES(Tab.MODES, "Modes"),
    SOLUTION(Tab.SOLUTION, "Solution"),
    TABLE(Tab.SEEDS, "Table"),
    LANDSCAPE(Tab.SEEDS, "Landscape"),
    CURVE(Tab.SEEDS, "Curve"),
    SWEEPS(Tab.SEEDS, "Sweeps"),
    SEED_MAP(Tab.SEEDS, "Seed map"),
    MISS_MAP(Tab.SEEDS, "Miss map"),
    SURVEY(Tab.SEEDS, "Survey");

    /** The tabs of the window. */
    public enum Tab {
        OVERVIEW,
        ALGORITHM,
        CONVERGENCE,
        MODES,
        SOLUTION,
        SEEDS;

        public List<Page> pages() {
            return Arrays.stream(Page.values()).filter(page -> page.tab == this).toList();
        }
    }

    private final Tab tab;
    private final String label;

    Page(Tab tab, String label) {
        this.tab = tab;
        this.label = label;
    }

    public Tab tab() {
        return tab;
    }

    public String label() {
        return label;
    }

    /** Whether it is about one term, and so starts at the first and not at the last. */
    public boolean isAboutOneTerm() {
        return figures(true, true).get(0).showsOneTerm();
    }

    /** Its figures for a result, the main one first. */
    public List<FigureKind> figures(@Nullable Result result) {
        Optional<List<FigureKind>> own = Optional.ofNullable(result)
                .map(Result::experiment)
                .flatMap(experiment -> {
                    FamilyFigures family = FamilyFigures.of(experiment.family());
                    return Optional.ofNullable(family.pages().get(Codec.word(this)))
                            .or(() -> family.solutionPage(experiment).filter(any -> this == SOLUTION));
                });
        return own.orElseGet(() -> figures(
                result == null || result.prepared().problem().hasEnergy(),
                result == null || result.run().problem().isFormed()));
    }

    private List<FigureKind> figures(boolean energy, boolean plane) {
        FigureKind progress = energy ? ConvergenceFigures.ENERGY : ConvergenceFigures.RESIDUAL;
        return switch (this) {
            case OVERVIEW ->
                plane
                        ? List.of(progress, TripletFigure.TRIPLETS, ModeFigures.MODES, SeedFigures.SEED)
                        : List.of(progress, ConvergenceFigures.TERM_NORMS, ModeFigures.MODES, SeedFigures.SEED_CURVE);
            case STEPS -> List.of(AlgorithmFigure.ALGORITHM, SumFigure.SUM);
            case PRODUCT -> List.of(ProductFigure.PRODUCT);
            case PROGRESS ->
                energy
                        ? List.of(
                                progress,
                                ConvergenceFigures.ENERGY_GAP,
                                ConvergenceFigures.RESIDUAL,
                                ConvergenceFigures.SWEEPS)
                        : List.of(
                                progress,
                                ConvergenceFigures.TRUE_ERROR,
                                ConvergenceFigures.TERM_NORMS,
                                ConvergenceFigures.SWEEPS);
            case QUALITY ->
                List.of(
                        QualityFigures.RATES,
                        QualityFigures.OPTIMALITY,
                        ConvergenceFigures.TERM_NORMS,
                        QualityFigures.SECOND_ORDER);
            case STUDY -> List.of(StudyFigure.STUDY);
            case MODES ->
                plane
                        ? List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.OVERLAPS)
                        : List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.FACTORS, ModeFigures.OVERLAPS);
            case SOLUTION ->
                List.of(SolutionFigures.RHS, SolutionFigures.SOLUTION, SolutionFigures.EXACT, SolutionFigures.ERROR);
            case TABLE -> List.of(SeedTableFigure.SEED_TABLE);
            case LANDSCAPE -> List.of(LandscapeFigure.LANDSCAPE, progress);
            case CURVE -> List.of(SeedFigures.SEED_CURVE, plane ? TripletFigure.TRIPLETS : progress);
            case SWEEPS -> List.of(SweepTraceFigure.SWEEP_TRACE, ModeFigures.MODE);
            case SEED_MAP -> List.of(MapFigures.SEED_MAP, TripletFigure.TRIPLETS);
            case MISS_MAP -> List.of(MapFigures.MISS_MAP, TripletFigure.TRIPLETS);
            case SURVEY -> List.of(SurveyFigure.SURVEY);
        };
    }

    /** The page that a view names, or else the one on which its figure is at home. */
    static Page of(View view, FigureKind kind) {
        return Arrays.stream(values())
                .filter(page -> Codec.word(page).equals(view.get(ViewSettings.PAGE)) && page.mayShow(kind))
                .findFirst()
                .orElseGet(() -> of(kind));
    }

    private boolean mayShow(FigureKind kind) {
        return this == SOLUTION
                || isAFamilys(kind)
                || figures(true, true).contains(kind)
                || figures(false, false).contains(kind);
    }

    public static Page of(FigureKind kind) {
        if (kind.equals(TripletFigure.TRIPLETS) || kind.equals(SeedFigures.SEED)) {
            return OVERVIEW;
        }
        return Stream.of(true, false)
                .flatMap(usual -> Arrays.stream(values())
                        .filter(page ->
                                page != OVERVIEW && page.figures(usual, usual).contains(kind)))
                .findFirst()
                .or(() -> Stream.concat(Stream.of(SOLUTION), Arrays.stream(values()))
                        .filter(page -> page.isAFamilys(kind))
                        .findFirst())
                .orElse(SOLUTION);
    }

    /** Whether some family puts the figure on this page. */
    private boolean isAFamilys(FigureKind kind) {
        return Arrays.stream(ProblemKind.values())
                .anyMatch(problem -> FamilyFigures.of(problem.family())
                        .pages()
                        .getOrDefault(Codec.word(this), List.of())
                        .contains(kind));
    }
}
