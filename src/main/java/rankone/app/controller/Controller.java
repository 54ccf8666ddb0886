package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Jobs;
import rankone.app.model.StateStore;
import rankone.app.state.Preferences;
import rankone.app.view.MainView;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Courses;
import rankone.app.view.dialogs.AboutDialog;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.FindingsDialog;
import rankone.app.view.teaching.GlossaryDialog;
import rankone.app.view.teaching.HelpPage;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.catalogue.Pages;
import rankone.lesson.Lessons;
import rankone.lesson.Library;

/**
 * The controller: it receives each action of the user from the views, and passes it to the class that carries it out.
 */
public final class Controller implements Actions {
    private final ExplorerModel model;
    private final Stage stage;
    private final WorkspaceEditor editor;
    private final TermPlayback terms;
    private final PresentationActions presentation;
    private final SweepPlayback sweeps;
    private final FileActions files;
    private final ImportActions imports;
    private final ExportActions exports;
    private final LessonActions lessons;
    private final CourseActions courses;
    private @Nullable MainView view;
    private boolean drew;

    public Controller(ExplorerModel model, StateStore store, FilePicker picker, Stage stage) {
        this.model = model;
        this.stage = stage;
        editor = new WorkspaceEditor(model);
        terms = new TermPlayback(model, editor.pages());
        sweeps = new SweepPlayback(model, editor.pages());
        imports = new ImportActions(model, editor, picker, this::dialogs);
        lessons = new LessonActions(model, editor, store.courses(), this::dialogs);
        courses = new CourseActions(model, editor, lessons, picker);

        exports = new ExportActions(
                model, picker, this::dialogs, () -> Objects.requireNonNull(view).cards());
        files = new FileActions(model, editor, picker, store, imports, lessons, exports);

        presentation = new PresentationActions(model, editor.pages(), stage);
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

    private Dialogs dialogs() {
        return Objects.requireNonNull(view).dialogs();
    }

    @Override
    public void perform(Command command) {
        ObjectProperty<Preferences> preferences = model.preferences();
        switch (command) {
            case NEW -> editor.open(Workspace.DEFAULT);
            case OPEN -> files.open();
            case SAVE -> files.save();
            case SAVE_LESSON -> courses.writeLesson();
            case EXPORT_FIGURE -> exports.figure();
            case EXPORT_SCRIPT -> exports.script();
            case EXPORT_CSV -> exports.csv();
            case WRITE_SOLUTION -> files.writeSolution();
            case WRITE_DENSITY -> files.writeDensity();
            case WRITE_FACTORS -> files.writeFactors();
            case QUIT -> stage.close();
            case UNDO -> editor.undo();
            case REDO -> editor.redo();
            case COPY_PLOT -> exports.copy();
            case COPY_COMMAND -> files.copyCommand();
            case RUN -> model.runner().run();
            case PAUSE -> model.runner().pause();
            case STEP_TERM -> terms.stepTerm();
            case STEP_SWEEP -> terms.stepSweep();
            case CANCEL -> cancel();
            case FINDINGS ->
                FindingsDialog.open(dialogs(), model.result().orElseThrow().verdict(), editor.pages()::focus);
            case REMEDY -> editor.applyRemedy();
            case NEW_DRAW ->
                set(Settings.SEED_DRAW, Math.max(0, model.experiment().get(Settings.SEED_DRAW) + 1));
            case PIN -> editor.pin();
            case SURVEY -> editor.batch(SurveyFigure.SURVEY);
            case STUDY -> editor.batch(StudyFigure.STUDY);
            case WORST -> model.batches().survey().get().ifPresent(survey -> change(survey.worst()));
            case PREVIOUS_TERM -> byPage(() -> sweeps.byTerm(false), () -> terms.move(-1));
            case NEXT_TERM -> byPage(() -> sweeps.byTerm(true), () -> terms.move(1));
            case PLAY -> byPage(sweeps::toggle, terms::toggle);
            case HALF_BACK -> sweeps.bySolves(-1);
            case HALF_FORWARD -> sweeps.bySolves(1);
            case SWEEP_BACK -> sweeps.bySweeps(-1);
            case SWEEP_FORWARD -> sweeps.bySweeps(1);
            case MISS -> lessons.nearbyMiss();
            case PRIMER -> courses.pick(Lessons.open(Lessons.NAMES.get(0)));
            case RESET -> editor.reset();
            case SETTINGS -> model.settingsShown().set(!model.settingsShown().get());
            case GLOSSARY -> GlossaryDialog.open(dialogs());
            case PREVIOUS_PLOT -> terms.turn(-1);
            case NEXT_PLOT -> terms.turn(1);
            case ENLARGE -> editor.pages().enlarge(!model.isEnlarged());
            case TABLE -> model.navigation().toggleTable(model.figureOnPage());
            case PRESENT -> presentation.toggle();
            case HIDE -> presentation.toggleHiding();
            case REVEAL -> presentation.reveal();
            case THEME ->
                preferences.set(preferences.get().withDark(!preferences.get().dark()));
            case ZOOM_IN ->
                preferences.set(preferences.get().withZoom(preferences.get().zoom() + 0.1));
            case ZOOM_OUT ->
                preferences.set(preferences.get().withZoom(preferences.get().zoom() - 0.1));
            case ZOOM_RESET -> preferences.set(preferences.get().withZoom(1));
            case LESSONS -> lessons.gallery(courses, courses::pick);
            case PREVIOUS_LESSON ->
                model.lessons().place().flatMap(Library.Place::previous).ifPresent(editor::open);
            case NEXT_LESSON ->
                model.lessons().place().flatMap(Library.Place::next).ifPresent(editor::open);
            case RESTART_LESSON -> model.lessons().written().ifPresent(editor::open);
            case CLOSE_LESSON -> {
                editor.commit(model.workspace().withLesson(null), null);
                model.settingsShown().set(true);
            }
            case BUG_REPORT ->
                files.copy(
                        BugReport.of(stage, model.experiment()),
                        "The versions, the renderer, the screen and the experiment are on the clipboard.");
            case ABOUT -> AboutDialog.open(dialogs());
            case HELP -> HelpPage.open(dialogs());
        }
    }

    private void byPage(Runnable amongSteps, Runnable elsewhere) {
        (model.navigation().page().get() == Page.STEPS ? amongSteps : elsewhere).run();
    }

    /** Ends what the status bar shows: the latest job, or else the run. */
    private void cancel() {
        List<Jobs.Job> jobs = model.jobs().active();
        if (jobs.isEmpty()) {
            model.runner().cancel();
        } else {
            model.jobs().cancel(jobs.get(jobs.size() - 1));
        }
    }

    @Override
    public void change(Change change) {
        drew |= change.sets(ViewSettings.DRAWN_S);
        editor.pages().changeView(change);
        editor.change(change.filter(Settings.ALL::contains));
    }

    @Override
    public void point(List<String> names) {
        model.pointed().set(names);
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
            model.playing().set(false);
        }
        // Let go of a drawing, and the sweeps take over.
        else if (drew && model.navigation().page().get() == Page.STEPS) {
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
}
