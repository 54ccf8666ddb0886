package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import rankone.app.model.StateStore;
import rankone.app.state.Notice;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Course;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.greedy.Observer;
import rankone.lesson.CourseFolder;
import rankone.lesson.Lessons;
import rankone.lesson.Marker;
import rankone.lesson.Openings;

/** A lecturer writes and presents a course, and a student works through it, in the real window. */
class CourseWindowIT extends WindowFixture {
    @Override
    Workspace start() {
        return Openings.of(ProblemKind.SVD);
    }

    private void openFile(Path file) {
        interact(() -> explorer.actions().open(file));
        settle();
    }

    private void dragBarToZero(int bar) {
        drag(point("seed", bar, 1)).dropTo(point("seed", bar, 0));
        settle();
    }

    private Path example() throws IOException {
        try (InputStream in = Lessons.class.getResourceAsStream("example-course.json")) {
            return Files.write(folder.resolve("example.json"), in.readAllBytes());
        }
    }

    private List<String> titles() {
        return Toolkit.call(() -> model.lessons().library().own().stream()
                .flatMap(chapter -> chapter.course().lessons().stream())
                .map(each -> each.lesson().title())
                .toList());
    }

    @Test
    void aCourseIsWrittenHandedOutSolvedAndMarked() {
        perform(Command.SAVE_LESSON);
        fill("title", "Six_by <b>six</b>");
        assertThat(text("lesson-title")).isEqualTo("Six_by <b>six</b>");
        dragBarToZero(1);
        press("take-try");
        fill("1-question", "Is it missed?");
        fill("1-choices", "Yes\nNo");
        fill("1-choices", "No\nYes");
        fill("1-outcome", "It is.");
        press("back-to-start");
        press("part-course");
        press("add-lesson");
        fill("title", "Homework");
        press("part-goal");
        press("has-goal");
        fill("goal-text", "Miss the third.");
        press("save-course");
        assertThat(text("notice")).contains("Lesson 2 has a goal that lacks");
        fill("missed", "3");
        fill("terms-max", "many");
        assertThat(text("goal-fault")).contains("many");
        fill("terms-max", "7");
        press("part-course");
        press("copy-lesson");
        press("lesson-saddle");
        press("move-up");
        Path file = folder.resolve("course.json");
        answers.add(file);
        press("hand-out");
        press("close-editor");

        Course course = CourseFile.parse(file).open();
        assertThat(course.names()).containsExactly("six-by-b-six-b", "a-saddle-between-two-minima", "homework");
        assertThat(course.lessons().get(0).lesson().attempts().get(0).prediction())
                .isEqualTo(new Lesson.Prediction("Is it missed?", List.of("No", "Yes"), 2));
        assertThat(course.lessons().get(1).lesson().attempts())
                .isEqualTo(Lessons.open("saddle").lesson().attempts());

        perform(Command.NEXT_LESSON);
        assertThat(text("conditions")).contains("Missed: none", "Terms: 8");
        dragBarToZero(3);
        assertThat(shows("goal-met")).isTrue();
        answers.add(folder.resolve("answer.json"));
        perform(Command.SAVE);
        assertThat(new Marker(course.lesson("homework"))
                        .mark(WorkspaceFiles.open(folder.resolve("answer.json")).experiment(), Observer.NONE)
                        .met())
                .isTrue();
    }

    @Test
    void aDraftIsOnDiskWhileItIsWrittenAndDeletingAsksFirst() {
        perform(Command.SAVE_LESSON);
        fill("text", "Unfinished");
        until(() -> new CourseFolder(folder.resolve("home"))
                .anyDraft(reason -> {})
                .filter(draft -> draft.lesson().text().equals("Unfinished"))
                .isPresent());
        interact(stage::close);
        explorer.awaitSaved();
        assertThat(new StateStore(folder.resolve("home"))
                        .restore(Workspace.DEFAULT)
                        .draft())
                .isEmpty();
        reopen();
        assertThat(Toolkit.call(
                        () -> lookup("#edit-text").queryAs(TextArea.class).getText()))
                .isEqualTo("Unfinished");
        press("part-course");
        press("add-lesson");
        press("part-course");
        press("delete-lesson");
        assertThat(shows("select-2")).isTrue();
        press("answer-1");
        assertThat(shows("select-2")).isFalse();
        press("close-editor");
        press("answer-1");
        until(() -> !Files.exists(folder.resolve("home/drafts/course-1.json")));
        assertThat(model.workspace().lesson()).isNull();
    }

    private Experiment openTheGoal() throws IOException {
        openFile(example());
        press("go-on");
        press("go-on");
        return experiment();
    }

    @Test
    void aGoalLocksTheOtherSettings() throws IOException {
        Experiment start = openTheGoal();
        interact(() -> explorer.actions().set(Settings.SIZE, 5));
        assertThat(text("notice")).contains("you may change only: seed");
        assertThat(experiment()).isEqualTo(start);
    }

    @Test
    void aHintIsShownOnlyOnRequest() throws IOException {
        openTheGoal();
        assertThat(shows("hint")).isFalse();
        press("hint-button");
        assertThat(shows("hint")).isTrue();
    }

    @Test
    void aGoalThatIsMetIsRememberedAfterARestart() throws IOException {
        Experiment start = openTheGoal();
        dragBarToZero(2);
        assertThat(shows("goal-met")).isFalse();
        dragBarToZero(4);
        assertThat(shows("goal-met")).isTrue();
        interact(stage::close);
        explorer.awaitSaved();
        reopen();
        assertThat(model.preferences().get().studied().finished()).hasSize(3);
        perform(Command.RESTART_LESSON);
        assertThat(experiment()).isEqualTo(start);
        assertThat(shows("goal-met")).isFalse();
    }

    @Test
    void aDamagedCourseChangesNothingAndANamesakeAsks() throws IOException {
        String text = Files.readString(example());
        Workspace before = model.workspace();
        openFile(Files.writeString(folder.resolve("cut.json"), text.substring(0, text.length() / 2)));
        assertThat(text("notice")).contains("not valid JSON");
        assertThat(model.workspace()).isEqualTo(before);
        assertThat(folder.resolve("home/courses")).doesNotExist();
        openFile(example());
        openFile(example());
        assertThat(titles()).hasSize(3);
        openFile(Files.writeString(folder.resolve("newer.json"), text.replace("Homework", "Exam")));
        press("answer-2");
        assertThat(titles()).hasSize(3).contains("Exam");
    }

    @Test
    void singleLessonsOfEarlierReleasesAreAChapterThatCanBeEdited() throws IOException {
        Path old = Files.createDirectories(folder.resolve("home/lessons")).resolve("mine.json");
        Files.writeString(
                old,
                "{\"format\": 1, \"lesson\": {\"name\": \"\", \"title\": \"Mine\", \"text\": \"$5 or $6\"}, \"experiment\": {\"size\": 6}}");
        perform(Command.LESSONS);
        press("edit-single-lessons");
        assertThat(experiment().get(Settings.SIZE)).isEqualTo(6);
        fill("title", "Still mine");
        press("save-course");
        press("save-course");
        assertThat(titles()).containsExactly("Still mine");
        assertThat(folder.resolve("home/removed/mine.json")).exists();
    }

    @Test
    void doingWhatTheLessonAsksEarnsATickAndTheOutcome() {
        load(Lessons.open("seed-matters"));
        dragBarToZero(2);
        assertThat(List.of(shows("tick-1"), shows("departure"))).containsExactly(false, true);
        perform(Command.RESTART_LESSON);
        dragBarToZero(1);
        assertThat(List.of(shows("tick-1"), shows("tick-2"), shows("departure")))
                .containsExactly(true, false, false);
        assertThat(text("outcome")).startsWith("No sweep can see it.");
    }

    @Test
    void onlyACourseOfOnesOwnOffersThePencil() throws IOException {
        perform(Command.SAVE_LESSON);
        fill("title", "Mine");
        press("save-course");
        assertThat(shows("save-lesson-button")).isFalse();
        press("close-editor");
        assertThat(shows("save-lesson-button")).isTrue();
        load(Lessons.open("saddle"));
        assertThat(shows("save-lesson-button")).isFalse();
        openFile(example());
        assertThat(shows("save-lesson-button")).isFalse();
        perform(Command.LESSONS);
        assertThat(List.of(shows("edit-course-1"), shows("edit-given-1"), shows("remove-given-1")))
                .containsExactly(true, false, true);
        press("lesson-given-1-1");
        perform(Command.SAVE_LESSON);
        assertThat(model.lessons().draft().get().map(draft -> draft.id())).contains("given-1");
    }

    @Test
    void aFileWhoseTexWasSwallowedOpensWithANote() throws IOException {
        String lesson = "\"experiment\": {}, \"lesson\": {\"title\": \"By hand\", \"text\": \"$\\frac{a}{b}$\"}";
        for (String body : List.of(lesson, "\"course\": {\"title\": \"Week 1\", \"lessons\": [{" + lesson + "}]}")) {
            interact(() -> model.tell(Notice.problem("An earlier message.")));
            openFile(Files.writeString(folder.resolve("hand.json"), "{\"format\": 2, " + body + "}"));
            assertThat(text("lesson-title")).isEqualTo("By hand");
            assertThat(text("notice")).contains("\\\\frac");
        }
    }
}
