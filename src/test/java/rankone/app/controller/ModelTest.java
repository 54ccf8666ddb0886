package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.Runs.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.app.model.Autosave;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.state.RunState;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.lesson.Openings;

/** The runner, the history, the pins and the autosave, with no window. */
class ModelTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final WorkspaceEditor editor = new WorkspaceEditor(model);

    @BeforeEach
    void start() {
        editor.show(Workspace.of(experiment("size=3")));
        scheduler.settle();
    }

    private void resize(int size) {
        editor.change(Change.of(Settings.SIZE, size));
    }

    private int shownSize() {
        return model.result().orElseThrow().experiment().get(Settings.SIZE);
    }

    @Test
    void aSupersededResultIsDroppedEvenIfItIsOnItsWay() {
        List<Integer> shown = new ArrayList<>();
        model.runner().result().addListener((property, old, result) -> shown.add(shownSize()));
        resize(4);
        scheduler.compute();
        resize(5);
        assertThat(model.runner().upToDate().get()).isFalse();
        scheduler.settle();
        assertThat(shown).isNotEmpty().containsOnly(5);
        assertThat(model.runner().activity().get()).isEqualTo(RunState.Activity.IDLE);
    }

    @Test
    void everyResultComesWithItsVerdictEvenBeforeTheExactSolution() {
        List<Result> shown = new ArrayList<>();
        model.runner().result().addListener((property, old, result) -> shown.add(result.orElseThrow()));
        // The exact solution takes far longer than these two sweeps, so the run is first shown without it.
        editor.show(Workspace.of(experiment("size=300", "advection=uniform", "max-terms=1", "max-sweeps=2")));
        scheduler.settle();
        assertThat(shown).isNotEmpty().allMatch(Result::hasVerdict);
    }

    @Test
    void aRefusalNamesItsSettingAndKeepsTheLastResult() {
        editor.type(Settings.RHS, "sin(x");
        scheduler.settle();
        assertThat(model.runner().fault().get().orElseThrow().setting()).isEqualTo("rhs");
        assertThat(model.lastGood().experiment()).isEqualTo(experiment("size=3"));
        editor.undo();
        scheduler.settle();
        assertThat(model.runner().fault().get()).isEmpty();
    }

    @Test
    void onlyASlowRunIsShownAsGoing() {
        resize(4);
        assertThat(model.runner().slow().get()).isFalse();
        scheduler.elapse();
        assertThat(model.runner().slow().get()).isTrue();
        model.runner().cancel();
        scheduler.settle();
        assertThat(List.of(model.runner().slow().get(), shownSize())).containsExactly(false, 3);
    }

    @Test
    void aDragWaitsForEachRunAndIsOneStepOfUndo() {
        editor.dragging(true);
        IntStream.of(4, 5, 6).forEach(this::resize);
        assertThat(scheduler.background).hasSize(1);
        scheduler.settle();
        assertThat(shownSize()).isEqualTo(6);
        editor.dragging(false);
        resize(7);
        editor.undo();
        assertThat(model.experiment().get(Settings.SIZE)).isEqualTo(6);
        editor.undo();
        assertThat(List.of(
                        model.experiment().get(Settings.SIZE),
                        model.history().canUndo().get()))
                .containsExactly(3, false);
        editor.redo();
        resize(8);
        assertThat(model.history().canRedo().get()).isFalse();
    }

    @Test
    void aPinTakesOverTheRunAndOneFromAFileIsRun() {
        Result first = model.result().orElseThrow();
        editor.pin();
        assertThat(scheduler.background).isEmpty();
        assertThat(model.plots().input().get().orElseThrow().pins()).containsExactly(first);
        editor.open(model.workspace().withPins(List.of(experiment("size=2"), experiment("diffusion=-identity"))));
        scheduler.settle();
        assertThat(model.plots().input().get().orElseThrow().pins())
                .extracting(Result::experiment)
                .containsExactly(experiment("size=2"));
        assertThat(model.notice().get().orElseThrow().text()).contains("pinned run failed", "negative definite");
    }

    @Test
    void theLastGoodStateIsSavedAfterAPause(@TempDir Path folder) {
        StateStore store = new StateStore(folder);
        Autosave autosave = new Autosave(model, store);
        resize(4);
        scheduler.settle();
        editor.type(Settings.RHS, "sin(x");
        scheduler.settle();
        assertThat(folder).isEmptyDirectory();
        scheduler.elapse();
        autosave.await();
        assertThat(store.restore(null).workspaces().open().experiment()).isEqualTo(experiment("size=4"));
    }

    @Test
    void aStateThatIsMarkedAsSavedIsWrittenOnlyOnceItChanges(@TempDir Path folder) {
        StateStore store = new StateStore(folder);
        Autosave autosave = new Autosave(model, store);
        autosave.markSaved();
        autosave.flush();
        autosave.await();
        assertThat(folder).isEmptyDirectory();
        resize(4);
        scheduler.settle();
        scheduler.elapse();
        autosave.await();
        assertThat(store.restore(null).workspaces().open().experiment()).isEqualTo(experiment("size=4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hilbb", "sin(x", "missing.csv"})
    void anExperimentThatIsLeftBeforeItsTextIsRefusedSurvivesARestart(String text, @TempDir Path folder) {
        StateStore store = new StateStore(folder);
        Autosave autosave = new Autosave(model, store);
        editor.type(Settings.RHS, text);
        editor.choose(ProblemKind.SVD);
        scheduler.settle();
        autosave.flush();
        autosave.await();
        StateStore.Restored restored = store.restore(null);
        assertThat(restored.notice()).isEmpty();
        assertThat(restored.workspaces().lastOf(ProblemKind.MATRIX).experiment())
                .isEqualTo(experiment("size=3", "rhs=" + text));
    }

    @Test
    void aStateThatCannotBeSavedIsToldOf(@TempDir Path folder) throws IOException {
        Autosave autosave = new Autosave(model, new StateStore(Files.createFile(folder.resolve("file"))));
        autosave.flush();
        autosave.await();
        scheduler.settle();
        assertThat(model.notice().get().orElseThrow().text()).startsWith("The state cannot be kept");
    }

    @Test
    void aStateThatCouldNotBeSavedIsTriedAgain(@TempDir Path folder) throws IOException {
        Path blocked = Files.createFile(folder.resolve("state"));
        StateStore store = new StateStore(blocked);
        Autosave autosave = new Autosave(model, store);
        autosave.flush();
        autosave.await();
        scheduler.settle();
        assertThat(autosave.whyNotSaved()).isPresent();
        Files.delete(blocked);
        scheduler.elapse();
        autosave.await();
        assertThat(store.restore(null).workspaces().open().experiment()).isEqualTo(experiment("size=3"));
    }

    @Test
    void raisingNTakesBackPresetsOfTwoDimensionsButNotTypedText() {
        editor.show(Openings.of(ProblemKind.PDE).with(Change.of(Settings.FIELD, "vortex")));
        editor.change(Change.of(Settings.DIM, 3));
        assertThat(model.experiment().get(Settings.RHS)).isEqualTo("1");
        assertThat(model.experiment().uses(Settings.FIELD)).isFalse();
        editor.show(Openings.of(ProblemKind.PDE).with(Change.of(Settings.RHS, "x+y")));
        editor.change(Change.of(Settings.DIM, 3));
        assertThat(model.experiment().get(Settings.RHS)).isEqualTo("x+y");
    }

    @Test
    void raisingNBringsALimitUnlessOneWasChosen() {
        editor.show(Workspace.of(experiment("problem=pde", "size=3")));
        editor.change(Change.of(Settings.DIM, 20));
        assertThat(model.experiment().get(Settings.MAX_TERMS)).isEqualTo(80);
        assertThat(model.notice().get().orElseThrow().text()).contains("max-terms 80");
        editor.change(Change.of(Settings.DIM, 2));
        assertThat(model.experiment().get(Settings.MAX_TERMS)).isEqualTo(1000);
        editor.change(Change.of(Settings.MAX_TERMS, 7));
        editor.change(Change.of(Settings.DIM, 20));
        assertThat(model.experiment().get(Settings.MAX_TERMS)).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 80})
    void aChosenLimitStaysAlthoughItIsTheUsualOneForSomeN(int terms) {
        editor.show(Workspace.of(experiment("problem=pde", "size=3")));
        editor.change(Change.of(Settings.MAX_TERMS, terms));
        for (int dimensions : List.of(6, 13, 40, 2)) {
            editor.change(Change.of(Settings.DIM, dimensions));
            assertThat(model.experiment().get(Settings.MAX_TERMS)).isEqualTo(terms);
        }
    }

    @Test
    void aLimitFromAFileStaysToo() {
        editor.show(Workspace.of(experiment("problem=pde", "size=3", "max-terms=120")));
        editor.change(Change.of(Settings.DIM, 20));
        assertThat(model.experiment().get(Settings.MAX_TERMS)).isEqualTo(120);
    }

    @Test
    void aSeedThatSawEveryTripletStillDoesWhenDGrows() {
        editor.show(Workspace.of(experiment("size=3", "seed=components(1,1,1)")));
        resize(6);
        scheduler.settle();
        assertThat(model.result().orElseThrow().blindness()).isEmpty();
        assertThat(model.experiment().get(Settings.SEED)).isEqualTo("components(1, 1, ...)");

        editor.show(Workspace.of(experiment("size=3", "seed=components(1,1)")));
        resize(6);
        assertThat(model.experiment().get(Settings.SEED)).isEqualTo("components(1,1)");
    }
}
