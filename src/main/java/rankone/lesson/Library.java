package rankone.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rankone.experiment.store.Course;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

/**
 * All the lessons that can be opened, in chapters: first the courses in the state folder, and then the built-in ones.
 */
public record Library(List<Chapter> own) {
    public static final Library BUILT_IN = new Library(List.of());

    /** A course, with the name under which the state folder keeps it. That name is empty for a built-in chapter. */
    public record Chapter(String id, Course course) {
        public boolean isBuiltIn() {
            return id.isEmpty();
        }

        /** Whether the user wrote it, and did not get it with the program or in a file. */
        public boolean isWrittenHere() {
            return !isBuiltIn() && !id.startsWith(CourseFolder.GIVEN);
        }

        /** The name under which progress in one of its lessons is remembered. */
        public String key(int index) {
            Lesson lesson = course.lessons().get(index).requireLesson();
            return isBuiltIn()
                    ? lesson.name()
                    : id + ":" + (lesson.name().isEmpty() ? Course.word(lesson.title()) : lesson.name());
        }
    }

    /**
     * Where a lesson stands, with the lessons before and after it. The built-in chapters lead on to one another, and a
     * course ends.
     */
    public record Place(Chapter chapter, int index, Optional<Workspace> previous, Optional<Workspace> next) {
        /** The lesson as it was written. */
        public Workspace lesson() {
            return chapter.course.lessons().get(index);
        }

        public String key() {
            return chapter.key(index);
        }

        public boolean endsChapter() {
            return index == chapter.course.lessons().size() - 1;
        }
    }

    public List<Chapter> chapters() {
        return Stream.concat(own.stream(), Lessons.chapters().stream().map(course -> new Chapter("", course)))
                .toList();
    }

    /** The place of a lesson, unless it came from a file that is not in the library. */
    public Optional<Place> place(Lesson lesson) {
        for (Chapter chapter : own) {
            List<Workspace> all = chapter.course.lessons();
            int index = all.stream().map(Workspace::requireLesson).toList().indexOf(lesson);
            if (index >= 0) {
                return Optional.of(new Place(chapter, index, at(all, index - 1), at(all, index + 1)));
            }
        }
        if (!Lessons.isBuiltIn(lesson)) {
            return Optional.empty();
        }
        List<Workspace> all = Lessons.NAMES.stream().map(Lessons::open).toList();
        int index = Lessons.NAMES.indexOf(lesson.name());
        return Lessons.chapters().stream()
                .filter(course -> course.names().contains(lesson.name()))
                .findFirst()
                .map(course -> new Place(
                        new Chapter("", course),
                        course.names().indexOf(lesson.name()),
                        at(all, index - 1),
                        at(all, index + 1)));
    }

    private static Optional<Workspace> at(List<Workspace> lessons, int index) {
        return index >= 0 && index < lessons.size() ? Optional.of(lessons.get(index)) : Optional.empty();
    }
}
