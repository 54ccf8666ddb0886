package rankone.linalg;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.Parallel;

/**
 * The product Aᵀx, for a matrix that is multiplied many times. The rows of a large matrix are summed in two halves, and
 * a helper thread takes the second half if a core is free. The halves are the same whichever thread sums them, so the
 * result does not depend on the threads. Each calling thread needs its own instance.
 *
 * <p>The helper spins, because a product takes microseconds and waking a thread takes longer. docs/performance.md gives
 * what it gains.
 */
public final class SplitProduct {
    /** For a matrix with fewer entries, handing over a half costs more than it saves. */
    private static final int LEAST_ENTRIES = 40_000;

    /**
     * The entries that are multiplied before the helper is asked. A short step ends before the helper's cache is
     * filled.
     */
    private static final long ENTRIES_WITHOUT_HELP = 20_000_000;

    /** How long the helper waits for the next product before it sleeps. */
    private static final long SPIN_NANOS = 100_000;

    /** The product whose second half waits for the helper, if there is one. */
    private static final AtomicReference<@Nullable SplitProduct> WAITING = new AtomicReference<>();

    private static final Lazy<Thread> HELPER = new Lazy<>(() -> {
        Thread thread = Parallel.daemons("rankone-product").newThread(SplitProduct::help);
        thread.start();
        return thread;
    });
    private static volatile boolean helperSleeps;

    private final Matrix matrix;
    private final long entries;
    private final double[] secondHalf;
    private double[] weights = {};
    private long entriesMultiplied;
    private volatile boolean secondHalfIsDone;

    /** The entries of the matrix may change between products. */
    public SplitProduct(Matrix matrix) {
        this.matrix = matrix;
        entries = (long) matrix.rows() * matrix.columns();
        secondHalf = new double[matrix.columns()];
    }

    /** Sets out = Aᵀx, and returns whether the helper took part. */
    public boolean applyTransposed(double[] x, double[] out) {
        if (entries < LEAST_ENTRIES) {
            matrix.applyTransposed(x, out);
            return false;
        }
        weights = x;
        secondHalfIsDone = false;
        entriesMultiplied += entries;
        boolean offered = entriesMultiplied > ENTRIES_WITHOUT_HELP && Parallel.hasSpareCore() && offerSecondHalf();
        matrix.sumRows(x, 0, matrix.rows() / 2, out);
        // An offer that the helper has not taken by now is taken back.
        boolean helped = offered && !WAITING.compareAndSet(this, null);
        if (helped) {
            awaitSecondHalf();
        } else {
            sumSecondHalf();
        }
        Vectors.axpy(1, secondHalf, out);
        return helped;
    }

    private boolean offerSecondHalf() {
        Thread helper = HELPER.get();
        boolean offered = WAITING.compareAndSet(null, this);
        if (offered && helperSleeps) {
            LockSupport.unpark(helper);
        }
        return offered;
    }

    private void sumSecondHalf() {
        matrix.sumRows(weights, matrix.rows() / 2, matrix.rows(), secondHalf);
        secondHalfIsDone = true;
    }

    private void awaitSecondHalf() {
        for (int spins = 0; !secondHalfIsDone; spins++) {
            if (spins < 10_000) {
                Thread.onSpinWait();
            } else {
                // The helper is not running, and may need this core in order to finish.
                LockSupport.parkNanos(20_000);
            }
        }
    }

    /** The helper's loop: it sums each half that is offered, and sleeps when none has come for a while. */
    private static void help() {
        while (true) {
            for (long end = System.nanoTime() + SPIN_NANOS; System.nanoTime() < end; Thread.onSpinWait()) {
                SplitProduct product = WAITING.get();
                if (product != null && WAITING.compareAndSet(product, null)) {
                    product.sumSecondHalf();
                    end = System.nanoTime() + SPIN_NANOS;
                }
            }
            helperSleeps = true;
            if (WAITING.get() == null) {
                LockSupport.park();
            }
            helperSleeps = false;
        }
    }
}
