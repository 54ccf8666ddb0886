package rankone.greedy;

/** Watches a run. It is called on the run's own thread, so blocking in it pauses the run. */
public interface Observer extends SweepObserver {
    Observer NONE = new Observer() {};

    /** Is called when the terms before n are done, and term n is about to be sought. */
    default void beforeTerm(int n) {}

    @Override
    default void afterSweep(int sweep, double amplitude, double[][] factors, double change) {}
}
