package rankone.app.task;

/** The threads and the clock of the model. The window gives those of JavaFX; a test gives its own. */
public interface Scheduler {
    /** Starts work on another thread. */
    void background(Runnable work);

    /** Queues work for the model's thread. Any thread may call it. */
    void later(Runnable work);

    /** A timer that does this on the model's thread. */
    Timer timer(Runnable action);

    /** Waits once for each start. */
    interface Timer {
        /** Starts the timer, unless it is running already. */
        void start(double seconds);

        void stop();
    }
}
