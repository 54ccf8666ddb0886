package rankone.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import rankone.experiment.store.Course;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

/**
 * A course that is being written. It has at least one lesson, and may be unfinished.
 *
 * @param id the name under which the state folder keeps the course
 * @param index the lesson that is open in the editor
 */
public record Draft(String id, Course course, int index) {
    /** The open lesson, with the experiment and the view on which it starts. */
    public Workspace start() {
        return course.lessons().get(index);
    }

    public Lesson lesson() {
        return start().requireLesson();
    }

    public Draft select(int other) {
        return new Draft(id, course, other);
    }

    public Draft withTitle(String title) {
        return new Draft(id, new Course(title, course.lessons()), index);
    }

    public Draft withStart(Workspace start) {
        return changed(index, lessons -> lessons.set(index, start.withLesson(lesson())));
    }

    public Draft with(Lesson lesson) {
        return changed(index, lessons -> lessons.set(index, start().withLesson(lesson)));
    }

    /** Adds a lesson at the end, and opens it. */
    public Draft add(Workspace source) {
        return changed(course.lessons().size(), lessons -> lessons.add(asNewLesson(source)));
    }

    /**
     * A workspace as a lesson of one's own: a copy of its lesson if it has one, and otherwise one with no words yet.
     */
    public static Workspace asNewLesson(Workspace source) {
        Lesson lesson = source.lesson();
        return source.withLesson(lesson == null ? Lesson.own("", "") : lesson.placed("", ""));
    }

    /** Removes the open lesson, which must not be the only one. */
    public Draft remove() {
        return changed(Math.max(0, index - 1), lessons -> lessons.remove(index));
    }

    /** Moves the open lesson one place up, with −1, or down. */
    public Draft move(int by) {
        return changed(index + by, lessons -> Collections.swap(lessons, index, index + by));
    }

    private Draft changed(int open, Consumer<List<Workspace>> change) {
        List<Workspace> lessons = new ArrayList<>(course.lessons());
        change.accept(lessons);
        return new Draft(id, course.withLessons(lessons), open);
    }
}
