package rankone.app.model;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rankone.app.state.RemedyState;
import rankone.app.state.RunState;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.remedy.SearchOutcome;

/** Looks in the background for a remedy to the current run, whenever that run has ended and is not green. */
public final class RemedySearch implements RemedyState {
    /** The seconds for which the settings must rest, so that typing does not start a search for each key. */
    private static final double PAUSE = 0.15;

    private final ReadOnlyObjectWrapper<Optional<Remedy>> found = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();
    private final Scheduler scheduler;
    private final Scheduler.Timer pause;
    private final Runner runner;
    private final BooleanProperty dragging;

    /** The result for which a remedy is being sought, or has been. */
    private @Nullable Result subject;

    private @Nullable BackgroundTask<SearchOutcome> task;
    private Optional<String> leftOut = Optional.empty();

    RemedySearch(Scheduler scheduler, Runner runner, BooleanProperty dragging) {
        this.scheduler = scheduler;
        this.runner = runner;
        this.dragging = dragging;
        pause = scheduler.timer(this::search);
        Stream.of(runner.result(), runner.upToDate(), runner.activity(), dragging)
                .forEach(property -> property.addListener((source, old, value) -> update()));
    }

    private void update() {
        boolean finished = runner.upToDate().get() && runner.activity().get() == RunState.Activity.IDLE;
        Result next =
                finished ? runner.result().get().filter(Remedies::isWanted).orElse(null) : null;
        if (!Objects.equals(next, subject)) {
            stop();
            subject = next;
            searching.set(next != null);
        }
        if (subject != null && task == null && !dragging.get()) {
            pause.start(PAUSE);
        }
    }

    private void search() {
        Result result = subject;
        if (result != null && task == null && !dragging.get()) {
            task = BackgroundTask.start(
                    scheduler,
                    () -> Remedies.search(result),
                    this::finish,
                    refusal -> finish(new SearchOutcome(Optional.empty(), Optional.of(refusal.reason()))));
        }
    }

    private void finish(SearchOutcome outcome) {
        leftOut = outcome.leftOut();
        found.set(outcome.remedy());
        searching.set(false);
    }

    /** Ends the search, and forgets what it found. */
    void stop() {
        pause.stop();
        BackgroundTask.abandon(task);
        task = null;
        subject = null;
        leftOut = Optional.empty();
        found.set(Optional.empty());
        searching.set(false);
    }

    @Override
    public ReadOnlyObjectProperty<Optional<Remedy>> found() {
        return found.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyBooleanProperty searching() {
        return searching.getReadOnlyProperty();
    }

    @Override
    public Optional<String> leftOut() {
        return leftOut;
    }
}
