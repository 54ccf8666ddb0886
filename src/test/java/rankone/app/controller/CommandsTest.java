package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rankone.Runs;
import rankone.app.QueuedFiles;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.task.ManualScheduler;
import rankone.app.view.controls.Command;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;

/** The rules that say when a command is allowed, with no window. */
class CommandsTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private Controller controller;

    @BeforeEach
    void start(@TempDir Path folder) {
        controller = new Controller(model, new StateStore(folder), new QueuedFiles());
        // Asking first makes each flag follow the model, as that of a button does.
        Arrays.stream(Command.values()).forEach(controller::enabled);
    }

    private void open(Workspace workspace) {
        controller.open(workspace);
        scheduler.settle();
        scheduler.elapse();
        scheduler.settle();
    }

    private void open(String... settings) {
        open(Workspace.of(Runs.experiment(settings)));
    }

    private List<Command> enabled() {
        return Arrays.stream(Command.values())
                .filter(command -> controller.enabled(command).get())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "EXPORT_FIGURE",
                "EXPORT_SCRIPT",
                "EXPORT_CSV",
                "COPY_PLOT",
                "WRITE_SOLUTION",
                "WRITE_FACTORS",
                "FINDINGS",
                "PIN",
                "SURVEY",
                "STUDY",
                "PLAY"
            })
    void aCommandOnTheRunWaitsForAResult(Command command) {
        assertThat(enabled()).doesNotContain(command);
        open("size=3");
        assertThat(enabled()).contains(command);
    }

    @Test
    void aCommandThatIsNotAllowedDoesNothing() {
        controller.perform(Command.PIN);
        assertThat(model.workspace().pins()).isEmpty();
    }

    @Test
    void redoIsAllowedOnlyAfterAnUndo() {
        open("size=3");
        assertThat(enabled()).contains(Command.UNDO).doesNotContain(Command.REDO);
        controller.perform(Command.UNDO);
        assertThat(enabled()).contains(Command.REDO).doesNotContain(Command.UNDO);
    }

    @Test
    void onlyARunThatHasLastedCanBePaused() {
        controller.set(Settings.SIZE, 4);
        assertThat(enabled()).contains(Command.RUN).doesNotContain(Command.PAUSE);
        scheduler.elapse();
        assertThat(enabled()).contains(Command.PAUSE).doesNotContain(Command.RUN);
    }

    @Test
    void onlyARandomSeedCanBeDrawnAgain() {
        open("size=3", "seed=ones");
        assertThat(enabled()).doesNotContain(Command.NEW_DRAW);
        open("size=3");
        controller.perform(Command.NEW_DRAW);
        assertThat(model.experiment().get(Settings.SEED_DRAW)).isEqualTo(2);
    }

    @Test
    void aSolutionThatIsNeverFormedIsSavedOnlyAsFactors() {
        open("problem=pde", "dim=3", "size=3", "max-terms=2");
        assertThat(enabled()).contains(Command.WRITE_FACTORS).doesNotContain(Command.WRITE_SOLUTION);
    }

    @Test
    void aHiddenOutcomeWithholdsTheFindingsAndTheRemedyUntilItIsRevealed() {
        open("problem=svd", "size=3", "rhs=geometric(0.5)", "blind=1");
        assertThat(enabled()).contains(Command.FINDINGS, Command.REMEDY).doesNotContain(Command.REVEAL);
        controller.perform(Command.PRESENT);
        controller.perform(Command.HIDE);
        assertThat(enabled()).contains(Command.REVEAL).doesNotContain(Command.FINDINGS, Command.REMEDY);
        controller.perform(Command.REVEAL);
        assertThat(enabled()).contains(Command.FINDINGS, Command.REMEDY);
    }

    @Test
    void aGoalWithholdsTheRemedy() {
        open(Lessons.open("miss-second"));
        controller.set(Settings.SEED, "components(0,1,...)");
        open(model.workspace());
        assertThat(model.remedy().found().get()).isPresent();
        assertThat(enabled()).doesNotContain(Command.REMEDY);
    }

    @Test
    void aRunThatMissesIsOfferedOnlyAfterARescue() {
        open(Openings.first());
        assertThat(enabled()).doesNotContain(Command.MISS);
        open(Openings.first().with(Change.of(Settings.SEED, "components(0,1,...)")));
        assertThat(enabled()).contains(Command.MISS);
    }

    @Test
    void theFirstLessonHasNoneBeforeIt() {
        assertThat(enabled()).doesNotContain(Command.NEXT_LESSON, Command.RESTART_LESSON, Command.CLOSE_LESSON);
        controller.perform(Command.PRIMER);
        assertThat(enabled())
                .contains(Command.NEXT_LESSON, Command.RESTART_LESSON, Command.CLOSE_LESSON)
                .doesNotContain(Command.PREVIOUS_LESSON);
    }

    @Test
    void theEditorKeepsItsLessonAndItsSettingsOpen() {
        open("size=3");
        controller.courses().write();
        assertThat(enabled()).doesNotContain(Command.CLOSE_LESSON, Command.SETTINGS);
    }
}
