package rankone;

import java.util.concurrent.CancellationException;

/** Helps long work to be cancelled. Work is cancelled by interrupting its thread, and checks for that here. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Turns an interrupted wait into a cancellation. */
    public static CancellationException from(InterruptedException cause) {
        Thread.currentThread().interrupt();
        CancellationException cancelled = new CancellationException();
        cancelled.initCause(cause);
        return cancelled;
    }
}
