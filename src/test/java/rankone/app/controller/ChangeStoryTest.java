package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Numbers;
import rankone.Runs;
import rankone.app.model.ExplorerModel;
import rankone.app.state.Notice;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.NearbyMiss;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.lesson.Openings;
import rankone.plot.Layer;

/** A change of a setting leaves the earlier curve behind, and a sentence says what it did. */
class ChangeStoryTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final WorkspaceEditor editor = new WorkspaceEditor(model);

    @BeforeEach
    void start() {
        editor.show(Openings.first());
        scheduler.settle();
    }

    private String change(String name, String text) {
        editor.change(Change.typed(Settings.named(name), text));
        scheduler.settle();
        return model.plots().changeStory().orElse("");
    }

    /** The earlier run's curve in a figure, if it is drawn. */
    private Optional<Layer.Series> earlier(FigureKind kind) {
        return kind.build(model.plots().input().get().orElseThrow()).plots().get(0).layers(Layer.Series.class).stream()
                .filter(series -> series.style().label().equals("before your change"))
                .findFirst();
    }

    @Test
    void aLargerSizeNeedsMoreTerms() {
        assertThat(change("size", "32")).isEqualTo("With d = 32, the run needs 32 terms. Before, it needed 16.");
        assertThat(earlier(ConvergenceFigures.ENERGY).orElseThrow().x()).hasSize(17);
        assertThat(earlier(SeedFigures.SEED_CURVE))
                .as("The seed of another size is no comparison.")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"diffusion, range", "rhs, ones", "advection, central", "algorithm, subspace"})
    void eachSentenceHasTheNumbersOfBothRuns(String name, String text) {
        String story = change(name, text);
        assertThat(story)
                .contains(text)
                .contains(Numbers.count(model.result().orElseThrow().run().length(), "term"))
                .contains("16");
        assertThat(earlier(ConvergenceFigures.RESIDUAL)).isPresent();
    }

    @Test
    void aRunThatIsNotGreenIsNotSaidToNeedItsTerms() {
        assertThat(change("max-terms", "2"))
                .matches(
                        "With max terms = 2, the run reaches its limit of 2 terms, \\d+% off\\. Before, it needed 16 terms\\.");
        assertThat(change("size", "4")).contains("Before, it reached its limit of 2 terms");
    }

    @Test
    void aCurveOfQuiteAnotherSizeIsLeftOutOnALinearAxis() {
        change("rhs", "1000*identity");
        assertThat(earlier(ConvergenceFigures.ENERGY)).isEmpty();
        assertThat(earlier(ConvergenceFigures.RESIDUAL)).isPresent();
    }

    @Test
    void aDragIsComparedWithTheRunBeforeIt() {
        editor.dragging(true);
        change("size", "18");
        assertThat(change("size", "20")).endsWith("Before, it needed 16.");
        editor.dragging(false);
        assertThat(change("size", "22")).endsWith("Before, it needed 20.");
    }

    @Test
    void theSentenceGoesWithUndoAndWithAChangeOfTheSeed() {
        change("size", "20");
        editor.undo();
        scheduler.settle();
        assertThat(model.plots().changeStory()).isEmpty();
        assertThat(earlier(ConvergenceFigures.ENERGY)).isEmpty();
        change("size", "20");
        assertThat(change("blind", "1")).isEmpty();
        assertThat(earlier(ConvergenceFigures.ENERGY).orElseThrow().x()).hasSize(21);
    }

    @Test
    void aMessageAboutARunGoesWhenThatRunDoes() {
        model.tell(Notice.lasting("This run misses.").ofThisRun());
        editor.pages().enlarge(true);
        assertThat(model.notice().get()).isPresent();
        change("size", "5");
        assertThat(model.notice().get()).isEmpty();
    }

    @Test
    void aMissThatNeedsAnotherProblemSaysWhatIsGone() {
        assertThat(NearbyMiss.of(Runs.run("size=6", "advection=uniform", "blind=1"), 1)
                        .orElseThrow()
                        .what())
                .startsWith(
                        "Your Matrix problem has been replaced, so there is no diffusion D or advection A any more.");
    }

    @Test
    void aFlowThatKeepsASymmetryStaysForItsMiss() {
        Result rescued = Runs.run(
                "problem=pde",
                "size=15",
                "field=0.5-x; 0.5-y",
                "strength=10",
                "rhs=1+30*(x-0.5)*(y-0.5)",
                "seed=y-0.5");
        assertThat(NearbyMiss.of(rescued, 1).orElseThrow().experiment().differences(rescued.experiment()))
                .doesNotContainAnyElementsOf(Settings.OF_PROBLEM);
    }
}
