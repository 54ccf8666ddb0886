package rankone.app.controller;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import rankone.app.task.Scheduler;

/** Does everything on the test's thread, and only when the test says so. */
final class ManualScheduler implements Scheduler {
    final Queue<Runnable> background = new ArrayDeque<>();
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
    void compute() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    void settle() {
        while (!background.isEmpty() || !later.isEmpty()) {
            (later.isEmpty() ? background : later).remove().run();
        }
    }

    /** Lets every running timer end. */
    void elapse() {
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }
}
