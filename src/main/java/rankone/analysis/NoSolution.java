package rankone.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.greedy.Run;

/** Stands for the exact solution of a problem that is too large for it to be computed. */
public record NoSolution(String reason) implements ExactSolution {
    @Override
    public Optional<String> whyUnknown() {
        return Optional.of(reason);
    }

    @Override
    public Function<Run, @Nullable Analysis> analyser() {
        return run -> null;
    }
}
