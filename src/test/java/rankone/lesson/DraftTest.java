package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rankone.experiment.store.Course;
import rankone.experiment.store.Workspace;

class DraftTest {
    @Test
    void whatCannotBeReadStaysWithItsLesson() {
        Workspace lesson = Draft.asNewLesson(Workspace.DEFAULT);
        Draft draft = new Draft("course-1", new Course("Week 1", List.of(lesson, lesson, lesson)), 1)
                .with(new Draft.Unread(Map.of("terms", "many"), "It is no number."));
        assertThat(draft.select(0).whyNotAsTyped().orElseThrow()).startsWith("Lesson 2");
        assertThat(draft.move(1).whyNotAsTyped().orElseThrow()).startsWith("Lesson 3");
        assertThat(draft.select(0).move(1).whyNotAsTyped().orElseThrow()).startsWith("Lesson 1");
        assertThat(draft.select(0).remove().whyNotAsTyped().orElseThrow()).startsWith("Lesson 1");
        assertThat(draft.remove().whyNotAsTyped()).isEmpty();
    }
}
