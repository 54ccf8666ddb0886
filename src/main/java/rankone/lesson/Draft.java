package rankone.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import rankone.experiment.store.Course;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

/**
 * A course that is being written. It has at least one lesson, and may be unfinished.
 *
 * @param id the name under which the state folder keeps the course
 * @param index the lesson that is open in the editor
 * @param unread what has been typed into a goal and cannot be read, by the index of its lesson
 */
public record Draft(String id, Course course, int index, Map<Integer, Unread> unread) {
    /** The texts of the fields that cannot be read, by the names of those fields, and why the first cannot. */
    public record Unread(Map<String, String> texts, String reason) {
        public static final Unread NONE = new Unread(Map.of(), "");
    }

    public Draft(String id, Course course, int index) {
        this(id, course, index, Map.of());
    }

    /** What cannot be read in the open lesson. */
    public Unread unreadHere() {
        return unread.getOrDefault(index, Unread.NONE);
    }

    public Draft with(Unread here) {
        Map<Integer, Unread> all = new HashMap<>(unread);
        all.put(index, here);
        all.values().remove(Unread.NONE);
        return new Draft(id, course, index, Map.copyOf(all));
    }

    /** Says why the course, if it were saved now, would not be what has been typed. */
    public Optional<String> whyNotAsTyped() {
        return unread.entrySet().stream()
                .min(Map.Entry.comparingByKey())
                .map(first -> "Lesson " + (first.getKey() + 1) + " has a goal with a condition that cannot be read. "
                        + first.getValue().reason());
    }

    /** Returns this draft with what cannot be read moved along with its lessons. */
    private Draft renumbered(IntUnaryOperator place) {
        return new Draft(
                id,
                course,
                index,
                unread.entrySet().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                entry -> place.applyAsInt(entry.getKey()), Map.Entry::getValue)));
    }

    /** The open lesson, with the experiment and the view on which it starts. */
    public Workspace start() {
        return course.lessons().get(index);
    }

    public Lesson lesson() {
        return start().requireLesson();
    }

    public Draft select(int other) {
        return new Draft(id, course, other, unread);
    }

    public Draft withTitle(String title) {
        return new Draft(id, new Course(title, course.lessons()), index, unread);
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
        return with(Unread.NONE)
                .changed(Math.max(0, index - 1), lessons -> lessons.remove(index))
                .renumbered(k -> k > index ? k - 1 : k);
    }

    /** Moves the open lesson one place up, with −1, or down. */
    public Draft move(int by) {
        return changed(index + by, lessons -> Collections.swap(lessons, index, index + by))
                .renumbered(k -> k == index ? index + by : k == index + by ? index : k);
    }

    private Draft changed(int open, Consumer<List<Workspace>> change) {
        List<Workspace> lessons = new ArrayList<>(course.lessons());
        change.accept(lessons);
        return new Draft(id, course.withLessons(lessons), open, unread);
    }
}
