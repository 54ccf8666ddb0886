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
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.algorithm.Steps;
import rankone.figure.catalogue.Figures;
import rankone.figure.catalogue.Pages;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.SolutionFigures;

/** The model: the whole state of the window, as observable properties. Only the scheduler's own thread uses it. */
public final class ExplorerModel {
    private final ReadOnlyObjectWrapper<Workspace> workspace = new ReadOnlyObjectWrapper<>(Workspace.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Notice>> notice = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<FigureInput>> input = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Preferences> preferences = new SimpleObjectProperty<>(Preferences.DEFAULT);
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final Presentation presentation = new Presentation();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty settingsShown = new SimpleBooleanProperty(true);
    private final ObjectProperty<List<String>> pointed = new SimpleObjectProperty<>(List.of());
    private final LessonState lessons;
    private final Baseline baseline;
    private final BackgroundValue<Optional<Steps>> steps;
    private final History history = new History();
    private final Scheduler scheduler;
    private final Runner runner;
    private final RemedySearch remedy;
    private final Jobs jobs;
    private final Pins pins;
    private final Batches batches;
    private final Navigation navigation = new Navigation();
    private Map<ProblemKind, Workspace> kept = Map.of();

    public ExplorerModel(Scheduler scheduler) {
        this.scheduler = scheduler;
        runner = new Runner(scheduler, resolved -> workspace.set(workspace().with(resolved)));
        remedy = new RemedySearch(scheduler, runner, dragging);
        lessons = new LessonState(scheduler, runner, input, preferences);
        baseline = new Baseline(lessons);
        jobs = new Jobs(scheduler, this::tell);
        pins = new Pins(scheduler, this::tell);
        batches = new Batches(jobs);
        steps = new BackgroundValue<>(
                scheduler, input, Optional.empty(), (made, drafts) -> Steps.ofAny(made), refusal -> Optional.empty());
        navigation.page().addListener((property, old, page) -> steps.setActive(page == Page.STEPS));
        dragging.addListener((property, old, active) -> {
            if (active) {
                input.get().ifPresent(baseline::hold);
            }
        });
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
        navigation.open(next.view(), figure(next.view()));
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
        runner.request(next.experiment());
        if (!old.view().equals(next.view())) {
            navigation.follow(next.view(), figure(next.view()), runner.result().get());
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

    private void refresh() {
        // Which figure is in focus changes none of them.
        View view = view().with(Change.of(ViewSettings.FIGURE, "")
                .and(ViewSettings.PAGE, "")
                .and(ViewSettings.ENLARGED, false));
        input.set(runner.result()
                .get()
                .map(result -> baseline.withEarlierRun(new FigureInput(
                        result,
                        view,
                        pins.results().get(),
                        batches.survey().get().orElse(null),
                        batches.study().get().orElse(null),
                        null,
                        draft -> {})))
                .map(presentation::shown));
    }

    /** The view, with the first term selected on a page about one term if none is. */
    private View view() {
        View view = workspace().view();
        boolean paused = runner.activity().get() == Runner.Activity.PAUSED;
        return view.get(ViewSettings.TERM) == ViewSettings.LAST
                        && Pages.isAboutOneTerm(navigation.page().get())
                        && !paused
                ? view.with(ViewSettings.TERM, 1)
                : view;
    }

    public Workspace workspace() {
        return workspace.get();
    }

    public ReadOnlyObjectProperty<Workspace> workspaceProperty() {
        return workspace.getReadOnlyProperty();
    }

    /** The settings as they were last asked for, which may be at fault. */
    public Experiment experiment() {
        return workspace().experiment();
    }

    /** The last good result. */
    public Optional<Result> result() {
        return runner.result().get();
    }

    /** The workspace of the last good result, which is what the plots show. */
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

    /** The figure in focus. */
    public FigureKind figure() {
        return figure(workspace().view());
    }

    /** The figures of the open page, the main one first. */
    public List<FigureKind> figures() {
        return navigation.figures(result().orElse(null));
    }

    /** The figure in focus, or the main one of the page if the problem has changed under it. */
    public FigureKind figureOnPage() {
        return isEnlarged() || figures().contains(figure())
                ? figure()
                : figures().get(0);
    }

    /** The page on which a tab opens. */
    public Page pageOf(Page.Tab tab) {
        return navigation.lastOf(tab, result().orElse(null));
    }

    /** Whether a page has something to show for the current problem. */
    public boolean offers(Page page) {
        return Pages.isOffered(page, result().orElse(null));
    }

    private static FigureKind figure(View view) {
        return Figures.find(view.get(ViewSettings.FIGURE)).orElse(ConvergenceFigures.ENERGY);
    }

    /** Whether the figure in focus fills its page. */
    public boolean isEnlarged() {
        return workspace().view().get(ViewSettings.ENLARGED);
    }

    /**
     * Whether any plot on screen depends on the run. A product that is drawn by hand does not, and neither does F or G
     * alone.
     */
    public boolean showsRun() {
        return navigation.page().get() != Page.PRODUCT
                && !(isEnlarged()
                        && List.of(SolutionFigures.RHS, SolutionFigures.EXACT).contains(figure()));
    }

    /** The number of terms so far. */
    public int length() {
        return result().map(result -> result.run().length()).orElse(0);
    }

    /** The selected n. */
    public int term() {
        return view().term(length());
    }

    /**
     * The value of the view's term that selects term n. The last is followed as the run grows, on a page that starts
     * there.
     */
    public int selecting(int n) {
        return Pages.isAboutOneTerm(navigation.page().get())
                ? Math.max(1, Math.min(length(), n))
                : n >= length() ? ViewSettings.LAST : Math.max(0, n);
    }

    /** What the figures are made from. */
    public ReadOnlyObjectProperty<Optional<FigureInput>> input() {
        return input.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Notice>> notice() {
        return notice.getReadOnlyProperty();
    }

    public void tell(@Nullable Notice message) {
        notice.set(Optional.empty());
        notice.set(Optional.ofNullable(message));
    }

    public ObjectProperty<Preferences> preferences() {
        return preferences;
    }

    public BooleanProperty dragging() {
        return dragging;
    }

    public BooleanProperty presenting() {
        return presentation.on();
    }

    public Presentation presentation() {
        return presentation;
    }

    /** Whether the timeline is playing. */
    public BooleanProperty playing() {
        return playing;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public BooleanProperty settingsShown() {
        return settingsShown;
    }

    /** The names of the part of a plot that the pointer is on. */
    public ObjectProperty<List<String>> pointed() {
        return pointed;
    }

    /** The parts that are lit: those pointed at, or else those that the lesson says to look at. */
    public List<String> lit() {
        Lesson lesson = workspace().lesson();
        return !pointed.get().isEmpty()
                        || lesson == null
                        || dragging.get()
                        || result().map(baseline::departures).map(List::size).orElse(1) > 0
                ? pointed.get()
                : lesson.look().parts();
    }

    public LessonState lessons() {
        return lessons;
    }

    public Baseline baseline() {
        return baseline;
    }

    /** The steps of the algorithm at the selected moment, while their page is open. */
    public ReadOnlyObjectProperty<Optional<Steps>> steps() {
        return steps.value();
    }

    public Runner runner() {
        return runner;
    }

    public RemedySearch remedy() {
        return remedy;
    }

    public History history() {
        return history;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Batches batches() {
        return batches;
    }

    public Navigation navigation() {
        return navigation;
    }

    /** Ends all background work. */
    public void close() {
        playing.set(false);
        runner.cancel();
        remedy.stop();
        jobs.cancel();
        pins.show(List.of(), Optional.empty());
        input.set(Optional.empty());
    }
}
