package rankone.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.greedy.Run;

/** What the runs of one problem are compared with. Each kind of problem offers its own. */
public interface ExactSolution {
    /** Why there is none, if there is none. */
    default Optional<String> whyUnknown() {
        return Optional.empty();
    }

    /** Why it cannot be trusted, once it has been computed and has failed its check. Its analyser then gives null. */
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

    /** What compares the snapshots of one run, in order, with it. */
    Function<Run, @Nullable Analysis> analyser();

    /** G itself with its triplets, computed on first use. Only a plane problem has it. */
    default Reference reference() {
        throw new InputException("G is never formed here, so it has no singular triplets.");
    }
}
