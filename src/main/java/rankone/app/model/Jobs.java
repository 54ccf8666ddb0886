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
import rankone.app.state.Notice;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.batch.Progress;

/**
 * The long tasks besides the run: surveys, studies, exports and the reading of files. The status bar shows the latest
 * that is still going.
 */
public final class Jobs {
    private final ObservableList<Job> active = FXCollections.observableArrayList();
    private final Scheduler scheduler;
    private final Consumer<Notice> tell;

    /** One piece of work. */
    public record Job(String title, BackgroundTask<?> task, long startNanos) {
        public OptionalDouble secondsLeft() {
            return Forecast.atEvenPace(progress().get(), (System.nanoTime() - startNanos) * 1e-9);
        }

        public ReadOnlyDoubleProperty progress() {
            return task.progress();
        }
    }

    Jobs(Scheduler scheduler, Consumer<Notice> tell) {
        this.scheduler = scheduler;
        this.tell = tell;
    }

    /** Starts work. A failure becomes a notice, and changes nothing else. */
    public <T> Job start(String title, Function<Progress, T> work, Consumer<T> done) {
        BackgroundTask<T> task = new BackgroundTask<>(scheduler, none -> {});
        Job job = new Job(title, task, System.nanoTime());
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

    public void cancel(@Nullable Job job) {
        if (job != null) {
            BackgroundTask.abandon(job.task);
            active.remove(job);
        }
    }

    void cancel() {
        List.copyOf(active).forEach(this::cancel);
    }

    /** The jobs that are going, the latest last. Do not change it. */
    public ObservableList<Job> active() {
        return active;
    }
}
