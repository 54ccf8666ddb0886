package rankone.app.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import rankone.app.state.Notice;
import rankone.app.state.Preferences;
import rankone.app.state.WindowState;
import rankone.app.task.Scheduler;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.store.Workspace;
import rankone.figure.FigureInput;
import rankone.lesson.Openings;

/** The model: the whole state of the window, as observable properties. Only the scheduler's own thread uses it. */
public final class ExplorerModel implements WindowState {
    private final ReadOnlyObjectWrapper<Workspace> workspace = new ReadOnlyObjectWrapper<>(Workspace.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Notice>> notice = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ObjectProperty<Preferences> preferences = new SimpleObjectProperty<>(Preferences.DEFAULT);

    private final Presentation presentation = new Presentation();

    private final BooleanProperty settingsShown = new SimpleBooleanProperty(true);

    private final LessonProgress lessons;
    private final Baseline baseline;

    private final History history = new History();
    private final Scheduler scheduler;
    private final Runner runner;
    private final Plots plots;
    private final RemedySearch remedy;
    private final Jobs jobs;
    private final Pins pins;
    private final Batches batches;
    private final Marks marks;

    private Map<ProblemKind, Workspace> kept = Map.of();

    public ExplorerModel(Scheduler scheduler) {
        this.scheduler = scheduler;
        runner = new Runner(scheduler, resolved -> workspace.set(workspace().with(resolved)));
        plots = new Plots(scheduler, workspace, runner);
        remedy = new RemedySearch(scheduler, runner, plots.dragging());
        lessons = new LessonProgress(scheduler, runner, plots.input(), preferences);
        baseline = new Baseline(lessons);
        jobs = new Jobs(scheduler, this::tell);
        pins = new Pins(scheduler, this::tell);
        batches = new Batches(jobs);
        marks = new Marks(scheduler, jobs);
        runner.result().addListener((property, old, result) -> {
            result.ifPresent(shown -> batches.dropUnlessCovering(shown.experiment()));
            refresh();
        });
        presentation.hidden().addListener((property, old, hidden) -> refresh());
        pins.results().addListener((property, old, value) -> refresh());
        batches.survey().addListener((property, old, value) -> refresh());
        batches.study().addListener((property, old, value) -> refresh());
    }

    /** Replaces the workspace by an unrelated one, and turns to its page. */
    public void open(Workspace opened) {
        Workspace next = lessons.withDraft(opened);
        lessons.open(next);
        baseline.open();
        plots.navigation().open(next, Plots.figureOf(next.view()));
        load(next);
        refresh();
        lessons.follow();
    }

    /** Replaces the workspace, and runs what has changed. It leaves the history alone. */
    public void load(Workspace loaded) {
        Workspace next = lessons.withDraft(loaded);
        Workspace old = workspace();
        boolean lesson = !Objects.equals(old.lesson(), next.lesson());
        if (lesson) {
            lessons.open(next);
            baseline.open();
        }
        if (!old.experiment().equals(next.experiment())
                && notice.get().filter(Notice::aboutRun).isPresent()) {
            tell(null);
        }
        runner.request(next.experiment());
        if (!old.view().equals(next.view())) {
            plots.navigation()
                    .follow(
                            next.view(),
                            Plots.figureOf(next.view()),
                            runner.result().get());
        }
        workspace.set(next);
        pins.show(next.pins(), runner.result().get());
        if (lesson || !old.view().equals(next.view())) {
            refresh();
        }
        if (lesson) {
            lessons.follow();
        }
    }

    /** Takes note that the user starts a change, so that the next run is compared with the one that is shown. */
    public void startChange(Experiment next) {
        plots.input().get().ifPresent(input -> baseline.hold(input, next));
    }

    private void refresh() {
        plots.show(
                result().map(result -> baseline.withEarlierRun(new FigureInput(
                                result,
                                plots.viewOfFigures(),
                                pins.results().get(),
                                batches.survey().get().orElse(null),
                                batches.study().get().orElse(null),
                                null,
                                draft -> {})))
                        .map(presentation::shown),
                result().filter(result -> !presentation.hidden().get()).flatMap(baseline::story),
                result().filter(result -> lessons.departures(result).isEmpty()).isPresent());
    }

    @Override
    public Workspace workspace() {
        return workspace.get();
    }

    @Override
    public ReadOnlyObjectProperty<Workspace> workspaceProperty() {
        return workspace.getReadOnlyProperty();
    }

    @Override
    public Experiment experiment() {
        return workspace().experiment();
    }

    /** The last good result. */
    public Optional<Result> result() {
        return runner.result().get();
    }

    @Override
    public Workspace lastGood() {
        return result().map(result -> workspace().with(result.experiment())).orElse(workspace());
    }

    /** The open workspace, with those that are kept for the other problems. */
    public Workspaces workspaces() {
        return new Workspaces(workspace(), kept);
    }

    public void setKept(Map<ProblemKind, Workspace> workspaces) {
        kept = workspaces;
    }

    /**
     * Keeps the open workspace if {@code next} leaves it. Settings that were refused give way to the last good ones.
     */
    public void setAsideBefore(Workspace next) {
        boolean mend = runner.fault().get().isPresent()
                && lastGood().experiment().kind() == experiment().kind();
        kept = new Workspaces(mend ? lastGood() : workspace(), kept)
                .opening(next)
                .kept();
    }

    @Override
    public ReadOnlyObjectProperty<Optional<Notice>> notice() {
        return notice.getReadOnlyProperty();
    }

    public void tell(@Nullable Notice message) {
        notice.set(Optional.empty());
        notice.set(Optional.ofNullable(message));
    }

    @Override
    public ObjectProperty<Preferences> preferences() {
        return preferences;
    }

    @Override
    public Presentation presentation() {
        return presentation;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    @Override
    public BooleanProperty settingsShown() {
        return settingsShown;
    }

    @Override
    public LessonProgress lessons() {
        return lessons;
    }

    @Override
    public Plots plots() {
        return plots;
    }

    @Override
    public Runner runner() {
        return runner;
    }

    @Override
    public RemedySearch remedy() {
        return remedy;
    }

    public History history() {
        return history;
    }

    @Override
    public Jobs jobs() {
        return jobs;
    }

    public Batches batches() {
        return batches;
    }

    public Marks marks() {
        return marks;
    }

    /** Ends all background work. */
    public void close() {
        plots.playing().set(false);
        runner.cancel();
        remedy.stop();
        jobs.cancel();
        pins.show(List.of(), Optional.empty());
        plots.show(Optional.empty(), Optional.empty(), false);
    }

    @Override
    public Optional<String> whyLocked(Setting<?> setting) {
        return lessons.goal()
                .filter(goal -> !goal.free().contains(setting))
                .map(goal -> goal.whatIsFree() + " Close the lesson to change the rest.");
    }

    @Override
    public Experiment original() {
        ProblemKind kind = experiment().kind();
        return lessons.written()
                .map(Workspace::experiment)
                .filter(lesson -> lesson.kind() == kind)
                .orElseGet(() -> Openings.of(kind).experiment());
    }
}
