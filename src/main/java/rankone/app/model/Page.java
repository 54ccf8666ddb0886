package rankone.app.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Result;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.QualityFigures;
import rankone.figure.seeds.MapFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SweepTraceFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;

/** What a tab can show: a few figures that belong together. */
public enum Page {
    PROGRESS(Tab.CONVERGENCE, "Progress"),
    QUALITY(Tab.CONVERGENCE, "Bounds and optimality"),
    MODES(Tab.MODES, "Modes"),
    SOLUTION(Tab.SOLUTION, "Solution"),
    COMPONENTS(Tab.SEEDS, "Components"),
    CURVE(Tab.SEEDS, "Curve"),
    SWEEPS(Tab.SEEDS, "Sweeps"),
    SEED_MAP(Tab.SEEDS, "Seed map"),
    MISS_MAP(Tab.SEEDS, "Miss map"),
    SURVEY(Tab.SEEDS, "Survey"),
    STUDY(Tab.STUDY, "Study");

    /** The tabs of the window. */
    public enum Tab {
        CONVERGENCE,
        MODES,
        SOLUTION,
        SEEDS,
        STUDY;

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

    /** Its figures for a result, the main one first. */
    public List<FigureKind> figures(@Nullable Result result) {
        Optional<List<FigureKind>> own = result == null || this != SOLUTION
                ? Optional.empty()
                : FamilyFigures.of(result.experiment().family()).solutionPage(result.experiment());
        return own.orElseGet(() -> figures(
                result == null || result.prepared().problem().hasEnergy(),
                result == null || result.experiment().isPlane()));
    }

    private List<FigureKind> figures(boolean energy, boolean plane) {
        return switch (this) {
            case PROGRESS ->
                energy
                        ? List.of(
                                ConvergenceFigures.ENERGY,
                                ConvergenceFigures.ENERGY_GAP,
                                ConvergenceFigures.RESIDUAL,
                                ConvergenceFigures.SWEEPS)
                        : List.of(
                                ConvergenceFigures.RESIDUAL,
                                ConvergenceFigures.TRUE_ERROR,
                                ConvergenceFigures.TERM_NORMS,
                                ConvergenceFigures.SWEEPS);
            case QUALITY ->
                List.of(
                        QualityFigures.RATES,
                        QualityFigures.OPTIMALITY,
                        ConvergenceFigures.TERM_NORMS,
                        QualityFigures.SECOND_ORDER);
            case MODES ->
                plane
                        ? List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.OVERLAPS)
                        : List.of(ModeFigures.MODE, ModeFigures.MODES, ModeFigures.FACTORS, ModeFigures.OVERLAPS);
            case SOLUTION ->
                List.of(SolutionFigures.RHS, SolutionFigures.SOLUTION, SolutionFigures.EXACT, SolutionFigures.ERROR);
            case COMPONENTS -> List.of(TripletFigure.TRIPLETS, SeedFigures.SEED);
            case CURVE -> List.of(SeedFigures.SEED_CURVE, TripletFigure.TRIPLETS);
            case SWEEPS -> List.of(SweepTraceFigure.SWEEP_TRACE, ModeFigures.MODE);
            case SEED_MAP -> List.of(MapFigures.SEED_MAP, TripletFigure.TRIPLETS);
            case MISS_MAP -> List.of(MapFigures.MISS_MAP, TripletFigure.TRIPLETS);
            case SURVEY -> List.of(SurveyFigure.SURVEY);
            case STUDY -> List.of(StudyFigure.STUDY);
        };
    }

    /** The page on which a figure is at home. */
    static Page of(FigureKind kind) {
        return Stream.of(true, false)
                .flatMap(usual -> Arrays.stream(values())
                        .filter(page -> page.figures(usual, usual).contains(kind)))
                .findFirst()
                .orElse(SOLUTION);
    }
}
