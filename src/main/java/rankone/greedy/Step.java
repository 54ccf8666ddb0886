package rankone.greedy;

import rankone.problem.Problem;
import rankone.problem.Residual;

/** Finds a new term. */
interface Step {
    /**
     * Finds a product for this residual. The seed holds a unit factor for each direction but the first, and is
     * overwritten.
     */
    Candidate find(Residual residual, Problem problem, double[][] seed, SweepObserver observer);
}
