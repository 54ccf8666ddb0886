package rankone.app.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import rankone.experiment.batch.Progress;

/** Long work besides the run: a survey, a study, an export or a file. The latest that is still going is shown. */
public final class Jobs {
    private final ObservableList<Job<?>> active = FXCollections.observableArrayList();
    private final Consumer<Notice> tell;

    /** One piece of work, with a title and progress. */
    public static final class Job<T> extends Task<T> {
        private final Function<Progress, T> work;

        Job(String title, Function<Progress, T> work) {
            this.work = work;
            updateTitle(title);
        }

        @Override
        protected T call() {
            return work.apply(this::updateProgress);
        }
    }

    Jobs(Consumer<Notice> tell) {
        this.tell = tell;
    }

    /** Starts work. A failure becomes a notice, and changes nothing else. */
    public <T> void start(String title, Function<Progress, T> work, Consumer<T> done) {
        start(new Job<>(title, work), done);
    }

    <T> void start(Job<T> job, Consumer<T> done) {
        job.setOnSucceeded(event -> {
            active.remove(job);
            done.accept(job.getValue());
        });
        job.setOnFailed(event -> {
            active.remove(job);
            tell.accept(Notice.problem(Notice.explain(job.getException()).reason()));
        });
        active.add(job);
        Background.THREADS.execute(job);
    }

    public void cancel(@Nullable Job<?> job) {
        Background.abandon(job);
        active.remove(job);
    }

    public void cancel() {
        List.copyOf(active).forEach(this::cancel);
    }

    /** The jobs that are going, the latest last. Do not change it. */
    public ObservableList<Job<?>> active() {
        return active;
    }
}
