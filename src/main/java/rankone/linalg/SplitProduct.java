package rankone.linalg;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.Parallel;

/**
 * Repeated products Aᵀx, with half of the rows of a large matrix on a second core. The halves are the same whoever
 * computes them, so the result does not depend on the threads. Each calling thread needs its own.
 */
public final class SplitProduct {
    /** Below this many entries, handing over costs more than it saves. */
    private static final int LEAST_ENTRIES = 40_000;
    /** The entries multiplied before help is asked for. A short step would not repay moving its rows to another cache. */
    private static final long WORK_ALONE = 20_000_000;
    /** Waking a thread takes longer than a product, so between products the helper spins for this long. */
    private static final long SPIN_NANOS = 100_000;

    private static final AtomicReference<@Nullable SplitProduct> OFFER = new AtomicReference<>();
    private static final Lazy<Thread> HELPER = new Lazy<>(() -> {
        Thread thread = Parallel.daemons("rankone-product").newThread(SplitProduct::serve);
        thread.start();
        return thread;
    });
    private static volatile boolean asleep;

    private final Matrix matrix;
    private final boolean large;
    private final double[] secondHalf;
    private double[] weights = {};
    private long work;
    private volatile boolean done;

    public SplitProduct(Matrix matrix) {
        this.matrix = matrix;
        this.large = matrix.rows() * matrix.columns() >= LEAST_ENTRIES;
        this.secondHalf = new double[large ? matrix.columns() : 0];
    }

    /** out = Aᵀx. */
    public void apply(double[] x, double[] out) {
        if (!large) {
            matrix.applyTransposed(x, out);
            return;
        }
        weights = x;
        done = false;
        work += (long) matrix.rows() * matrix.columns();
        boolean offered = work > WORK_ALONE && Parallel.hasSpareCore() && offer();
        matrix.combineRows(x, 0, matrix.rows() / 2, out);
        if (!offered || OFFER.compareAndSet(this, null)) {
            finish();
        }
        for (int spins = 0; !done; spins++) {
            if (spins < 10_000) {
                Thread.onSpinWait();
            } else {
                // The helper has lost its core, and needs this one.
                LockSupport.parkNanos(20_000);
            }
        }
        Vectors.axpy(1, secondHalf, out);
    }

    private boolean offer() {
        Thread helper = HELPER.get();
        boolean taken = OFFER.compareAndSet(null, this);
        if (taken && asleep) {
            LockSupport.unpark(helper);
        }
        return taken;
    }

    private void finish() {
        matrix.combineRows(weights, matrix.rows() / 2, matrix.rows(), secondHalf);
        done = true;
    }

    private static void serve() {
        while (true) {
            for (long end = System.nanoTime() + SPIN_NANOS; System.nanoTime() < end; Thread.onSpinWait()) {
                SplitProduct product = OFFER.get();
                if (product != null && OFFER.compareAndSet(product, null)) {
                    product.finish();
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
