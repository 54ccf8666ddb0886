package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rankone.Runs;
import rankone.app.QueuedFiles;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.task.ManualScheduler;
import rankone.app.view.controls.Courses;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.experiment.store.Course;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Draft;

/** What a lecturer does in the editor, as far as it asks no question in a dialog. */
class CourseActionsTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final QueuedFiles files = new QueuedFiles();
    private Controller controller;
    private Courses courses;

    @TempDir
    Path folder;

    @BeforeEach
    void openTheEditor() {
        controller = new Controller(model, new StateStore(folder.resolve("home")), files);
        courses = controller.courses();
        controller.open(Workspace.of(Runs.experiment("size=3")));
        scheduler.settle();
        courses.write();
        courses.reviseLesson(lesson -> lesson.withTexts("Three by three", "A small problem.", ""));
        scheduler.settle();
    }

    private Draft draft() {
        return model.lessons().draft().get().orElseThrow();
    }

    private void resize(int size) {
        controller.set(Settings.SIZE, size);
        scheduler.settle();
    }

    @Test
    void aNewCourseStartsFromWhatIsShown() {
        assertThat(draft().start().experiment()).isEqualTo(Runs.experiment("size=3"));
    }

    @Test
    void aTryHoldsTheChangesSinceTheStart() {
        resize(4);
        courses.takeAsAttempt(0);
        assertThat(draft().lesson().attempts())
                .extracting(Lesson.Attempt::change)
                .containsExactly(Change.of(Settings.SIZE, 4));
    }

    @Test
    void aTryWithoutAChangeIsRefusedWithTheReason() {
        courses.takeAsAttempt(0);
        assertThat(draft().lesson().attempts()).isEmpty();
        assertThat(model.notice().get().orElseThrow().text()).startsWith("A try needs a change");
    }

    @Test
    void whatIsShownCanBecomeTheStart() {
        resize(4);
        courses.takeAsStart();
        assertThat(draft().start().experiment()).isEqualTo(Runs.experiment("size=4"));
    }

    @Test
    void eachLessonOpensOnItsOwnStart() {
        resize(5);
        courses.addLesson();
        courses.select(0);
        assertThat(model.experiment().get(Settings.SIZE)).isEqualTo(3);
        courses.select(1);
        assertThat(model.experiment().get(Settings.SIZE)).isEqualTo(5);
    }

    @Test
    void aCourseThatIsHandedOutIsInTheFileAndInTheLibrary() {
        files.answers.add(folder.resolve("week.json"));
        courses.handOut();
        scheduler.settle();
        Course written = CourseFile.parse(folder.resolve("week.json")).open();
        assertThat(CourseFile.isSame(written, draft().course())).isTrue();
        assertThat(model.lessons().library().own())
                .extracting(chapter -> chapter.course().title())
                .containsExactly("My course");
    }

    @Test
    void aSavedCourseClosesWithoutAQuestionOnItsLesson() {
        courses.save();
        scheduler.settle();
        courses.closeEditor();
        assertThat(model.lessons().isEditing()).isFalse();
        assertThat(model.lessons().place().orElseThrow().chapter().course().title())
                .isEqualTo("My course");
    }
}
