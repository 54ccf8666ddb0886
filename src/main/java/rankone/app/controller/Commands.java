package rankone.app.controller;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableBooleanValue;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import rankone.analysis.Blindness;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Jobs;
import rankone.app.model.LessonProgress;
import rankone.app.model.Runner;
import rankone.app.state.Notice;
import rankone.app.state.Preferences;
import rankone.app.state.RunState;
import rankone.app.view.MainView;
import rankone.app.view.controls.Command;
import rankone.app.view.dialogs.AboutDialog;
import rankone.app.view.dialogs.FindingsDialog;
import rankone.app.view.teaching.GlossaryDialog;
import rankone.app.view.teaching.HelpPage;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.Survey;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.greedy.Stop;
import rankone.lesson.Lessons;
import rankone.lesson.Library;

/**
 * Says for each {@link Command} what it does, and when it is allowed. Menus, buttons and keys all ask here, so they
 * cannot disagree.
 */
final class Commands {
    /** What one command does, and the rule that says whether it may be done now. */
    private record Handler(Runnable work, BooleanSupplier rule) {
        Handler when(BooleanSupplier other) {
            return new Handler(work, other);
        }
    }

    private static final double ZOOM_STEP = 0.1;

    private final ExplorerModel model;
    private final WorkspaceEditor editor;
    private final Delegates to;
    private final Supplier<MainView> view;
    private final Map<Command, ReadOnlyBooleanWrapper> enabled = new EnumMap<>(Command.class);

    /** The classes that carry out the commands. */
    record Delegates(
            FileActions files,
            ExportActions exports,
            LessonActions lessons,
            CourseActions courses,
            MarkingActions marking,
            PresentationActions presentation,
            Clicker clicker,
            TermPlayback terms,
            TimePlayback time,
            SweepPlayback sweeps) {}

    /** {@code view} is asked only by the commands that open a dialog or need the window itself. */
    Commands(ExplorerModel model, WorkspaceEditor editor, Delegates to, Supplier<MainView> view) {
        this.model = model;
        this.editor = editor;
        this.to = to;
        this.view = view;
        ChangeListener<Object> update =
                (source, old, value) -> enabled.forEach((command, flag) -> flag.set(isAllowed(command)));
        // The rules depend on these properties, and on nothing that changes without one of them.
        Stream.of(
                        model.workspaceProperty(),
                        model.runner().activity(),
                        model.runner().slow(),
                        model.plots().input(),
                        model.remedy().found(),
                        model.lessons().draft(),
                        model.presentation().on(),
                        model.presentation().hidden(),
                        model.history().canUndo(),
                        model.history().canRedo())
                .forEach(property -> property.addListener(update));
    }

    /** Carries out a command, unless its rule forbids that now. */
    void perform(Command command) {
        if (isAllowed(command)) {
            handler(command).work.run();
        }
    }

    ObservableBooleanValue enabled(Command command) {
        return enabled.computeIfAbsent(command, absent -> new ReadOnlyBooleanWrapper(isAllowed(command)))
                .getReadOnlyProperty();
    }

    private boolean isAllowed(Command command) {
        return handler(command).rule.getAsBoolean();
    }

    private static Handler does(Runnable work) {
        return new Handler(work, () -> true);
    }

    private Handler handler(Command command) {
        Runner runner = model.runner();
        LessonProgress lessons = model.lessons();
        return switch (command) {
            case NEW -> does(() -> editor.open(Workspace.DEFAULT));
            case RESET -> does(editor::reset);
            case OPEN -> does(to.files::open);
            case SAVE -> does(to.files::save);
            case QUIT -> does(() -> window().fireEvent(new WindowEvent(window(), WindowEvent.WINDOW_CLOSE_REQUEST)));
            case UNDO -> does(editor::undo).when(model.history().canUndo()::get);
            case REDO -> does(editor::redo).when(model.history().canRedo()::get);

            case EXPORT_FIGURE -> does(to.exports::figure).when(this::hasResult);
            case EXPORT_PLOT -> does(to.exports::plot).when(this::hasResult);
            case EXPORT_SCRIPT -> does(to.exports::script).when(this::hasResult);
            case EXPORT_CSV -> does(to.exports::csv).when(this::hasResult);
            case COPY_PLOT -> does(to.exports::copy).when(this::hasResult);
            case COPY_COMMAND -> does(to.files::copyCommand);
            case WRITE_SOLUTION ->
                does(to.files::writeSolution)
                        .when(() -> resultIs(result -> result.prepared().built().canBeWritten()));
            case WRITE_FACTORS -> does(to.files::writeFactors).when(this::hasTerms);

            case RUN -> does(runner::run).when(() -> !isVisiblyRunning());
            case PAUSE -> does(runner::pause).when(this::isVisiblyRunning);
            case STEP_TERM -> does(to.terms::stepTerm);
            case STEP_SWEEP -> does(to.terms::stepSweep);
            case CANCEL -> does(this::cancel);
            case FINDINGS -> does(this::showFindings).when(() -> hasResult() && !isHidden());
            case REMEDY ->
                does(editor::applyRemedy)
                        .when(() -> mayHelp() && model.remedy().found().get().isPresent());
            case MISS -> does(to.lessons::nearbyMiss).when(() -> mayHelp() && resultIs(Commands::isRescued));
            case NEW_DRAW -> does(this::drawAgain).when(() -> model.experiment().hasRandomSeed());
            case PIN -> does(editor::pin).when(this::hasResult);
            case SURVEY -> does(() -> editor.batch(SurveyFigure.SURVEY)).when(this::hasResult);
            case STUDY -> does(() -> editor.batch(StudyFigure.STUDY)).when(this::hasResult);
            case WORST ->
                does(() -> editor.change(survey().orElseThrow().worst())).when(() -> survey().isPresent());

            case PREVIOUS_TERM -> byPage(() -> to.sweeps.byTerm(false), () -> to.terms.move(-1));
            case NEXT_TERM -> byPage(() -> to.sweeps.byTerm(true), () -> to.terms.move(1));
            case PLAY -> byPage(to.sweeps::toggle, to.terms::toggle).when(this::hasTerms);
            case PLAY_TIME ->
                does(to.time::toggle).when(() -> model.plots().times().isPresent());
            case HALF_BACK -> does(() -> to.sweeps.bySolves(-1));
            case HALF_FORWARD -> does(() -> to.sweeps.bySolves(1));
            case SWEEP_BACK -> does(() -> to.sweeps.bySweeps(-1));
            case SWEEP_FORWARD -> does(() -> to.sweeps.bySweeps(1));
            case PREVIOUS_PLOT -> does(() -> to.terms.turn(-1));
            case NEXT_PLOT -> does(() -> to.terms.turn(1));
            case ENLARGE -> does(() -> editor.pages().enlarge(!model.plots().isEnlarged()));
            case TABLE ->
                does(() -> model.plots().navigation().toggleTable(model.plots().figureOnPage()));

            case PRESENT -> does(to.presentation::toggle);
            case PREVIOUS_SLIDE ->
                does(to.clicker::back).when(model.presentation().on()::get);
            case NEXT_SLIDE ->
                does(to.clicker::forward).when(model.presentation().on()::get);
            case HIDE -> does(to.presentation::toggleHiding);
            case REVEAL -> does(to.presentation::reveal).when(this::isHidden);
            case SETTINGS ->
                does(() -> model.settingsShown().set(!model.settingsShown().get()))
                        .when(() -> !lessons.isEditing()
                                || model.presentation().on().get());
            case THEME -> prefers(old -> old.withDark(!old.dark()));
            case ZOOM_IN -> prefers(old -> old.withZoom(old.zoom() + ZOOM_STEP));
            case ZOOM_OUT -> prefers(old -> old.withZoom(old.zoom() - ZOOM_STEP));
            case ZOOM_RESET -> prefers(old -> old.withZoom(1));

            case PRIMER -> does(() -> to.courses.pick(Lessons.open(Lessons.NAMES.get(0))));
            case LESSONS -> does(() -> to.lessons.gallery(to.courses, to.courses::pick));
            case SAVE_LESSON -> does(to.courses::writeLesson);
            case HAND_IN ->
                does(to.exports::handIn).when(() -> lessons.goal().isPresent() && resultIs(Commands::hasEnded));
            case AUTHOR ->
                does(() -> to.exports.askName(
                        author -> model.tell(Notice.done("Your hand-ins will carry the name " + author.name() + "."))));
            case MARK -> does(to.marking::open);
            case PREVIOUS_LESSON -> opens(lessons.place().flatMap(Library.Place::previous));
            case NEXT_LESSON -> opens(lessons.place().flatMap(Library.Place::next));
            case RESTART_LESSON -> opens(lessons.written());
            case CLOSE_LESSON ->
                does(this::closeLesson).when(() -> model.workspace().lesson() != null && !lessons.isEditing());

            case GLOSSARY -> does(() -> GlossaryDialog.open(view.get().dialogs()));
            case HELP -> does(() -> HelpPage.open(view.get().dialogs()));
            case ABOUT -> does(() -> AboutDialog.open(view.get().dialogs()));
            case BUG_REPORT -> does(this::copyBugReport);
        };
    }

    private Handler byPage(Runnable amongSteps, Runnable elsewhere) {
        return does(model.plots().page().get() == Page.STEPS ? amongSteps : elsewhere);
    }

    private Handler prefers(UnaryOperator<Preferences> change) {
        return does(
                () -> model.preferences().set(change.apply(model.preferences().get())));
    }

    private Handler opens(Optional<Workspace> lesson) {
        return does(() -> editor.open(lesson.orElseThrow())).when(lesson::isPresent);
    }

    private boolean hasResult() {
        return model.result().isPresent();
    }

    private boolean resultIs(Predicate<Result> test) {
        return model.result().filter(test).isPresent();
    }

    private static boolean hasEnded(Result result) {
        return result.run().stop() != null && result.run().stop() != Stop.CANCELLED;
    }

    private boolean hasTerms() {
        return model.plots().length() > 0;
    }

    /** Whether a run is going, and has been for long enough to be shown as going. */
    private boolean isVisiblyRunning() {
        return model.runner().slow().get() && model.runner().activity().get() == RunState.Activity.RUNNING;
    }

    private boolean isHidden() {
        return model.presentation().hidden().get();
    }

    /** Whether the program may load a better run. That would give away a hidden outcome, or the answer to a goal. */
    private boolean mayHelp() {
        return !isHidden() && model.lessons().goal().isEmpty();
    }

    /** Whether a run has ended, and has found the triplet that its seed was blind to. */
    private static boolean isRescued(Result result) {
        return result.run().stop() != null
                && Blindness.mostImportant(result.blindness())
                        .flatMap(Blindness::rescue)
                        .isPresent();
    }

    private Optional<Survey> survey() {
        return model.batches().survey().get();
    }

    /** Ends what the status bar shows: the latest job, or else the run. */
    private void cancel() {
        List<Jobs.Running> jobs = model.jobs().active();
        if (jobs.isEmpty()) {
            model.runner().cancel();
        } else {
            model.jobs().cancel(jobs.get(jobs.size() - 1));
        }
    }

    private void showFindings() {
        FindingsDialog.open(view.get().dialogs(), model.result().orElseThrow().verdict(), editor.pages()::focus);
    }

    private void drawAgain() {
        editor.change(Change.of(
                Settings.SEED_DRAW, Math.max(0, model.experiment().get(Settings.SEED_DRAW) + 1)));
    }

    private void closeLesson() {
        editor.commit(model.workspace().withLesson(null), null);
        model.settingsShown().set(true);
    }

    private void copyBugReport() {
        to.files.copy(
                BugReport.of(window(), model.experiment()),
                "The versions, the renderer, the screen and the experiment are on the clipboard.");
    }

    private Window window() {
        return view.get().getScene().getWindow();
    }
}
