package rankone.verdict;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of the error of a problem's mesh, against the PDE. Each error is a relative estimate.
 *
 * @param isNeeded whether the run may be called good only if the error of the values is known
 * @param values the error of the mesh's exact solution at the nodes
 * @param cause a sentence on which part of the mesh gives most of that
 * @param withSum the error of the run's sum at the nodes. It is given only where it can decide the colour
 * @param energy the error in the energy norm. It is given only where that of the values is not known
 */
public record MeshEvidence(
        boolean isNeeded,
        OptionalDouble values,
        Optional<String> cause,
        OptionalDouble withSum,
        OptionalDouble energy) {
    public static final MeshEvidence NONE = new MeshEvidence(
            false, OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** The largest error of the values that is known. */
    public double worst() {
        return Math.max(values.orElse(0), withSum.orElse(0));
    }

    boolean isTooCoarse() {
        return worst() > Accuracy.GOOD;
    }
}
