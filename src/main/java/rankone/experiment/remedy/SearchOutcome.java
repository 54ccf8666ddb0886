package rankone.experiment.remedy;

import java.util.Optional;
import rankone.experiment.Remedy;

/**
 * What a search for a remedy came to.
 *
 * @param remedy empty if none is needed, or none is known
 * @param leftOut if no remedy was found, says which change could not be tried for want of time or memory
 */
public record SearchOutcome(Optional<Remedy> remedy, Optional<String> leftOut) {
    public static final SearchOutcome NONE = new SearchOutcome(Optional.empty(), Optional.empty());
}
