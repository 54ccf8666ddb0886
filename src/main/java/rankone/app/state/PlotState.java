package rankone.app.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.experiment.view.Page;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TimeSteps;
import rankone.figure.algorithm.Steps;
import rankone.plot.Figure;

/** What the plots show: the open page with its figures, the selected term, and what the figures are made from. */
public interface PlotState {

    /** The page that is open. */
    ReadOnlyObjectProperty<Page> page();

    /** The figure in focus. */
    FigureKind figure();

    /** The figures of the open page, the main one first. */
    List<FigureKind> figures();

    /** The figure in focus, or the main one of the page if the problem has changed under it. */
    FigureKind figureOnPage();

    /** The page on which a tab opens. */
    Page pageOf(Page.Tab tab);

    /** Whether a page has something to show for the current problem. */
    boolean offers(Page page);

    /** Whether the figure in focus fills its page. */
    boolean isEnlarged();

    /**
     * Whether any plot on screen depends on the run. A product that is drawn by hand does not, and neither does F or G
     * alone.
     */
    boolean showsRun();

    /** The number of terms so far. */
    int length();

    /** The selected n. */
    int term();

    /**
     * The value of the view's term that selects term n. The last is followed as the run grows, on a page that starts
     * there.
     */
    int selecting(int n);

    /** What the figures are made from. */
    ReadOnlyObjectProperty<Optional<FigureInput>> input();

    /** The steps of the algorithm at the selected moment, while their page is open. */
    ReadOnlyObjectProperty<Optional<Steps>> steps();

    /** Whether the timeline is playing. */
    ReadOnlyBooleanProperty playing();

    /** What the last change of settings did to the run that is shown. It changes together with the input. */
    Optional<String> changeStory();

    /** Whether the time of a profile is being played. */
    ReadOnlyBooleanProperty playingTime();

    /** The times of the problem, if a figure on screen shows one of them. */
    Optional<TimeSteps> times();

    /** The names of the part of a plot that the pointer is on. */
    ReadOnlyObjectProperty<List<String>> pointed();

    /** The parts that are highlighted: those pointed at, or else those that the lesson says to look at. */
    List<String> highlighted();

    /** The figures that are shown as tables of their numbers. */
    ReadOnlyObjectProperty<Set<FigureKind>> tables();

    /** Makes a feed of a figure. It follows the input, and is computed in the background while it is active. */
    Feed<Figure> feed(FigureKind kind);

    /** Whether the user is dragging a slider or a part of a plot. */
    ReadOnlyBooleanProperty dragging();
}
