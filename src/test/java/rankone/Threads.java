package rankone;

/** Helps a test to bring two threads into a known order. */
public final class Threads {
    private Threads() {}

    /** Starts work on a thread, and returns once that thread waits for something or has ended. */
    public static Thread startAndLetWait(Runnable work) {
        Thread thread = Parallel.daemons("test").newThread(work);
        thread.start();
        awaitWaiting(thread);
        return thread;
    }

    public static void awaitWaiting(Thread thread) {
        while (thread.getState() != Thread.State.WAITING && thread.isAlive()) {
            Thread.onSpinWait();
        }
    }
}
