package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import rankone.Numbers;
import rankone.Runs;
import rankone.app.view.controls.EquationView;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.greedy.Run;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;
import rankone.plot.Box;
import rankone.plot.ColourRole;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Profile;
import rankone.plot.StateTable;

class TeachingWindowIT extends WindowFixture {
    private static final List<String> OVERVIEW = List.of("energy", "triplets", "modes", "seed");

    @Override
    Workspace start() {
        return null;
    }

    private long lit(String figure) {
        PlotView view = view(figure);
        return Toolkit.call(
                () -> view.lookupAll(".lit").stream().filter(Node::isVisible).count());
    }

    @Test
    void draggingTheSeedOnTheOverviewChangesEveryPlotAndSaysWhy() {
        assertThat(text("seed-story")).contains("Drag its first green bar");
        List<Integer> before = OVERVIEW.stream().map(this::pixels).toList();
        drag(point("seed", 1, 0.9)).moveTo(point("seed", 1, 0.02)).drop();
        settle();
        for (int k = 0; k < OVERVIEW.size(); k++) {
            assertThat(pixels(OVERVIEW.get(k))).as(OVERVIEW.get(k)).isNotEqualTo(before.get(k));
        }
        assertThat(text("seed-story")).contains("blind to v₁, yet term", "Round-off");
        assertThat(verdict()).contains("σ₁ came late");
        click("miss-button");
        assertThat(verdict()).contains("σ₁", "was missed");
    }

    @Test
    void inTheSmallestWindowTheSeedsStoryHasRoomAndADragMovesNoPlot() {
        interact(() -> {
            stage.setWidth(900);
            stage.setHeight(560);
        });
        until(() -> stage.getScene().getWidth() == 900 && stage.getScene().getHeight() == 560);
        settle();
        assertThatTheStoryFits();
        Node cards = lookup(".cards").query();
        double top = Toolkit.call(cards::getLayoutY);
        drag(point("seed", 1, 0.9)).moveTo(point("seed", 1, 0.02));
        settle();
        assertThat(text("seed-story")).contains("blind to v₁");
        assertThat(Toolkit.call(cards::getLayoutY)).isEqualTo(top);
        drop();
        settle();
        assertThatTheStoryFits();
    }

    private void assertThatTheStoryFits() {
        Node story = lookup("#seed-story").query();
        Bounds place = Toolkit.call(() -> story.localToParent(story.getLayoutBounds()));
        Bounds bar = Toolkit.call(() -> story.getParent().getLayoutBounds());
        assertThat(bar.contains(place)).as("%s within %s", place, bar).isTrue();
    }

    @Test
    void pointingAtATripletLightsItInAllFourPlots() {
        assertThat(OVERVIEW).allMatch(figure -> lit(figure) == 0);
        moveTo(point("triplets", 2, 1e-3));
        settle();
        assertThat(OVERVIEW).allMatch(figure -> lit(figure) == 1);
        assertThat(model.plots().pointed().get()).containsExactly("triplet 2", "term 2");
    }

    @Test
    void theFirstLaunchLeadsToThePrimerAndToFigureOne() {
        click("primer-button");
        assertThat(text("lesson-title")).isEqualTo("A plate with a heater");
        click("go-on");
        assertThat(verdict()).startsWith("Here you make one product by hand.");
        assertThat(lit("product")).isEqualTo(1);
        int before = pixels("product");
        drag(onS("product", 3, -1)).dropTo(onS("product", 6, -1));
        settle();
        assertThat(pixels("product")).isNotEqualTo(before);
        assertThat(plot("product").layers(Layer.Heatmap.class).get(0).values().get(5, 3))
                .isLessThan(-0.9);
        load(Openings.first());
        click("figure-one-button");
        assertThat(verdict()).startsWith("Converged in 23 terms");
    }

    private Point2D onS(String figure, int index, double value) {
        Plot plot = plot(figure);
        return point(
                figure, index, plot.y().value(plot.layers(Profile.class).get(1).place(value)));
    }

    private List<String> litSteps() {
        return Toolkit.call(() -> lookup(".step-title").queryAll().stream()
                .filter(title ->
                        title.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                .map(Node::getAccessibleText)
                .toList());
    }

    @Test
    void halfASweepSolvesForOneFactorAndCanBeTakenBack() {
        click("tab-algorithm");
        assertThat(text("position")).isEqualTo("term 1, the start");
        click("half-forward-button");
        assertThat(litSteps()).containsExactly("a) Hold s fixed, and solve for r");
        String half = plot("algorithm").note();
        assertThat(plot("algorithm").layers(Profile.class))
                .extracting(profile -> profile.style().role())
                .containsExactly(ColourRole.THIRD, ColourRole.MUTED);
        click("half-forward-button");
        assertThat(litSteps()).containsExactly("b) Hold r fixed, and solve for s");
        assertThat(plot("algorithm").note()).isNotEqualTo(half);
        click("half-back-button");
        assertThat(plot("algorithm").note()).isEqualTo(half);
    }

    @Test
    void theButtonsGoOnBySweepsAndAcrossTheEndOfATerm() {
        click("tab-algorithm");
        click("half-forward-button");
        click("sweep-forward-button");
        assertThat(text("position")).isEqualTo("term 1, sweep 2 of 7");
        click("next-term-button");
        assertThat(plot("sum").layers(Gallery.class).get(0).tiles())
                .extracting(Gallery.Tile::caption)
                .containsExactly("U₁", "term 1", "error G − U₁");
        click("half-forward-button");
        assertThat(text("position")).isEqualTo("term 2, the start");
        click("half-back-button");
        assertThat(text("position")).isEqualTo("term 1, finished");
    }

    @Test
    void aDrawnFactorShowsItsGainAndThenTheSweepsTakeOver() {
        load(Workspace.of(Runs.experiment("diffusion=diag(1,100)", "rhs=diag(1,20)", "seed=[1 1]")));
        click("tab-algorithm");
        drag(onS("algorithm", 2, 0.5)).moveTo(onS("algorithm", 2, 0.08));
        settle();
        // For s = (1, t), each entry of the best r gains (F s)ᵢ² / (‖s‖² Dᵢ + sᵀD s).
        double t = model.workspace().view().get(ViewSettings.DRAWN_S).get(1);
        double gain = 1 / (2 + 101 * t * t) + 400 * t * t / (101 + 200 * t * t);
        assertThat(t).isBetween(0.03, 0.13);
        assertThat(plot("algorithm").note())
                .isEqualTo("From your drawing, the product has the gain " + Numbers.typeset(gain, 4) + ", which is "
                        + Numbers.typeset(50 * gain, 3) + "% of the best possible.");
        drop();
        until(() -> model.plots().steps().get().orElseThrow().moment().done()
                && !model.plots().playing().get());
        settle();
        assertThat(plot("algorithm").note()).contains("gain 0.5, which is 25%");
        assertThat(Runs.gain(model.result().orElseThrow(), 1)).isCloseTo(2, within(1e-9));
    }

    @Test
    void aDragAcrossTheSaddleLandsInTheOtherMinimum() {
        load(Lessons.open("saddle"));
        drag(point("landscape", 20, 20));
        settle();
        assertThat(plot("landscape").note()).contains("gain 21.125");
        moveTo(point("landscape", 33, 20)).drop();
        settle();
        assertThat(plot("landscape").note()).contains("gain 24.5");
        assertThat(Runs.gain(model.result().orElseThrow(), 1)).isCloseTo(24.5, within(1e-9));
        assertThat(text("outcome")).startsWith("It slides the other way");
    }

    @Test
    void aClickOnARowOfTheSeedTableLoadsIt() {
        click("tab-seeds");
        StateTable table = plot("seed-table").layers(StateTable.class).get(0);
        int row = table.rows().stream().map(StateTable.Row::label).toList().indexOf("blind to 2");
        Node canvas = view("seed-table").lookup(".chart-canvas");
        Box box = table.row(
                row,
                canvas.getLayoutBounds().getWidth(),
                canvas.getLayoutBounds().getHeight());
        clickOn(canvas.localToScreen(box.width() / 2, box.y() + box.height() / 2));
        settle();
        assertThat(model.result().orElseThrow().late()).containsExactly(2);
        assertThat(plot("seed-table")
                        .layers(StateTable.class)
                        .get(0)
                        .rows()
                        .get(0)
                        .cells())
                .isEqualTo(table.rows().get(row).cells());
    }

    @Test
    void modesStartAtTheFirstTermAndTheSolutionAtTheLast() {
        click("tab-modes");
        assertThat(plot("mode").title()).startsWith("Term 1:");
        click("tab-solution");
        assertThat(plot("solution").title()).endsWith("U₁₆");
    }

    @Test
    void everyFigureCanBeReachedAndExplainsItself() {
        for (FigureKind kind : Figures.ALL) {
            interact(() -> explorer.actions().focus(kind));
            assertThat(lookup("#figure-" + kind.word()).tryQuery())
                    .as(kind.word())
                    .isPresent();
        }
        load(Openings.first());
        click("seed-guide");
        assertThat(lookup(".guide .defined").queryAllAs(Text.class))
                .extracting(Text::getText)
                .contains("seed", "sweeps", "blind");
    }

    @Test
    void aClickBesideThePlotsChangesNothing() {
        drag(point("seed", 1, 0.9)).moveTo(point("seed", 1, 0.02)).drop();
        settle();
        Workspace before = model.workspace();
        click("seed-story");
        assertThat(model.workspace()).isEqualTo(before);
    }

    @Test
    void draggingAConductivityChangesThePictureWithNoNewRun() {
        chooseApplication(ProblemKind.BLOCKS);
        enter("mu", "checkerboard");
        Run run = model.result().orElseThrow().run();
        int before = pixels("solution");
        drag(point("conductivities", 1, 0.1))
                .moveTo(point("conductivities", 1, 1.2))
                .drop();
        settle();
        assertThat(model.experiment().text(Settings.named("mu"))).isEqualTo("1,1,1,0.1");
        int after = pixels("solution");
        assertThat(after).isNotEqualTo(before);
        drag(point("solution", 0.75, 0.4)).moveTo(point("solution", 0.75, 0.1)).drop();
        settle();
        assertThat(model.experiment().text(Settings.named("mu"))).matches("1,0\\.\\d+,1,0\\.1");
        assertThat(pixels("solution")).isNotEqualTo(after);
        shortcut(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(model.experiment().text(Settings.named("mu"))).isEqualTo("1,1,1,0.1");
        assertThat(model.result().orElseThrow().run()).isSameAs(run);
    }

    @Test
    void theBlocksSizeSliderStopsOnlyAtMeshesThatFit() {
        load(Workspace.of(Runs.experiment("problem=blocks", "max-terms=2")));
        interact(() -> lookup("#size-slider").queryAs(Slider.class).setValue(0.45));
        settle();
        assertThat(experiment().get(Settings.SIZE)).isEqualTo(17);
        assertThat(model.runner().fault().get()).isEmpty();
    }

    @Test
    void theStudyOfAPolymerVariesWhatItHas() {
        chooseApplication(ProblemKind.CHAIN);
        interact(() -> explorer.actions().open(Page.STUDY));
        until(() ->
                model.workspace().view().get(ViewSettings.VARY).setting().name().equals("springs"));
        assertThat(text("vary")).isEqualTo("springs N");
    }

    @Test
    void anEquationIsTypesetAgainForAScreenOfAnotherScale() {
        load(Lessons.open("saddle"));
        EquationView equation = lookup(".lesson .typeset").query();
        Function<Double, Boolean> hasDensity = density -> equation.getGraphic() instanceof ImageView view
                && view.getImage().getWidth() == density * view.getFitWidth();
        until(() -> hasDensity.apply(1.0));
        double width = ((ImageView) equation.getGraphic()).getFitWidth();
        interact(() -> stage.setRenderScaleX(2));
        until(() -> hasDensity.apply(2.0));
        assertThat(((ImageView) equation.getGraphic()).getFitWidth()).isCloseTo(width, within(3.0));
    }

    @Test
    void theLastLessonOfThePrimerIsFinishedOnceItIsSeen() {
        load(Lessons.open("recap"));
        until(() -> model.preferences()
                .get()
                .studied()
                .finished()
                .contains(model.lessons().place().orElseThrow().key()));
        assertThat(shows("go-on")).isTrue();
    }

    @Test
    void theWayOnIsInSightAndTheNextLessonStartsAtItsTop() {
        load(Lessons.open("local-minimum"));
        attempt(2, 1);
        ScrollPane scroll = lookup(".lesson .scroll-pane").query();
        interact(() -> scroll.setVvalue(0.3));
        Node button = lookup("#go-on").query();
        assertThat(Toolkit.call(
                        () -> button.localToScene(button.getLayoutBounds()).getMaxY()))
                .isLessThan(lookup(".status").query().localToScene(0, 0).getY());
        click("go-on");
        assertThat(text("lesson-title"))
                .isEqualTo(Lessons.open("leaning-seed").lesson().title());
        assertThat(Toolkit.call(scroll::getVvalue)).isZero();
    }

    @Test
    void whatToLookAtGoesWhenATryChangesTheRun() {
        load(Lessons.open("zero-rescued"));
        Node look = lookup(".look").query();
        attempt(1, 2);
        assertThat(Toolkit.call(() -> look.getParent().isVisible())).isFalse();
    }
}
