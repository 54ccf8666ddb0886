package rankone.app.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.figure.convergence.ConvergenceFigures;

/** The state of the window. Only its scheduler's own thread uses it. */
public final class ExplorerModel {
    private final ReadOnlyObjectWrapper<Workspace> workspace = new ReadOnlyObjectWrapper<>(Workspace.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Notice>> notice = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<FigureInput>> input = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Preferences> preferences = new SimpleObjectProperty<>(Preferences.DEFAULT);
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final History history = new History();
    private final Scheduler scheduler;
    private final Runner runner;
    private final Jobs jobs;
    private final Pins pins;
    private final Batches batches;
    private final Navigation navigation = new Navigation();

    public ExplorerModel(Scheduler scheduler) {
        this.scheduler = scheduler;
        runner = new Runner(scheduler, resolved -> workspace.set(workspace().with(resolved)));
        jobs = new Jobs(scheduler, this::tell);
        pins = new Pins(scheduler, this::tell);
        batches = new Batches(jobs);
        runner.result().addListener((property, old, result) -> {
            result.ifPresent(shown -> batches.keepIfCovering(shown.experiment()));
            refresh();
        });
        pins.results().addListener((property, old, value) -> refresh());
        batches.survey().addListener((property, old, value) -> refresh());
        batches.study().addListener((property, old, value) -> refresh());
    }

    /** Replaces the workspace, and runs what has changed. It leaves the history alone. */
    public void load(Workspace next) {
        Workspace old = workspace();
        runner.request(next.experiment());
        workspace.set(next);
        pins.show(next.pins(), runner.result().get());
        if (!old.view().equals(next.view())) {
            navigation.follow(figure(), runner.result().get());
            refresh();
        }
    }

    private void refresh() {
        // Which figure is in focus changes none of them.
        View view = workspace().view().with(ViewSettings.FIGURE, "").with(ViewSettings.ENLARGED, false);
        input.set(runner.result()
                .get()
                .map(result -> new FigureInput(
                        result,
                        view,
                        pins.results().get(),
                        batches.survey().get().orElse(null),
                        batches.study().get().orElse(null),
                        draft -> {})));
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
    public Workspace shown() {
        return result().map(result -> workspace().with(result.experiment())).orElse(workspace());
    }

    /** The figure in focus. */
    public FigureKind figure() {
        return Figures.find(workspace().view().get(ViewSettings.FIGURE)).orElse(ConvergenceFigures.ENERGY);
    }

    /** Whether the figure in focus fills its page. */
    public boolean isEnlarged() {
        return workspace().view().get(ViewSettings.ENLARGED);
    }

    /** The number of terms so far. */
    public int length() {
        return result().map(result -> result.run().length()).orElse(0);
    }

    /** The selected n. */
    public int term() {
        return workspace().view().term(length());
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
        return presenting;
    }

    /** Whether the timeline is playing. */
    public BooleanProperty playing() {
        return playing;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Runner runner() {
        return runner;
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
        jobs.cancel();
        pins.show(List.of(), Optional.empty());
        input.set(Optional.empty());
    }
}
