package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rankone.experiment.store.Course;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

class LibraryTest {
    private static final Lesson SADDLE = Lessons.open("saddle").lesson();

    @Test
    void aBuiltInLessonThatTheFirstReleaseSavedKeepsItsPlace() {
        Library.Place place = Library.BUILT_IN
                .place(SADDLE.placed("saddle", "").withTexts("Old title", "Old words", ""))
                .orElseThrow();
        assertThat(place.next()).hasValue(Lessons.open("local-minimum"));
    }

    @Test
    void aLecturersLessonMayHaveTheNameOfABuiltInOne() {
        Workspace own = Workspace.DEFAULT.withLesson(SADDLE.placed("saddle", "Week 1"));
        Library library = new Library(List.of(new Library.Chapter("course-1", new Course("Week 1", List.of(own)))));
        assertThat(library.place(own.lesson()).orElseThrow().lesson()).isEqualTo(own);
        assertThat(Library.BUILT_IN.place(own.lesson())).isEmpty();
        assertThat(Library.BUILT_IN.place(SADDLE.withGoal(Goal.BLANK))).isEmpty();
    }
}
