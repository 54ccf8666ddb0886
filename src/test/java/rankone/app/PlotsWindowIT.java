package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import rankone.Numbers;
import rankone.Runs;
import rankone.chart.Toolkit;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;
import rankone.plot.ColourRole;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.Theme;

class PlotsWindowIT extends WindowFixture {
    private String firstState() {
        return plot("triplets").layers(Layer.Bars.class).get(0).states().get(0).label();
    }

    private void diagonal(String figure) {
        load(Workspace.of(Runs.experiment("problem=svd", "rhs=geometric(0.5)", "size=5"))
                .with(View.DEFAULT.with(ViewSettings.FIGURE, figure)));
    }

    @Test
    void theWindowOpensOnItsWholePageAndNeverOnOneFigure() {
        List<Integer> counts = new ArrayList<>();
        ListChangeListener<Window> watcher = change -> {
            ObservableList<Node> cards = ((Parent) stage.getScene().lookup(".cards")).getChildrenUnmodifiable();
            cards.addListener((ListChangeListener<Node>) any -> counts.add(cards.size()));
        };
        interact(() -> {
            stage.close();
            Window.getWindows().addListener(watcher);
        });
        explorer.awaitSaved();
        reopen();
        interact(() -> Window.getWindows().removeListener(watcher));
        assertThat(counts).containsOnly(4);
    }

    @Test
    void theSeedIsDraggedOntoABlindLineAndOff() {
        diagonal("seed-map");
        assertThat(firstState()).isEqualTo("found");
        drag(point("seed-map", 0.5, 0.4)).moveTo(point("seed-map", 0.015, 0.4));
        until(() -> model.result().orElseThrow().missed().equals(List.of(1)));
        settle();
        assertThat(firstState()).isEqualTo("missed");
        assertThat(verdict()).contains("σ₁ = 1 was missed");
        moveTo(point("seed-map", -0.3, 0.4)).drop();
        settle();
        assertThat(firstState()).isEqualTo("found");
        shortcut(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(experiment().get(Settings.SEED)).isEqualTo("uniform");
    }

    @Test
    void aBarSnapsToExactlyZero() {
        diagonal("seed");
        drag(point("seed", 1, 0.6)).moveTo(point("seed", 1, 0.03)).drop();
        settle();
        assertThat(experiment().get(Settings.SEED)).startsWith("components(0, ");
        assertThat(firstState()).isEqualTo("missed");
    }

    @Test
    void aClickOnTheMissMapLoadsThatRun() {
        diagonal("miss-map");
        clickOn(point("miss-map", 1e-3, 1e-18));
        settle();
        assertThat(Math.log10(experiment().get(Settings.LEAK))).isCloseTo(-18, within(0.3));
        assertThat(model.result().orElseThrow().analysis().at(1).triplet()).isEqualTo(2);

        // The margin keeps a marker on the edge whole, and a click in it loads the run on that edge.
        clickOn(point("miss-map", 1e-3, 6e-25));
        settle();
        assertThat(experiment().get(Settings.LEAK)).isEqualTo(1e-24);
        assertThat(plot("miss-map").y().fraction(1e-24)).isGreaterThan(0.01);
    }

    @Test
    void theSurveyLoadsItsWorstRun() {
        load(Lessons.open("local-minimum")
                .with(Lessons.open("local-minimum").experiment().with("seed", "normal")));
        click("more-pages");
        click("page-survey");
        until(() -> model.batches().survey().get().isPresent());
        settle();
        assertThat(plot("survey").layers(Layer.Bars.class)).hasSize(2);
        click("worst-button");
        assertThat(verdict()).contains("came late");
        assertThat(plot("survey").isEmpty()).isFalse();
        enter("rhs", "diag(1,30)");
        until(() -> model.batches()
                .survey()
                .get()
                .filter(survey -> survey.experiment().get(Settings.RHS).equals("diag(1,30)"))
                .isPresent());
    }

    @Test
    void oneTermIsSelectedEverywhere() {
        clickOn(point("residual", 7, 1e-3));
        settle();
        assertThat(text("position")).isEqualTo("term 7 of 23");
        shortcut(KeyCode.RIGHT);
        click("tab-modes");
        assertThat(plot("mode").title()).startsWith("Term 8:");
        clickOn(tile("modes", 0));
        click("tab-solution");
        assertThat(plot("solution").title()).endsWith("U₁");
    }

    @Test
    void theSourceIsDragged() {
        load(Lessons.open("gradient-field").with(View.DEFAULT.with(ViewSettings.FIGURE, "rhs")));
        drag(point("rhs", 0.3, 0.5)).dropTo(point("rhs", 0.7, 0.2));
        settle();
        Layer.Series grip = plot("solution").layers(Layer.Series.class).get(0);
        assertThat(new double[] {grip.x()[0], grip.y()[0]}).containsExactly(new double[] {0.7, 0.2}, within(0.02));
    }

    @Test
    void aLessonIsChosenByItsPicture() {
        click("lessons-button");
        assertThat(lookup(".lesson-tile > .thumbnail").queryAllAs(Region.class))
                .hasSize(Lessons.NAMES.size())
                .allMatch(picture -> !picture.getBackground().getImages().isEmpty());
        interact(() -> lookup("#lesson-missed-triplet").queryButton().fire());
        settle();
        assertThat(text("lesson-title")).isEqualTo("The missed triplet");
        assertThat(firstState()).isEqualTo("missed");
    }

    @Test
    void aTryWaitsForThePredictionAndThenShowsItsOutcome() {
        load(Lessons.open("missed-triplet"));
        click("attempt-3");
        assertThat(firstState()).as("before the prediction").isEqualTo("missed");
        click("choice-3");
        assertThat(firstState()).isEqualTo("found");
        assertThat(text("remark")).isEqualTo("You predicted “Missed”. The answer is “Found first”.");
        assertThat(lookup(".departure").query().isVisible()).isFalse();
        assertThat(plot("energy").legend()).extracting(Style::label).contains("before your change");
        assertThat(text("outcome")).contains("σ₁ comes first");
    }

    @Test
    void theNextLessonOpensOnItsOwnPlotWhateverWasTried() {
        load(Lessons.open("missed-triplet"));
        attempt(3, 3);
        click("next-lesson-button");
        assertThat(plot("sweep-trace").title()).isEqualTo("The sweeps of term 1");
    }

    @Test
    void aLessonsSurveyStartsByItself() {
        load(Lessons.open("local-minimum"));
        attempt(3, 1);
        assertThat(model.batches().survey().get().orElseThrow().draws()).isEqualTo(1000);
    }

    @Test
    void sixPinsLeaveThePlotsRoom() {
        for (String change : List.of(
                "size=14", "diffusion=laplacian", "rhs=normal", "seed=normal", "size=8", "algorithm=orthogonal")) {
            shortcut(KeyCode.SHORTCUT, KeyCode.P);
            interact(() -> explorer.actions().type(Settings.named(change.split("=", -1)[0]), change.split("=", -1)[1]));
            settle();
        }
        until(() -> model.plots().input().get().orElseThrow().pins().size() == 6);
        settle();
        assertThat(plot("energy").layers(Layer.Series.class)).hasSize(7);
        assertThat(view("energy").lookup(".chart-canvas").getLayoutBounds().getHeight())
                .isGreaterThan(90);
    }

    @Test
    void pinsOverlayThePlots() {
        click("pin-button");
        enter("size", "5");
        assertThat(plot("sweeps").legend()).extracting(Style::label).containsExactly("d = 5", "d = 10");
        click("unpin-1");
        assertThat(plot("sweeps").layers(Layer.Series.class)).hasSize(1);
    }

    @Test
    void aPlotTurnsIntoATableThatFollowsTheRun() {
        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.T);
        TableView<List<Object>> table = lookup("#figure-energy .table-view").queryTableView();
        until(() -> table.getItems().size() == 24);
        assertThat(table.getColumns()).extracting(TableColumn::getText).containsExactly("n", "energy", "minimum");
        assertThat(table.getColumns().get(1).getCellData(2))
                .isEqualTo(Numbers.typeset(
                        model.result().orElseThrow().run().term(2).energy(), 6));

        enter("size", "1");
        until(() -> table.getItems().size() == 2);
        clickOn("Back to the plot");
        assertThat(lookup(".table-view").queryAll()).isEmpty();
        assertThat(view("energy").getParent().isVisible()).isTrue();
    }

    private List<String> pagesOffered() {
        return lookup(".page-bar .segments > .toggle-button").queryAllAs(ToggleButton.class).stream()
                .filter(Node::isVisible)
                .map(ToggleButton::getText)
                .toList();
    }

    @Test
    void onlyPagesWithSomethingToShowAreOffered() {
        click("tab-seeds");
        assertThat(pagesOffered()).containsExactly("Table", "Landscape");
        click("segment-landscape");
        enter("advection", "uniform");
        assertThat(plot("landscape").note())
                .as("the open page stays, and says why it is empty")
                .contains("no energy");
        click("segment-table");
        assertThat(pagesOffered()).containsExactly("Table");

        chooseApplication(ProblemKind.BLOCKS);
        click("tab-seeds");
        assertThat(pagesOffered()).containsExactly("Sweeps", "Survey");
        assertThat(plot("sweep-trace").isEmpty()).isFalse();
    }

    @Test
    void theSeedSwitchesBetweenBarsAndACurveAndTheOldPageStillOpens() {
        click("tab-overview");
        click("segment-curve");
        clickOn(point("energy", 7, -2));
        drag(point("seed-curve", 2, 0.5)).dropTo(point("seed-curve", 4, -0.5));
        settle();
        assertThat(experiment().get(Settings.SEED)).startsWith("curve(");
        click("segment-bars");
        assertThat(plot("seed").isEmpty()).isFalse();

        load(Workspace.DEFAULT.with(View.DEFAULT.with(Map.of("page", "curve", "figure", "triplets"))));
        assertThat(List.of(plot("seed-curve"), plot("triplets"))).noneMatch(Plot::isEmpty);
    }

    @Test
    void aPinsDotHasTheColourOfItsCurve() {
        click("pin-button");
        Color dot = Toolkit.call(() -> (Color) lookup(".dot")
                .queryAs(Region.class)
                .getBackground()
                .getFills()
                .get(0)
                .getFill());
        assertThat(dot.toString()).isEqualTo("0x%06xff".formatted(Theme.LIGHT.colour(ColourRole.FIRST) & 0xffffff));
    }
}
