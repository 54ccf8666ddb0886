package rankone.homework;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.InputException;
import rankone.experiment.store.Course;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Marker;

/** The goals against which hand-ins are marked: that of one lesson, or those of a course. */
public final class Assignment {
    /** The lessons that have a goal, by name. */
    private final Map<String, Task> tasks = new LinkedHashMap<>();

    private final boolean isCourse;

    /** A lesson that has a goal, as the lecturer wrote it. */
    record Task(String name, Workspace lesson, Marker marker) {}

    private Assignment(List<Workspace> lessons, boolean isCourse) {
        this.isCourse = isCourse;
        for (Workspace lesson : lessons) {
            String name = nameOf(lesson.requireLesson());
            Marker marker = new Marker(lesson);
            try {
                marker.checkLesson();
            } catch (InputException e) {
                throw new InputException(
                        "The lesson " + InputException.quote(name) + " cannot be used. " + e.reason(), e);
            }
            tasks.put(name, new Task(name, lesson, marker));
        }
    }

    /** Every file is marked against this lesson, whatever it was made for. */
    public static Assignment of(Workspace lesson) {
        if (!hasGoal(lesson)) {
            throw new InputException(
                    "The lesson " + InputException.quote(nameOf(lesson.requireLesson())) + " has no goal to check.");
        }
        return new Assignment(List.of(lesson), false);
    }

    /** Each file is marked against the lesson of this course that it was made for. */
    public static Assignment of(Course course) {
        List<Workspace> lessons =
                course.lessons().stream().filter(Assignment::hasGoal).toList();
        if (lessons.isEmpty()) {
            throw new InputException(
                    "No lesson of the course " + InputException.quote(course.title()) + " has a goal to check.");
        }
        return new Assignment(lessons, true);
    }

    public static boolean hasGoal(Workspace lesson) {
        return lesson.requireLesson().goal() != null;
    }

    private static String nameOf(Lesson lesson) {
        return lesson.name().isEmpty() ? Course.word(lesson.title()) : lesson.name();
    }

    /** The task of every file, unless that depends on the file. */
    Optional<Task> fixed() {
        return isCourse ? Optional.empty() : tasks.values().stream().findFirst();
    }

    Optional<Task> find(Workspace handedIn) {
        return fixed().or(() -> Optional.ofNullable(handedIn.lesson()).map(own -> tasks.get(nameOf(own))));
    }

    /** The task for a hand-in. One that belongs to no goal of the course is refused. */
    Task taskFor(Workspace handedIn) {
        Lesson own = handedIn.lesson();
        return find(handedIn)
                .orElseThrow(() -> new InputException((own == null
                                ? "It was made with no lesson open."
                                : "It was made for the lesson " + InputException.quote(nameOf(own))
                                        + ", which is not among the goals of this course.")
                        + " To mark it all the same, mark against one lesson: " + String.join(", ", tasks.keySet())
                        + "."));
    }
}
