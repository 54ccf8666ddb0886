package rankone.linalg;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.Parallel;

/** Short work in two halves, done again and again. A spare core takes the second. Each calling thread needs its own. */
final class Halves {
    /** The entries multiplied before help is asked for. A short step would not repay moving its rows to another cache. */
    private static final long WORK_ALONE = 20_000_000;

    /** Waking a thread takes longer than a product, so between products the helper spins for this long. */
    private static final long SPIN_NANOS = 100_000;

    private static final AtomicReference<@Nullable Halves> OFFER = new AtomicReference<>();
    private static final Lazy<Thread> HELPER = new Lazy<>(() -> {
        Thread thread = Parallel.daemons("rankone-product").newThread(Halves::serve);
        thread.start();
        return thread;
    });
    private static volatile boolean asleep;

    private final long entries;
    private final IntConsumer half;
    private long work;
    private @Nullable Throwable failure;
    private volatile boolean done;

    /** {@code half} is called with 0 and with 1, and the two together read this many entries. */
    Halves(long entries, IntConsumer half) {
        this.entries = entries;
        this.half = half;
    }

    void run() {
        done = false;
        work += entries;
        boolean offered = work > WORK_ALONE && Parallel.hasSpareCore() && offer();
        half.accept(0);
        if (!offered || OFFER.compareAndSet(this, null)) {
            half.accept(1);
            return;
        }
        for (int spins = 0; !done; spins++) {
            if (spins < 10_000) {
                Thread.onSpinWait();
            } else {
                // The helper has lost its core, and needs this one.
                LockSupport.parkNanos(20_000);
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }

    private boolean offer() {
        Thread helper = HELPER.get();
        boolean taken = OFFER.compareAndSet(null, this);
        if (taken && asleep) {
            LockSupport.unpark(helper);
        }
        return taken;
    }

    private void help() {
        try {
            half.accept(1);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        done = true;
    }

    private static void serve() {
        while (true) {
            for (long end = System.nanoTime() + SPIN_NANOS; System.nanoTime() < end; Thread.onSpinWait()) {
                Halves offered = OFFER.get();
                if (offered != null && OFFER.compareAndSet(offered, null)) {
                    offered.help();
                    end = System.nanoTime() + SPIN_NANOS;
                }
            }
            asleep = true;
            if (OFFER.get() == null) {
                LockSupport.park();
            }
            asleep = false;
        }
    }
}
