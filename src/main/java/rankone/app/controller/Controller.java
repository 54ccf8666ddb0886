package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.view.MainView;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Courses;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.FilePicker;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;
import rankone.lesson.Lessons;

/**
 * The controller: it receives each action of the user from the views, and passes it to the class that carries it out.
 */
public final class Controller implements Actions {
    private final ExplorerModel model;
    private final WorkspaceEditor editor;

    private final SweepPlayback sweeps;
    private final FileActions files;
    private final ImportActions imports;
    private final ExportActions exports;
    private final LessonActions lessons;
    private final CourseActions courses;
    private final Clicker clicker;
    private final Commands commands;
    private @Nullable MainView view;
    private boolean drew;

    /** The controller works without a window, except for the actions that open a dialog. */
    public Controller(ExplorerModel model, StateStore store, FilePicker picker) {
        this.model = model;

        editor = new WorkspaceEditor(model);

        sweeps = new SweepPlayback(model, editor.pages());
        imports = new ImportActions(model, editor, picker, this::dialogs);
        lessons = new LessonActions(model, editor, store.courses(), this::dialogs);
        courses = new CourseActions(model, editor, lessons, picker);

        exports = new ExportActions(model, picker, this::dialogs, () -> view().cards());
        files = new FileActions(model, editor, picker, store, imports, lessons, exports);

        PresentationActions presentation = new PresentationActions(model, editor.pages());
        TermPlayback terms = new TermPlayback(
                model,
                editor.pages(),
                () -> view == null ? List.of() : view.cards().figures());
        clicker = new Clicker(model, editor, lessons, presentation, terms);
        commands = new Commands(
                model,
                editor,
                new Commands.Delegates(
                        files,
                        exports,
                        lessons,
                        courses,
                        new MarkingActions(model, editor, picker, this::dialogs),
                        presentation,
                        clicker,
                        terms,
                        new TimePlayback(model, editor.pages()),
                        sweeps),
                this::view);
    }

    /** Runs the first workspace, while the view is still being built. */
    public void start(StateStore.Restored restored) {
        model.lessons().setLibrary(restored.library());
        model.setKept(restored.workspaces().kept());
        editor.show(restored.workspaces().open());
        restored.draft().ifPresent(courses::resume);
    }

    public void attach(MainView window) {
        view = window;
    }

    private MainView view() {
        return Objects.requireNonNull(view, "no window is attached");
    }

    private Dialogs dialogs() {
        return view().dialogs();
    }

    @Override
    public void perform(Command command) {
        commands.perform(command);
    }

    @Override
    public ObservableBooleanValue enabled(Command command) {
        return commands.enabled(command);
    }

    @Override
    public void change(Change change) {
        drew |= change.sets(ViewSettings.DRAWN_S);
        editor.pages().changeView(change);
        editor.change(change.filter(Settings.ALL::contains));
    }

    @Override
    public void point(List<String> names) {
        model.plots().pointed().set(names);
    }

    @Override
    public void focus(FigureKind kind) {
        editor.pages().focus(kind);
    }

    @Override
    public void type(Setting<?> setting, String text) {
        editor.type(setting, text);
    }

    @Override
    public void endTyping() {
        editor.endTyping();
    }

    @Override
    public void dragging(boolean active) {
        editor.dragging(active);
        if (active) {
            model.plots().playing().set(false);
        }
        // Let go of a drawing, and the sweeps take over.
        else if (drew && model.plots().page().get() == Page.STEPS) {
            sweeps.toggle();
        }
        drew = false;
    }

    @Override
    public void choose(ProblemKind kind) {
        editor.choose(kind);
    }

    @Override
    public void open(Page page) {
        editor.pages().enlarge(false);
        editor.pages()
                .turnTo(page, Pages.figures(page, model.result().orElse(null)).get(0));
    }

    @Override
    public void open(Workspace workspace) {
        editor.open(workspace);
    }

    @Override
    public void open(Path file) {
        files.open(file);
    }

    /** Fills the export dialog with the choices that a picture carries, when its experiment is open already. */
    public void takeChoices(Path file) {
        exports.takeChoices(file);
    }

    @Override
    public void attempt(int index) {
        lessons.attempt(index);
    }

    @Override
    public void predict(int choice) {
        clicker.make(model.presentation().slide().get().attempt(), choice);
    }

    @Override
    public Courses courses() {
        return courses;
    }

    @Override
    public void importFile(Setting<String> setting, @Nullable Path file) {
        imports.file(setting, file);
    }

    @Override
    public void importCells(Setting<String> setting, String text) {
        imports.cells(setting, text);
    }

    @Override
    public void editCells(Setting<String> setting) {
        imports.edit(setting);
    }

    @Override
    public void unpin(Experiment pin) {
        editor.commit(
                model.workspace()
                        .withPins(model.workspace().pins().stream()
                                .filter(other -> !other.equals(pin))
                                .toList()),
                null);
    }

    @Override
    public void recall(Experiment pin) {
        editor.commit(model.workspace().with(pin), null);
    }

    @Override
    public void dismiss() {
        model.tell(null);
    }

    @Override
    public void toggleTable(FigureKind kind) {
        model.plots().navigation().toggleTable(kind);
    }

    /** A lesson and its plot come before the settings. */
    @Override
    public void crowded(boolean crowded) {
        model.settingsShown()
                .set(!crowded
                        && !model.presentation().on().get()
                        && !Lessons.isPrimer(model.workspace().lesson()));
    }

    @Override
    public void save(DerivedMatrix derived) {
        files.write(derived);
    }
}
