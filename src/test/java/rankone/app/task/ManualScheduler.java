package rankone.app.task;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Does everything on the test's thread, and only when the test says so. */
public final class ManualScheduler implements Scheduler {
    public final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> later = new ConcurrentLinkedQueue<>();
    private final Set<Runnable> waiting = new LinkedHashSet<>();

    @Override
    public void background(Runnable work) {
        background.add(work);
    }

    @Override
    public void later(Runnable work) {
        later.add(work);
    }

    @Override
    public Timer timer(Runnable action) {
        return new Timer() {
            @Override
            public void start(double seconds) {
                waiting.add(action);
            }

            @Override
            public void stop() {
                waiting.remove(action);
            }
        };
    }

    /** Does the background work, and leaves its results on their way. */
    public void compute() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    public void settle() {
        while (!background.isEmpty() || !later.isEmpty()) {
            (later.isEmpty() ? background : later).remove().run();
        }
    }

    /** Lets every running timer end. */
    public void elapse() {
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }
}
