package rankone.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import rankone.problem.Product;

/**
 * Tells how far the exact solution on a mesh is from that of the PDE. More terms cannot bring a run nearer to the PDE
 * than that. Each estimate is relative, and is computed once, when it is first asked for.
 */
public interface MeshCheck {
    /** The check of a problem that has no mesh, or does not estimate its error. */
    MeshCheck NONE = new MeshCheck() {};

    /** Whether a run may be called good only once {@link #valueError} is known. */
    default boolean isNeeded() {
        return false;
    }

    /** A rough guess of the seconds that {@link #valueError} would take now. */
    default double secondsLeft() {
        return 0;
    }

    /** The error of the values at the nodes. It is empty if it is not needed, or could not be estimated. */
    default OptionalDouble valueError() {
        return OptionalDouble.empty();
    }

    /** A sentence on which part of the mesh gives most of that error, if it has several. */
    default Optional<String> mainCause() {
        return Optional.empty();
    }

    /** How far the values of this sum are from the PDE's solution, if that solution has been estimated. */
    default OptionalDouble distanceFromPde(List<Product> sum) {
        return OptionalDouble.empty();
    }

    /** The error in the energy norm. It is empty if there is none to be had cheaply. */
    default OptionalDouble energyError() {
        return OptionalDouble.empty();
    }
}
