package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.app.QueuedFiles;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.task.ManualScheduler;
import rankone.app.view.controls.Command;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;

/** The files that the window's commands write and read, with no window. */
class FileActionsTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final QueuedFiles files = new QueuedFiles();
    private Controller controller;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        controller = new Controller(model, new StateStore(folder.resolve("home")), files);
        open("problem=svd", "rhs=[3 0; 0 1]");
    }

    private void open(String... settings) {
        controller.open(Workspace.of(Runs.experiment(settings)));
        scheduler.settle();
    }

    private Path written(String name, Runnable action) {
        files.answers.add(folder.resolve(name));
        action.run();
        scheduler.settle();
        return folder.resolve(name);
    }

    private Matrix matrix(Runnable action) {
        return MatrixFiles.read(written("out.npy", action), null).matrix();
    }

    @Test
    void theSolutionIsSavedUpToTheSelectedTerm() {
        controller.set(ViewSettings.TERM, 1);
        assertThat(Runs.distance(matrix(() -> controller.perform(Command.WRITE_SOLUTION)), Matrix.diagonal(3, 0)))
                .isLessThan(1e-7);
    }

    @Test
    void theFactorsAreSavedWithTheirAmplitudes() {
        assertThat(matrix(() -> controller.perform(Command.WRITE_FACTORS)).column(0))
                .containsExactly(new double[] {3, 1}, within(1e-7));
    }

    @Test
    void aFamilysOwnMatrixIsSaved() {
        open("problem=dumbbell", "max-terms=1");
        assertThat(matrix(() -> controller.save(
                                Offer.of(ProblemKind.DUMBBELL).derivedMatrices().get(0)))
                        .shape())
                .isEqualTo("127×127");
    }

    @Test
    void aScriptIsSavedForAMatrixProblem() {
        assertThat(written("greedy.py", () -> controller.perform(Command.EXPORT_SCRIPT)))
                .content(StandardCharsets.UTF_8)
                .contains("import numpy");
    }

    @Test
    void aProblemThatHasNoScriptSaysWhy() {
        open("problem=dumbbell", "max-terms=1");
        assertThat(written("greedy.py", () -> controller.perform(Command.EXPORT_SCRIPT)))
                .doesNotExist();
        assertThat(model.notice().get().orElseThrow().text()).startsWith("A script is written for");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svd", "matrix", "pde"})
    void aRectangularFIsOpenedAsAnSvdProblem(String problem) {
        open("problem=" + problem, "size=2");
        controller.importCells(Settings.RHS, "1\t2\t3\n4\t5\t6");
        scheduler.settle();
        assertThat(model.experiment().kind()).isEqualTo(ProblemKind.SVD);
        assertThat(model.result().orElseThrow().approximation(2).get(1, 2)).isCloseTo(6, within(1e-6));
    }

    @Test
    void aPinCanBeMadeTheCurrentRunAgain() {
        Experiment pinned = model.experiment();
        controller.perform(Command.PIN);
        controller.set(Settings.SEED, "ones");
        controller.recall(pinned);
        assertThat(model.experiment()).isEqualTo(pinned);
    }
}
