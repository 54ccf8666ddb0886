package rankone.experiment.store;

import java.util.List;
import rankone.experiment.Change;

/**
 * What goes with an experiment to teach it. Parts that it lacks are empty.
 *
 * @param section where the paper speaks of it
 * @param paper what the paper claims
 * @param text what is observed here, or a teacher's own words
 * @param equation in TeX
 */
public record Lesson(
        String name, String title, String section, String paper, String text, String equation, List<Attempt> attempts) {
    /** A "try this": changes to the lesson's experiment and view, and what they show. */
    public record Attempt(String label, String outcome, Change change) {}

    /** A teacher's own lesson. */
    public static Lesson own(String title, String text) {
        return new Lesson("", title, "", "", text, "", List.of());
    }
}
