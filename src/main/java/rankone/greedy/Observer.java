package rankone.greedy;

/** Watches a run from its own thread. Blocking here pauses the run. */
public interface Observer extends SweepObserver {
    Observer NONE = new Observer() {};

    /** The terms before n are done, and term n is about to be sought. */
    default void beforeTerm(int n) {}

    @Override
    default void afterSweep(int sweep, double amplitude, double[][] factors, double change) {}
}
