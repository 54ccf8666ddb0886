package rankone.app.model;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Parallel;

/** The threads of the window's tasks. There are as many as needed, so that a task slow to cancel holds up no other. */
final class Background {
    static final Executor THREADS = Executors.newCachedThreadPool(Parallel.daemons("rankone-task"));

    private Background() {}

    /** Starts work, and hands its result or its failure to the JavaFX thread, unless it is cancelled first. */
    static <T> Task<T> start(Callable<T> work, Consumer<T> done, Consumer<InputException> failed) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }
        };
        task.setOnSucceeded(event -> done.accept(task.getValue()));
        task.setOnFailed(event -> failed.accept(Notice.explain(task.getException())));
        THREADS.execute(task);
        return task;
    }

    /** Cancels a task. One that has already ended may still have its result on the way, so it is silenced too. */
    static void abandon(@Nullable Task<?> task) {
        if (task != null) {
            task.setOnSucceeded(null);
            task.setOnFailed(null);
            task.cancel(true);
        }
    }
}
