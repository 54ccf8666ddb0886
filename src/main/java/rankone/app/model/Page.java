package rankone.app.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Result;
import rankone.figure.FigureKind;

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
        return figures(
                result == null || result.prepared().problem().hasEnergy(),
                result == null || result.experiment().isPlane());
    }

    private List<FigureKind> figures(boolean energy, boolean plane) {
        return switch (this) {
            case PROGRESS ->
                energy
                        ? List.of(FigureKind.ENERGY, FigureKind.ENERGY_GAP, FigureKind.RESIDUAL, FigureKind.SWEEPS)
                        : List.of(FigureKind.RESIDUAL, FigureKind.TRUE_ERROR, FigureKind.TERM_NORMS, FigureKind.SWEEPS);
            case QUALITY ->
                List.of(FigureKind.RATES, FigureKind.OPTIMALITY, FigureKind.TERM_NORMS, FigureKind.SECOND_ORDER);
            case MODES ->
                plane
                        ? List.of(FigureKind.MODE, FigureKind.MODES, FigureKind.OVERLAPS)
                        : List.of(FigureKind.MODE, FigureKind.MODES, FigureKind.FACTORS, FigureKind.OVERLAPS);
            case SOLUTION ->
                plane
                        ? List.of(FigureKind.RHS, FigureKind.SOLUTION, FigureKind.EXACT, FigureKind.ERROR)
                        : List.of(FigureKind.SOLUTION, FigureKind.FACTORS, FigureKind.ERROR, FigureKind.STORAGE);
            case COMPONENTS -> List.of(FigureKind.TRIPLETS, FigureKind.SEED);
            case CURVE -> List.of(FigureKind.SEED_CURVE, FigureKind.TRIPLETS);
            case SWEEPS -> List.of(FigureKind.SWEEP_TRACE, FigureKind.MODE);
            case SEED_MAP -> List.of(FigureKind.SEED_MAP, FigureKind.TRIPLETS);
            case MISS_MAP -> List.of(FigureKind.MISS_MAP, FigureKind.TRIPLETS);
            case SURVEY -> List.of(FigureKind.SURVEY);
            case STUDY -> List.of(FigureKind.STUDY);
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
