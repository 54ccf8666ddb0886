package rankone.experiment.store;

import java.util.List;
import rankone.experiment.Change;

/**
 * The texts and tasks that make an experiment into a lesson. Parts that a lesson lacks are empty.
 *
 * @param section where the paper speaks of it
 * @param paper what the paper claims
 * @param text what is observed here, or a teacher's own words
 * @param equation in TeX
 */
public record Lesson(
        String name,
        String title,
        String chapter,
        String section,
        String paper,
        String text,
        String equation,
        Look look,
        List<Attempt> attempts) {
    /** What to look at, and the names of the parts of the plots to light, such as "triplet 1". */
    public record Look(String text, List<String> parts) {}

    /** A "try this": changes to the lesson's experiment and view, and what they show. */
    public record Attempt(String label, Prediction prediction, String outcome, Change change) {}

    /**
     * The question that is asked before a try. It is not asked if it has no choices.
     *
     * @param answer the right choice, from 1
     */
    public record Prediction(String question, List<String> choices, int answer) {}

    /** A teacher's own lesson. */
    public static Lesson own(String title, String text) {
        return new Lesson("", title, "", "", "", text, "", new Look("", List.of()), List.of());
    }
}
