package rankone.app.view.controls;

import java.nio.file.Path;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import rankone.chart.PlotListener;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.FigureKind;

/** Everything that the user can do. The views call these methods, and the controller implements them. */
public interface Actions extends PlotListener {
    /** Carries out a command, if it is {@link #enabled}. */
    void perform(Command command);

    /** Whether a command can be carried out now. */
    ObservableBooleanValue enabled(Command command);

    /** Changes a setting as it is typed. The keystrokes up to {@link #endTyping} are one step of undo. */
    void type(Setting<?> setting, String text);

    void endTyping();

    /** Changes one setting, of the experiment or of the view. */
    default <T> void set(Setting<T> setting, T value) {
        change(Change.of(setting, value));
    }

    /** Turns to a problem, as the user left it. */
    void choose(ProblemKind kind);

    void open(Page page);

    /** Turns to a figure, and gives it the focus. */
    void focus(FigureKind kind);

    /** Opens a lesson, or any other workspace. */
    void open(Workspace workspace);

    /** Opens a saved experiment, or reads any other file as F. */
    void open(Path file);

    /** Makes the "try this" of this index in the open lesson. */
    void attempt(int index);

    /** Answers the question on the slide with this choice, counted from 1, and makes its try. */
    void predict(int choice);

    Courses courses();

    /** Reads a file into a setting; without a file, asks for one. */
    void importFile(Setting<String> setting, @Nullable Path file);

    /** Reads cells copied from a spreadsheet into a setting. */
    void importCells(Setting<String> setting, String text);

    void editCells(Setting<String> setting);

    /** Asks for a file, and saves a matrix that the open problem makes from its sum. */
    void save(DerivedMatrix derived);

    void unpin(Experiment pin);

    /** Makes a pinned experiment the current one. */
    void recall(Experiment pin);

    /** Shows a figure as a table of its numbers, or as its plot again. */
    void toggleTable(FigureKind kind);

    /** Reports that the window has become too narrow for a lesson and the settings together, or wide enough again. */
    void crowded(boolean crowded);

    /** Closes the notice. */
    void dismiss();
}
