package rankone.experiment.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Change;

/**
 * The texts and tasks that make an experiment into a lesson. Parts that a lesson lacks are empty.
 *
 * @param section where the paper speaks of it
 * @param paper what the paper claims
 * @param text what is observed here, or a teacher's own words
 * @param equation in TeX
 * @param source which paper that is; empty for the one by Le Bris, Lelièvre and Maday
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
        List<Attempt> attempts,
        @Nullable Goal goal,
        String source) {
    public Lesson {
        attempts = List.copyOf(attempts);
    }

    /** What to look at, and the names of the parts of the plots to light, such as "triplet 1". */
    public record Look(String text, List<String> parts) {}

    /** A "try this": changes to the lesson's experiment and view, and what they show. */
    public record Attempt(String label, Prediction prediction, String outcome, Change change) {}

    /**
     * The question that is asked before a try. It is not asked if it has no choices.
     *
     * @param answer the right choice, from 1
     */
    public record Prediction(String question, List<String> choices, int answer) {
        public static final Prediction NONE = new Prediction("", List.of(), 0);
    }

    /** A teacher's own lesson. */
    public static Lesson own(String title, String text) {
        return new Lesson("", title, "", "", "", text, "", new Look("", List.of()), List.of(), null, "");
    }

    /** Returns this lesson with its place in a course: its name there, and the course's title as its chapter. */
    public Lesson placed(String newName, String newChapter) {
        return new Lesson(newName, title, newChapter, section, paper, text, equation, look, attempts, goal, source);
    }

    public Lesson withTexts(String newTitle, String newText, String newEquation) {
        return new Lesson(name, newTitle, chapter, section, paper, newText, newEquation, look, attempts, goal, source);
    }

    public Lesson withPaper(String newSection, String newPaper) {
        return new Lesson(name, title, chapter, newSection, newPaper, text, equation, look, attempts, goal, source);
    }

    public Lesson withSource(String other) {
        return new Lesson(name, title, chapter, section, paper, text, equation, look, attempts, goal, other);
    }

    public Lesson with(Look other) {
        return new Lesson(name, title, chapter, section, paper, text, equation, other, attempts, goal, source);
    }

    public Lesson withAttempts(List<Attempt> others) {
        return new Lesson(name, title, chapter, section, paper, text, equation, look, others, goal, source);
    }

    public Lesson withGoal(@Nullable Goal other) {
        return new Lesson(name, title, chapter, section, paper, text, equation, look, attempts, other, source);
    }
}
