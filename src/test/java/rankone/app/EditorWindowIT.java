package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.LinkEvent;
import rankone.chart.Toolkit;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;
import rankone.experiment.store.WorkspaceWriter;
import rankone.greedy.Stop;
import rankone.lesson.Conditions;
import rankone.lesson.Draft;
import rankone.lesson.Openings;

/** The editor's fields, and the questions that it asks before it deletes anything. */
class EditorWindowIT extends WindowFixture {
    @Override
    Workspace start() {
        return Openings.of(ProblemKind.SVD);
    }

    @BeforeEach
    void openTheEditor() {
        perform(Command.SAVE_LESSON);
        fill("title", "Seeds");
    }

    private Draft draft() {
        return Toolkit.call(() -> model.lessons().draft().get().orElseThrow());
    }

    @Test
    void aPartOfAPlotIsChosenFromThoseOnScreen() {
        choose("choose-parts", "triplet 2");
        assertThat(draft().lesson().look().parts()).containsExactly("triplet 2");
    }

    @Test
    void thePapersClaimKeepsItsSection() {
        fill("section", "section 4.1");
        fill("paper", "The terms are triplets.");
        assertThat(List.of(draft().lesson().section(), draft().lesson().paper()))
                .containsExactly("section 4.1", "The terms are triplets.");
    }

    @Test
    void aGoalTakesItsFreeSettingsItsEndingAndItsLateTriplets() {
        press("part-goal");
        press("has-goal");
        choose("edit-free", "size d");
        choose("edit-stop", Conditions.ending(Stop.STALLED));
        fill("late", "1,3");
        Goal goal = draft().lesson().goal();
        assertThat(goal.free()).contains(Settings.SIZE);
        assertThat(goal.require().stop()).isEqualTo(Stop.STALLED);
        assertThat(goal.require().late()).containsExactly(1, 3);
    }

    @Test
    void aTryIsDeletedOnlyAfterAsking() {
        interact(() -> explorer.actions().set(Settings.SIZE, 4));
        settle();
        press("take-try");
        interact(() -> explorer.actions().courses().deleteAttempt(0));
        assertThat(draft().lesson().attempts()).hasSize(1);
        press("answer-1");
        assertThat(draft().lesson().attempts()).isEmpty();
    }

    @Test
    void aCourseThatIsRemovedIsSetAsideUnderItsTitle() throws IOException {
        press("part-course");
        fill("course-title", "Week 9");
        press("save-course");
        String id = draft().id();
        press("close-editor");
        perform(Command.LESSONS);
        press("remove-" + id);
        press("answer-1");
        assertThat(model.lessons().library().own()).isEmpty();
        try (Stream<Path> removed = Files.list(folder.resolve("home/removed"))) {
            assertThat(removed)
                    .singleElement()
                    .satisfies(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).contains("Week 9"));
        }
    }

    @Test
    void aConditionThatCannotBeReadIsNotSavedAsAnother() {
        press("part-goal");
        press("has-goal");
        fill("goal-text", "Be exact.");
        fill("missed", "3");
        fill("terms-max", "0");
        fill("terms-max", "0,000001");
        assertThat(text("goal-fault")).contains("Write decimals with a point");
        assertThat(draft().lesson().goal().require().ranges()).isEmpty();
        // Neither a good text in another field nor a visit to another page makes the editor forget it.
        fill("late", "1");
        press("part-lesson");
        press("hand-out");
        assertThat(text("notice")).contains("not saved", "Lesson 1", "0,000001");
        assertThat(model.lessons().library().own()).isEmpty();
        press("part-goal");
        assertThat(text("goal-fault")).contains("0,000001");
        fill("terms-max", "7");
        press("save-course");
        assertThat(model.lessons().library().own()).hasSize(1);
    }

    @Test
    void aDoubleClickMakesOneTryAndKeepsTheStart() {
        Experiment start = draft().start().experiment();
        interact(() -> explorer.actions().set(Settings.SIZE, 4));
        settle();
        doubleClickOn("#take-try");
        settle();
        assertThat(draft().lesson().attempts()).hasSize(1);
        assertThat(draft().start().experiment()).isEqualTo(start);
    }

    @Test
    void thePreviewHasBoldWordsADisplayedFormulaAndALinkThatWaitsForAClick() {
        List<String> asked = new CopyOnWriteArrayList<>();
        // The event is stopped on its way, so that no browser opens.
        interact(() -> stage.addEventFilter(LinkEvent.CLICKED, click -> {
            asked.add(click.address().toString());
            click.consume();
        }));
        fill("text", "A **bold** [link](https://example.invalid/a)\n$$\nx = 1\n$$");
        assertThat(Toolkit.call(() -> lookup("#lesson-text .strong").queryText().getText()))
                .isEqualTo("bold");
        assertThat(Toolkit.call(() -> lookup("#lesson-text .typeset").query().getAccessibleText()))
                .isEqualTo("x = 1");
        assertThat(asked).isEmpty();
        clickOn("#lesson-text .web-link");
        assertThat(asked).containsExactly("https://example.invalid/a");
    }

    @Test
    void aTitleIsTypesetAboveItsLessonAndPlainInLists() {
        fill("title", "Why $\\sigma_1$ wins");
        assertThat(Toolkit.call(() -> lookup("#lesson-title .inline-formula").queryAll()))
                .hasSize(1);
        press("part-course");
        assertThat(text("select-1")).isEqualTo("1. Why σ₁ wins");
        press("save-course");
        press("close-editor");
        perform(Command.LESSONS);
        assertThat(text("lesson-course-1-1")).isEqualTo("1. Why σ₁ wins");
    }

    @Test
    void anotherPaperIsCitedAndOnlyThenHasAKeyInTheFile() {
        fill("paper", "It converges.");
        assertThat(WorkspaceWriter.write(draft().start())).doesNotContain("\"source\"");
        fill("source", "A. Author (2020)");
        fill("section", "theorem 2");
        assertThat(Toolkit.call(
                        () -> lookup("#lesson-claim .defined-text").query().getAccessibleText()))
                .isEqualTo("A. Author (2020), theorem 2:\nIt converges.");
        assertThat(WorkspaceReader.read(WorkspaceWriter.write(draft().start()))
                        .lesson()
                        .source())
                .isEqualTo("A. Author (2020)");
    }
}
