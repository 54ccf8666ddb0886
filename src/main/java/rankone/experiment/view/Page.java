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
    ERROR(Tab.CONVERGENCE, "Error"),
    QUALITY(Tab.CONVERGENCE, "Bounds", "The proven bounds on the error, and how good each term was"),
    STUDY(Tab.CONVERGENCE, "Study", "How the number of terms depends on one setting"),
    MODES(Tab.MODES, "Modes"),
    CURVES(Tab.MODES, "Factor curves"),
    SOLUTION(Tab.SOLUTION, "Solution"),
    TABLE(Tab.SEEDS, "Table"),
    LANDSCAPE(Tab.SEEDS, "Landscape"),
    SWEEPS(Tab.SEEDS, "Sweeps", "How the seed turns into one term, sweep by sweep"),
    SEED_MAP(Tab.SEEDS, "Seed map", "Which first term each seed leads to"),
    MISS_MAP(Tab.SEEDS, "Miss map", "How small a component of the seed can be, and still be found"),
    SURVEY(Tab.SEEDS, "Survey", "Whole runs from many random seeds");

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
    private final String about;

    Page(Tab tab, String label) {
        this(tab, label, "");
    }

    Page(Tab tab, String label, String about) {
        this.about = about;
        this.tab = tab;
        this.label = label;
    }

    public Tab tab() {
        return tab;
    }

    public String label() {
        return label;
    }

    /** Whether the page is for someone who knows the basics, and so is listed in its tab's menu of more pages. */
    public boolean isFurther() {
        return !about.isEmpty();
    }

    /** What a further page shows, for that menu. */
    public String about() {
        return about;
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
