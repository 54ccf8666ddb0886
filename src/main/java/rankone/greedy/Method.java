package rankone.greedy;

/** How terms are found and combined. */
public record Method(StepKind step, UpdateKind update, int maxSweeps, double sweepTolerance) {
    /** The same, with another tolerance for the fixed point. */
    public Method withSweepTolerance(double tolerance) {
        return new Method(step, update, maxSweeps, tolerance);
    }
}
