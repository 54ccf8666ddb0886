package rankone.greedy;

/**
 * The settings that say how terms are found and how they are combined.
 *
 * @param passes the rounds of the refit after each term
 */
public record Method(StepKind step, UpdateKind update, int maxSweeps, double sweepTolerance, int passes) {
    /** Returns this method with another tolerance for the sweeps. */
    public Method withSweepTolerance(double tolerance) {
        return new Method(step, update, maxSweeps, tolerance, passes);
    }
}
