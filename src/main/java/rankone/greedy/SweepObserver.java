package rankone.greedy;

import rankone.problem.FactorSolver;

/** Watches the sweeps of one step. */
@FunctionalInterface
public interface SweepObserver {
    /**
     * Is called after each sweep.
     *
     * @param sweep counted from 1
     * @param factors the iterate, which the next sweep overwrites
     * @param change its relative distance from the last iterate; NaN after the first sweep
     */
    void afterSweep(int sweep, double amplitude, double[][] factors, double change);

    /** Is called after each solve for one factor, with what {@link FactorSolver#solve} returned. */
    default void afterSolve(int direction, double length, double[][] factors) {}
}
