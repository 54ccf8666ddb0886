package rankone.app.model;

import java.util.List;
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

    /** One piece of work. */
    public record Running(String title, BackgroundTask<?> task, long startNanos) implements Job {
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
        BackgroundTask<T> task = new BackgroundTask<>(scheduler, none -> {});
        Running job = new Running(title, task, System.nanoTime());
        task.start(
                own -> work.apply((count, total) -> own.report((double) count / total)),
                value -> {
                    active.remove(job);
                    done.accept(value);
                },
                refusal -> {
                    active.remove(job);
                    tell.accept(Notice.problem(refusal.reason()));
                });
        active.add(job);
        return job;
    }

    public void cancel(@Nullable Running job) {
        if (job != null) {
            BackgroundTask.abandon(job.task);
            active.remove(job);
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
