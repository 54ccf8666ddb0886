package rankone.app.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import rankone.analysis.Forecast;
import rankone.app.state.JobState;
import rankone.app.state.Notice;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.batch.Progress;

/**
 * The long tasks besides the run: surveys, studies, exports and the reading of files. The status bar shows the latest
 * that is still going.
 */
public final class Jobs implements JobState {
    private final ObservableList<Running> active = FXCollections.observableArrayList();
    private final ObservableList<Running> readOnly = FXCollections.unmodifiableObservableList(active);
    private final Scheduler scheduler;
    private final Consumer<Notice> tell;
    private Optional<Runnable> afterWriting = Optional.empty();

    /** One piece of work. {@code writes} says whether it saves something for the user. */
    public record Running(String title, boolean writes, BackgroundTask<?> task, long startNanos) implements Job {
        @Override
        public OptionalDouble secondsLeft() {
            return Forecast.atEvenPace(progress().get(), (System.nanoTime() - startNanos) * 1e-9);
        }

        @Override
        public ReadOnlyDoubleProperty progress() {
            return task.progress();
        }
    }

    Jobs(Scheduler scheduler, Consumer<Notice> tell) {
        this.scheduler = scheduler;
        this.tell = tell;
    }

    /** Starts work. A failure becomes a notice, and changes nothing else. */
    public <T> Running start(String title, Function<Progress, T> work, Consumer<T> done) {
        return start(title, false, work, done);
    }

    /** Starts work that saves something for the user, and so is not given up when the window is to close. */
    public <T> Running startWriting(String title, Function<Progress, T> work, Consumer<T> done) {
        return start(title, true, work, done);
    }

    /**
     * Does something once nothing is being written, and returns whether that was at once. It is dropped if a write fails or is
     * cancelled, so that the user can see what happened.
     */
    public boolean afterWriting(Runnable action) {
        afterWriting = Optional.of(action);
        return runIfAllIsWritten();
    }

    private boolean runIfAllIsWritten() {
        if (active.stream().anyMatch(Running::writes)) {
            return false;
        }
        Optional<Runnable> action = afterWriting;
        afterWriting = Optional.empty();
        action.ifPresent(Runnable::run);
        return true;
    }

    private void drop(Running job) {
        active.remove(job);
        if (job.writes) {
            afterWriting = Optional.empty();
        }
    }

    private <T> Running start(String title, boolean writes, Function<Progress, T> work, Consumer<T> done) {
        BackgroundTask<T> task = new BackgroundTask<>(scheduler, none -> {});
        Running job = new Running(title, writes, task, System.nanoTime());
        task.start(
                own -> work.apply((count, total) -> own.report((double) count / total)),
                value -> {
                    active.remove(job);
                    done.accept(value);
                    runIfAllIsWritten();
                },
                refusal -> {
                    drop(job);
                    tell.accept(Notice.problem(refusal.reason()));
                });
        active.add(job);
        return job;
    }

    public void cancel(@Nullable Running job) {
        if (job != null) {
            BackgroundTask.abandon(job.task);
            drop(job);
        }
    }

    void cancel() {
        List.copyOf(active).forEach(this::cancel);
    }

    @Override
    public ObservableList<Running> active() {
        return readOnly;
    }
}
