package rankone.experiment.store;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rankone.InputException;
import rankone.Limits;
import rankone.Spelling;

/** Lessons in their teaching order, under a title. Each of the workspaces has a lesson. */
public record Course(String title, List<Workspace> lessons) {
    public Course {
        lessons = List.copyOf(lessons);
    }

    public Course withLessons(List<Workspace> others) {
        return new Course(title, others);
    }

    /** The lesson of this name. An unknown name is refused. */
    public Workspace lesson(String name) {
        List<String> names = names();
        if (!names.contains(name)) {
            throw new InputException("There is no lesson called " + InputException.quote(name) + " in this course."
                    + Spelling.hint(name, names) + " Its lessons are " + String.join(", ", names) + ".");
        }
        return lessons.get(names.indexOf(name));
    }

    public List<String> names() {
        return lessons.stream().map(each -> each.requireLesson().name()).toList();
    }

    /**
     * Returns this course with its title as the chapter of every lesson, and with a name for each lesson that has none.
     */
    public Course named() {
        List<String> taken = new ArrayList<>(names());
        List<Workspace> named = new ArrayList<>();
        for (Workspace each : lessons) {
            Lesson lesson = each.requireLesson();
            String name = lesson.name();
            for (int copy = 1; lesson.name().isEmpty() && taken.contains(name); copy++) {
                name = word(lesson.title()) + (copy == 1 ? "" : "-" + copy);
            }
            taken.add(name);
            named.add(each.withLesson(lesson.placed(name, title)));
        }
        return withLessons(named);
    }

    /** A title as one word of small letters, digits and hyphens, which serves as the name of a lesson or of a file. */
    public static String word(String title) {
        String word = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String cut = word.substring(0, Math.min(40, word.length())).replaceAll("^-|-$", "");
        return cut.isEmpty() ? "untitled" : cut;
    }

    /** Refuses a course that could not be taught, or that is past a limit. A draft in the editor need not pass. */
    public void check() {
        if (title.isBlank() || title.length() > Limits.TITLE_LENGTH) {
            throw new InputException("The course needs a title of at most " + Limits.TITLE_LENGTH + " characters.");
        }
        if (lessons.isEmpty()) {
            throw new InputException("The course has no lessons.");
        }
        checkCount(lessons.size());
        List<String> names = names();
        for (int k = 0; k < lessons.size(); k++) {
            String name = names.get(k);
            Optional<String> flaw = !name.isEmpty() && names.indexOf(name) < k
                    ? Optional.of("has the same name as an earlier one, " + InputException.quote(name))
                    : flaw(lessons.get(k).requireLesson());
            if (flaw.isPresent()) {
                throw new InputException("Lesson " + (k + 1) + " " + flaw.get() + ".");
            }
        }
    }

    static void checkCount(int count) {
        if (count > Limits.LESSONS) {
            throw new InputException("The course has " + count + " lessons, but the limit is " + Limits.LESSONS + ".");
        }
    }

    /** The words that complete "Lesson 2 …", if something is wrong with the lesson. */
    private static Optional<String> flaw(Lesson lesson) {
        Goal goal = lesson.goal();
        if (lesson.title().isBlank() || lesson.title().length() > Limits.TITLE_LENGTH) {
            return Optional.of("needs a title of at most " + Limits.TITLE_LENGTH + " characters");
        }
        if (!lesson.name().matches("[\\p{L}\\p{N}._-]{0,60}")) {
            return Optional.of("needs a name of at most 60 letters, digits and hyphens");
        }
        if (lesson.attempts().size() > Limits.TRIES
                || lesson.attempts().stream()
                        .anyMatch(attempt -> attempt.prediction().choices().size() > Limits.TRIES)) {
            return Optional.of("has more than " + Limits.TRIES + " tries, or a prediction with more choices than that");
        }
        if (LessonJson.write(lesson).toString().length() > Limits.LESSON_LENGTH) {
            return Optional.of("has more than " + Limits.LESSON_LENGTH + " characters");
        }
        if (lesson.attempts().stream().anyMatch(attempt -> attempt.label().isBlank())) {
            return Optional.of("has a try with no words on its button");
        }
        if (lesson.attempts().stream()
                .map(Lesson.Attempt::prediction)
                .anyMatch(prediction ->
                        !prediction.question().isBlank() && prediction.choices().size() < 2)) {
            return Optional.of("has a question with fewer than two choices");
        }
        if (goal != null
                && (goal.text().isBlank()
                        || goal.free().isEmpty()
                        || goal.require().equals(Requirements.NONE))) {
            return Optional.of("has a goal that lacks its text, a setting that may be changed, or a condition");
        }
        return Optional.empty();
    }
}
