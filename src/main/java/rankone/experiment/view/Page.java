package rankone.experiment.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rankone.experiment.Change;
import rankone.experiment.Codec;

/** A page of the window, which shows a few figures that belong together. Each page lies in one tab. */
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

    /** The page that a view names, if it names one that this release has. */
    public static Optional<Page> of(View view) {
        return Arrays.stream(values())
                .filter(page -> Codec.word(page).equals(view.get(ViewSettings.PAGE)))
                .findFirst();
    }

    /** The change of a view that opens this page with a figure in focus. */
    public Change showing(String figure) {
        return Change.of(ViewSettings.PAGE, Codec.word(this)).and(ViewSettings.FIGURE, figure);
    }
}
