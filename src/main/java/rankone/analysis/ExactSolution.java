package rankone.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.greedy.Run;
import rankone.linalg.Matrix;

/** The exact solution with which the runs of one problem are compared. Each kind of problem offers its own. */
public interface ExactSolution {
    /** Why the exact solution cannot be computed, if it cannot. */
    default Optional<String> whyUnknown() {
        return Optional.empty();
    }

    /**
     * Why the solution cannot be trusted, once it has been computed and has failed its check. The analyser then gives
     * null.
     */
    default Optional<String> whyWithheld() {
        return Optional.empty();
    }

    /** A rough guess of the seconds that {@link #analyser} would take now. */
    default double secondsLeft() {
        return 0;
    }

    default boolean fitsHeap() {
        return true;
    }

    /** Returns a function that compares the snapshots of one run with the solution. It must get them in order. */
    Function<Run, @Nullable Analysis> analyser();

    /** G as a matrix, without the work for its triplets. It is empty if G is not formed, or has failed its check. */
    default Optional<Matrix> values() {
        return Optional.empty();
    }

    /** G itself with its triplets, computed on first use. Only a plane problem has it. */
    default Reference reference() {
        throw new InputException("G is never formed here, so it has no singular triplets.");
    }

    /** Whether {@link #triplets} can be had. */
    default boolean hasTriplets() {
        return false;
    }

    default Triplets triplets() {
        return reference().triplets();
    }
}
