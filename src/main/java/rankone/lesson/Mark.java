package rankone.lesson;

import java.util.List;
import java.util.stream.Collectors;

/**
 * How a run stands against a goal.
 *
 * @param conditions each condition of the goal, with what the run has
 */
public record Mark(List<Condition> conditions) {
    /** One condition, as a sentence that says what the run has and what the goal needs. */
    public record Condition(boolean met, String sentence) {}

    /** The mark of a run that cannot count at all, for this reason. */
    public static Mark refused(String reason) {
        return new Mark(List.of(new Condition(false, reason)));
    }

    public boolean met() {
        return conditions.stream().allMatch(Condition::met);
    }

    /** Why the goal is not met. It is empty if the goal is met. */
    public String why() {
        return conditions.stream()
                .filter(condition -> !condition.met)
                .map(Condition::sentence)
                .collect(Collectors.joining(" "));
    }
}
