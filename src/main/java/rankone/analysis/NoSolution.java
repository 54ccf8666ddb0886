package rankone.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.greedy.Run;

/** For a problem whose G is too large to be known. */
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
