package rankone.verdict;

import java.util.List;
import java.util.OptionalDouble;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneProblem;

/**
 * How far off a run is: by its known errors or, where the exact solution is not known, by its residual.
 *
 * @param errors the error of the values first, if that is known
 * @param worst the largest known error, or else the relative residual that stands for it
 * @param ofMainResult the same, without what is shown only beside the result
 */
public record Accuracy(List<KnownError> errors, double worst, double ofMainResult) {
    /** A result is good if every known error is within this. */
    public static final double GOOD = 0.02;

    /** A result that is further off than this has failed. */
    public static final double FAILED = 0.1;

    /** An error over this is always stated. */
    public static final double NOTABLE = 1e-3;

    /** For a run that has not ended. */
    public static final Accuracy UNKNOWN = new Accuracy(List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The error can be several times the residual, so a residual must be this much smaller than a good error. */
    private static final double MARGIN = 10;

    public static Accuracy of(Run run, List<KnownError> errors) {
        if (errors.isEmpty()) {
            double residual = honestResidual(run);
            return new Accuracy(errors, residual, residual);
        }
        return new Accuracy(
                errors,
                errors.stream().mapToDouble(KnownError::error).max().orElseThrow(),
                errors.stream()
                        .filter(KnownError::ofMainResult)
                        .mapToDouble(KnownError::error)
                        .max()
                        .orElseThrow());
    }

    /** The last residual as a share of F, in the run's own norm. */
    static double relativeResidual(Run run) {
        return run.residual(0) == 0 ? 0 : run.residual() / run.residual(0);
    }

    /** The relative residual, measured so that no equation can hide behind a small weight or small coefficients. */
    private static double honestResidual(Run run) {
        Problem problem = run.problem();
        double own = relativeResidual(run);
        if (own == 0) {
            return 0;
        }
        OptionalDouble unweighted = problem.unweightedResidual(run.approximation(run.length()));
        if (unweighted.isPresent()) {
            return Math.max(
                    own,
                    unweighted.getAsDouble()
                            / problem.unweightedResidual(List.of()).orElseThrow());
        }
        // The equations of a mesh are all of one size. Those of a user's matrices need not be.
        PlaneProblem plane = PlaneProblem.of(problem).orElse(null);
        if (own <= GOOD / MARGIN && plane != null && plane.dualNormBases() == null) {
            Matrix sizes = plane.operator().equationSizes();
            Matrix residual = plane.rhs().plus(-1, plane.operator().apply(plane.sum(run.approximation(run.length()))));
            return Math.max(
                    own,
                    residual.dividedBy(sizes).norm()
                            / plane.rhs().dividedBy(sizes).norm());
        }
        return own;
    }

    /** Returns how far the run is from the PDE, where that is further than from the exact solution on its mesh. */
    public Accuracy with(MeshEvidence mesh) {
        return mesh.isTooCoarse()
                ? new Accuracy(errors, Math.max(worst, mesh.worst()), Math.max(ofMainResult, mesh.worst()))
                : this;
    }

    /** Whether the run has been compared with exact values. */
    public boolean isKnown() {
        return !errors.isEmpty();
    }

    public boolean isGood() {
        return worst <= (isKnown() ? GOOD : GOOD / MARGIN);
    }

    /** The tone of something that went wrong: none if the result is good all the same, and red if it has failed. */
    Tone toneOfFault() {
        if (isGood()) {
            return Tone.GOOD;
        }
        return ofMainResult <= FAILED ? Tone.WARNING : Tone.BAD;
    }
}
