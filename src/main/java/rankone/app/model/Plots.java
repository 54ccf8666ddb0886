package rankone.app.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TimeSteps;
import rankone.figure.algorithm.Steps;
import rankone.figure.catalogue.Figures;
import rankone.figure.catalogue.Pages;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.plot.Figure;
import rankone.plot.Plot;

/** Works out what the plots show from the view settings of the workspace and from the last good result. */
public final class Plots implements PlotState {
    private final ReadOnlyObjectWrapper<Optional<FigureInput>> input = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty playingTime = new SimpleBooleanProperty();
    private final ObjectProperty<List<String>> pointed = new SimpleObjectProperty<>(List.of());
    private final Navigation navigation = new Navigation();
    private final Scheduler scheduler;
    private final ReadOnlyObjectProperty<Workspace> workspace;
    private final Runner runner;
    private final BackgroundValue<Optional<Steps>> steps;
    private boolean showsLessonsRun;
    private Optional<String> changeStory = Optional.empty();

    Plots(Scheduler scheduler, ReadOnlyObjectProperty<Workspace> workspace, Runner runner) {
        this.scheduler = scheduler;
        this.workspace = workspace;
        this.runner = runner;
        steps = new BackgroundValue<>(
                scheduler, input, Optional.empty(), (made, drafts) -> Steps.ofAny(made), refusal -> Optional.empty());
        navigation.page().addListener((property, old, page) -> steps.setActive(page == Page.STEPS));
    }

    /** Gives the figures a new input. {@code isLessonsRun} says whether it is the run that the open lesson describes. */
    void show(Optional<FigureInput> next, Optional<String> story, boolean isLessonsRun) {
        changeStory = story;
        showsLessonsRun = isLessonsRun;
        input.set(next);
    }

    /** The view that the figures are made with. Which figure is in focus changes none of them, so it is left out. */
    View viewOfFigures() {
        return selectedView()
                .with(Change.of(ViewSettings.FIGURE, "")
                        .and(ViewSettings.PAGE, "")
                        .and(ViewSettings.ENLARGED, false));
    }

    public Navigation navigation() {
        return navigation;
    }

    @Override
    public ReadOnlyObjectProperty<Page> page() {
        return navigation.page();
    }

    @Override
    public ReadOnlyObjectProperty<Set<FigureKind>> tables() {
        return navigation.tables();
    }

    @Override
    public BackgroundValue<Figure> feed(FigureKind kind) {
        return new BackgroundValue<>(
                scheduler,
                input,
                Figure.of(Plot.empty(kind.title(), "")),
                (made, drafts) -> made.result().isConcealed() && kind.makesWholeRuns()
                        ? Figure.of(Plot.empty(
                                kind.title(), "This plot would give the outcome away. It comes with the reveal."))
                        : kind.build(made.withDrafts(drafts)),
                refusal -> Figure.of(Plot.empty(kind.title(), refusal.reason())));
    }

    /** The view, with the first term selected on a page about one term if none is. */
    private View selectedView() {
        View view = workspace.get().view();
        boolean paused = runner.activity().get() == RunState.Activity.PAUSED;
        return view.get(ViewSettings.TERM) == ViewSettings.LAST
                        && Pages.isAboutOneTerm(navigation.page().get())
                        && !paused
                ? view.with(ViewSettings.TERM, 1)
                : view;
    }

    @Override
    public FigureKind figure() {
        return figureOf(workspace.get().view());
    }

    @Override
    public List<FigureKind> figures() {
        return navigation.figures(runner.result().get().orElse(null));
    }

    @Override
    public FigureKind figureOnPage() {
        return isEnlarged() || figures().contains(figure())
                ? figure()
                : figures().get(0);
    }

    @Override
    public Page pageOf(Page.Tab tab) {
        return navigation.lastOf(tab, runner.result().get().orElse(null));
    }

    @Override
    public boolean offers(Page page) {
        return Pages.isOffered(page, runner.result().get().orElse(null));
    }

    static FigureKind figureOf(View view) {
        return Figures.find(view.get(ViewSettings.FIGURE)).orElse(ConvergenceFigures.ENERGY);
    }

    @Override
    public boolean isEnlarged() {
        return workspace.get().view().get(ViewSettings.ENLARGED);
    }

    @Override
    public boolean showsRun() {
        return navigation.page().get() != Page.PRODUCT
                && !(isEnlarged()
                        && List.of(SolutionFigures.RHS, SolutionFigures.EXACT).contains(figure()));
    }

    @Override
    public int length() {
        return runner.result().get().map(result -> result.run().length()).orElse(0);
    }

    @Override
    public int term() {
        return selectedView().term(length());
    }

    @Override
    public int selecting(int n) {
        return Pages.isAboutOneTerm(navigation.page().get())
                ? Math.max(1, Math.min(length(), n))
                : n >= length() ? ViewSettings.LAST : Math.max(0, n);
    }

    @Override
    public ReadOnlyObjectProperty<Optional<FigureInput>> input() {
        return input.getReadOnlyProperty();
    }

    @Override
    public BooleanProperty dragging() {
        return dragging;
    }

    @Override
    public BooleanProperty playing() {
        return playing;
    }

    @Override
    public Optional<String> changeStory() {
        return changeStory;
    }

    @Override
    public BooleanProperty playingTime() {
        return playingTime;
    }

    @Override
    public Optional<TimeSteps> times() {
        boolean shown = (isEnlarged() ? List.of(figure()) : figures()).stream().anyMatch(FigureKind::showsOneTime);
        return runner.result().get().filter(result -> shown).flatMap(TimeSteps::of);
    }

    @Override
    public ObjectProperty<List<String>> pointed() {
        return pointed;
    }

    @Override
    public List<String> highlighted() {
        Lesson lesson = workspace.get().lesson();
        return !pointed.get().isEmpty() || lesson == null || dragging.get() || !showsLessonsRun
                ? pointed.get()
                : lesson.look().parts();
    }

    @Override
    public ReadOnlyObjectProperty<Optional<Steps>> steps() {
        return steps.value();
    }
}
