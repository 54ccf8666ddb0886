package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.app.model.Autosave;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.model.Workspaces;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.catalogue.Pages;
import rankone.figure.terms.ModeFigures;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;
import rankone.verdict.Tone;

/** Each problem keeps its own experiment, and every step from its opening ends well. */
class OpeningsTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final WorkspaceEditor editor = new WorkspaceEditor(model);

    @BeforeEach
    void start() {
        editor.show(Openings.first());
    }

    private Result result() {
        scheduler.settle();
        return model.result().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void eachProblemOpensGreenOnItsOwnExample(ProblemKind kind) {
        editor.change(Change.of(Settings.TOLERANCE, 0.5));
        editor.choose(kind);
        if (kind == ProblemKind.MATRIX) {
            editor.reset();
        }
        assertThat(result().experiment()).isEqualTo(Openings.of(kind).experiment());
        assertThat(result().verdict().tone()).isEqualTo(Tone.GOOD);
        assertThat(Pages.figures(model.plots().page().get(), result()))
                .contains(model.plots().figure());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aZeroInTheFirstOpeningsSeedMakesItsTripletLate(int triplet) {
        editor.change(blindTo(triplet, 16));
        assertThat(result().late()).contains(triplet);
        assertThat(result().verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void aZeroInTheSvdOpeningsSeedIsATrueMiss() {
        editor.choose(ProblemKind.SVD);
        editor.change(blindTo(1, 8));
        assertThat(result().missed()).containsExactly(1);
        assertThat(result().approximation(model.plots().length()).get(0, 0)).isZero();
        assertThat(result().verdict().tone()).isEqualTo(Tone.BAD);
    }

    private static Change blindTo(int triplet, int size) {
        double[] components = new double[size];
        Arrays.fill(components, 1);
        components[triplet - 1] = 0;
        return new SeedChoice.Components(components).alone();
    }

    @Test
    void aProblemIsFoundAsItWasLeft() {
        editor.change(Change.of(Settings.SIZE, 5));
        result();
        editor.pin();
        editor.pages().turnTo(Page.MODES, ModeFigures.MODE);
        Workspace left = model.workspace();
        editor.choose(ProblemKind.CHAIN);
        assertThat(model.workspace()).isEqualTo(Openings.of(ProblemKind.CHAIN));
        editor.choose(ProblemKind.MATRIX);
        assertThat(model.workspace()).isEqualTo(left);
        assertThat(model.plots().page().get()).isEqualTo(Page.MODES);
    }

    @Test
    void goingBackToAProblemDoesNotStartItsSurvey() {
        editor.pages().turnTo(Page.SURVEY, SurveyFigure.SURVEY);
        editor.choose(ProblemKind.SVD);
        editor.choose(ProblemKind.MATRIX);
        result();
        assertThat(model.batches().survey().get()).isEmpty();
    }

    @Test
    void refusedSettingsAreLeftBehind() {
        editor.change(Change.of(Settings.SIZE, 5));
        Experiment good = result().experiment();
        editor.type(Settings.RHS, "sin(x");
        result();
        editor.choose(ProblemKind.SVD);
        editor.choose(ProblemKind.MATRIX);
        assertThat(model.experiment()).isEqualTo(good);
    }

    @Test
    void aLessonDoesNotTakeThePlaceOfTheUsersExperiment() {
        editor.change(Change.of(Settings.SIZE, 5));
        Workspace own = model.workspace();
        editor.open(Lessons.open("plateau"));
        editor.choose(ProblemKind.SVD);
        assertThat(model.workspace().lesson()).isNull();
        editor.choose(ProblemKind.MATRIX);
        assertThat(model.workspace()).isEqualTo(own);
    }

    @Test
    void aResetTouchesOneProblemAndCanBeUndone() {
        editor.change(Change.of(Settings.SIZE, 5));
        editor.choose(ProblemKind.SVD);
        editor.change(Change.of(Settings.SIZE, 6));
        editor.reset();
        assertThat(model.workspace()).isEqualTo(Openings.of(ProblemKind.SVD));
        editor.undo();
        assertThat(model.experiment().get(Settings.SIZE)).isEqualTo(6);
        editor.choose(ProblemKind.MATRIX);
        assertThat(model.experiment().get(Settings.SIZE)).isEqualTo(5);
    }

    private StateStore saveSvdAndPde(Path folder) {
        StateStore store = new StateStore(folder);
        Autosave autosave = new Autosave(model, store);
        editor.choose(ProblemKind.SVD);
        editor.change(Change.of(Settings.SIZE, 6));
        result();
        editor.choose(ProblemKind.PDE);
        editor.change(Change.of(Settings.SIZE, 7));
        result();
        autosave.flush();
        autosave.await();
        return store;
    }

    @Test
    void everyProblemIsRestoredAfterARestart(@TempDir Path folder) {
        StateStore store = saveSvdAndPde(folder);
        assertThat(store.restore(null).workspaces()).isEqualTo(model.workspaces());
        Workspaces overAFile = store.restore(Workspace.DEFAULT).workspaces();
        assertThat(overAFile.open()).isEqualTo(Workspace.DEFAULT);
        assertThat(overAFile.lastOf(ProblemKind.PDE)).isEqualTo(model.workspace());
    }

    @Test
    void aDamagedProblemIsSetAsideAndTheOthersOpen(@TempDir Path folder) throws IOException {
        StateStore store = saveSvdAndPde(folder);
        Files.writeString(folder.resolve("problems/svd.json"), "{");
        StateStore.Restored restored = store.restore(null);
        assertThat(restored.notice().orElseThrow()).contains("The last SVD experiment", "svd-damaged.json");
        assertThat(folder.resolve("problems/svd-damaged.json")).hasContent("{");
        assertThat(restored.workspaces().lastOf(ProblemKind.SVD)).isEqualTo(Openings.of(ProblemKind.SVD));
        assertThat(restored.workspaces().open()).isEqualTo(model.workspace());
    }
}
