package rankone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Spreads independent pieces of work over all cores. */
public final class Parallel {
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(daemons("rankone-worker"));

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final AtomicInteger BUSY = new AtomicInteger();

    private Parallel() {}

    public static int cores() {
        return CORES;
    }

    /** Whether there is a second core, and no work that was started here is using it. */
    public static boolean hasSpareCore() {
        return CORES > 1 && BUSY.get() == 0;
    }

    /** Makes threads that do not keep the program running. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Starts work on a thread of its own. */
    public static <T> Future<T> start(Callable<T> work) {
        return WORKERS.submit(() -> {
            BUSY.incrementAndGet();
            try {
                return work.call();
            } finally {
                BUSY.decrementAndGet();
            }
        });
    }

    /** Waits for work, and throws what it threw. */
    public static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            throw Cancellation.from(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Does work on a thread of its own, and gives it up when the time has passed. */
    public static <T> Optional<T> within(double seconds, Callable<T> work) {
        Future<T> started = WORKERS.submit(work);
        try {
            return Optional.of(started.get((long) (1e9 * seconds), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw Cancellation.from(e);
        } catch (ExecutionException e) {
            return Optional.of(await(started));
        } finally {
            started.cancel(true);
        }
    }

    /** Calls the body once for each index below {@code count}. A failure or an interrupt ends every thread. */
    public static void forEach(int count, int threads, IntConsumer body) {
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    Cancellation.check();
                    body.accept(i);
                }
                return true;
            } finally {
                next.set(count);
            }
        };
        List<Future<Boolean>> workers = new ArrayList<>();
        try {
            for (int i = 0; i < Math.min(threads, count); i++) {
                workers.add(start(drain));
            }
            workers.forEach(Parallel::await);
        } finally {
            workers.forEach(worker -> worker.cancel(true));
        }
    }
}
