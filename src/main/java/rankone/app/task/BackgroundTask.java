package rankone.app.task;

import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;
import rankone.InputException;

/** Work on another thread. Its drafts, progress and end reach the model's thread, unless it has been abandoned. */
public final class BackgroundTask<T> {
    private final Scheduler scheduler;
    private final Consumer<T> drafts;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private final AtomicReference<T> draft = new AtomicReference<>();
    private final AtomicReference<Double> share = new AtomicReference<>();
    private @Nullable Future<?> running;
    private boolean abandoned;

    public BackgroundTask(Scheduler scheduler, Consumer<T> drafts) {
        this.scheduler = scheduler;
        this.drafts = drafts;
    }

    /** Starts work that has no drafts. */
    public static <T> BackgroundTask<T> start(
            Scheduler scheduler, Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
        return new BackgroundTask<T>(scheduler, none -> {}).start(task -> work.get(), done, failed);
    }

    public BackgroundTask<T> start(
            Function<BackgroundTask<T>, T> work, Consumer<T> done, Consumer<InputException> failed) {
        FutureTask<Boolean> future = new FutureTask<>(
                () -> {
                    try {
                        T value = work.apply(this);
                        deliver(() -> done.accept(value));
                    } catch (RuntimeException | Error e) {
                        deliver(() -> failed.accept(InputException.of(e)));
                    }
                },
                true);
        running = future;
        scheduler.background(future);
        return this;
    }

    private void deliver(Runnable news) {
        scheduler.later(() -> {
            if (!abandoned) {
                news.run();
            }
        });
    }

    /** Sends a value to the model's thread. Of several that come while that thread is busy, it gets only the latest. */
    private <V> void deliverLatest(AtomicReference<V> box, V value, Consumer<V> to) {
        if (box.getAndSet(value) == null) {
            deliver(() -> to.accept(Objects.requireNonNull(box.getAndSet(null))));
        }
    }

    public void publish(T value) {
        deliverLatest(draft, value, drafts);
    }

    /** Reports the progress, from 0 to 1, or a negative number if it is not known. */
    public void report(double done) {
        deliverLatest(share, done, progress::set);
    }

    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Cancels a task. One that has already ended may still have its result on the way, so it is silenced too. */
    public static void abandon(@Nullable BackgroundTask<?> task) {
        if (task != null) {
            task.abandoned = true;
            Objects.requireNonNull(task.running).cancel(true);
        }
    }
}
