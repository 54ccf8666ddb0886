package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import rankone.Runs;
import rankone.app.state.RunState;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.seeds.TripletFigure;
import rankone.greedy.Stop;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;
import rankone.linalg.Matrix;
import rankone.plot.Layer;

class SettingsWindowIT extends WindowFixture {
    @Test
    void figureOneFitsASmallScreen() {
        assertThat(stage.getTitle()).isEqualTo("RankOne Explorer");
        assertThat(verdict()).startsWith("Converged in 23 terms");
        assertThat(curve("energy")).hasSize(24);
        for (String id : List.of("#theme-button", "#fold-method", "#position", "#verdict", "#figure-sweeps")) {
            Node node = lookup(id).query();
            assertThat(new BoundingBox(0, 0, 1280, 720).contains(node.localToScene(node.getLayoutBounds())))
                    .as(id)
                    .isTrue();
        }
    }

    @Test
    void eachOfTheFiveInputsChangesThePlots() {
        for (String[] change : new String[][] {
            {"size", "12"}, {"diffusion", "laplacian"}, {"rhs", "normal"}, {"advection", "central"}, {"seed", "ones"}
        }) {
            int before = pixels("sweeps");
            enter(change[0], change[1]);
            assertThat(experiment().text(Settings.named(change[0]))).isEqualTo(change[1]);
            assertThat(pixels("sweeps")).as(change[0]).isNotEqualTo(before);
            assertThat(curve("residual")).endsWith(Result.of(experiment()).run().residual());
        }
    }

    @Test
    void nothingOfASupersededRunIsShown() {
        click("fold-method");
        enter("tolerance", "1e-12");
        click("fold-method");
        typeInto("size", "400");
        until(() -> model.plots().length() > 1 && model.lastGood().experiment().get(Settings.SIZE) == 400);
        List<Integer> sizes = new CopyOnWriteArrayList<>();
        interact(() -> {
            assertThat(model.runner().activity().get()).isEqualTo(RunState.Activity.RUNNING);
            explorer.actions().set(Settings.SIZE, 3);
            model.runner()
                    .result()
                    .addListener((property, old, result) ->
                            sizes.add(result.orElseThrow().experiment().get(Settings.SIZE)));
        });
        settle();
        assertThat(sizes).isNotEmpty().containsOnly(3);
        assertThat(curve("residual")).hasSize(Result.of(experiment()).run().length() + 1);
    }

    @Test
    void aWrongFormulaIsExplainedAndTheLastResultStays() {
        int before = pixels("energy");
        enter("rhs", "sin(x");
        assertThat(text("setting-message")).contains("never closed");
        enter("rhs", "sin(x)");
        assertThat(text("setting-message")).isEmpty();
        assertThat(pixels("energy")).isNotEqualTo(before);
        before = pixels("energy");
        enter("size", "many");
        assertThat(text("setting-message")).contains("not a number");
        assertThat(verdict()).contains("last good run");
        assertThat(pixels("energy")).isEqualTo(before);
    }

    @Test
    void pauseStepAndCancel() {
        push(KeyCode.F7);
        until(() -> model.plots().length() == 1);
        push(KeyCode.F7);
        until(() -> model.plots().length() == 2);
        assertThat(verdict()).startsWith("Paused. 2 terms so far");
        for (int sweep = 1; sweep <= 3; sweep++) {
            int expected = sweep;
            push(KeyCode.F8);
            until(() -> model.result().orElseThrow().pendingSweeps() == expected);
        }
        settle();
        assertThat(plot("sweep-trace").note()).startsWith("The term has not yet settled after 3 sweeps");
        until(() -> lookup(".working").query().isVisible());
        click("run-button");
        assertThat(verdict()).startsWith("Converged in 23 terms");

        typeInto("size", "500");
        until(() -> model.lastGood().experiment().get(Settings.SIZE) == 500
                && model.runner().slow().get());
        clickOn("#pause-button");
        until(() -> model.result().orElseThrow().pendingSweeps() > 0);
        shortcut(KeyCode.SHORTCUT, KeyCode.PERIOD);
        assertThat(verdict()).startsWith("Cancelled after");
    }

    @Test
    void aDragOfASliderIsOneStepOfUndo() {
        Node thumb = lookup("#size-slider .thumb").query();
        drag(thumb).moveBy(10, 0).moveBy(10, 0).drop();
        settle();
        int dragged = experiment().get(Settings.SIZE);
        assertThat(dragged).isGreaterThan(15);
        shortcut(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(experiment()).isEqualTo(Experiment.DEFAULT);
        assertThat(curve("energy")).hasSize(24);
        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(lookup("#size").queryAs(TextField.class).getText()).isEqualTo(String.valueOf(dragged));
    }

    @Test
    void aStepThatMakesNoSenseIsDisabledWithItsReason() {
        enter("advection", "uniform");
        click("fold-method");
        click("step");
        MenuItem certified =
                lookup("#step").queryAs(MenuButton.class).getItems().get(3);
        assertThat(certified.isDisable()).isTrue();
        assertThat(certified.getText()).contains("needs an energy");
        push(KeyCode.ESCAPE);
    }

    @Test
    void aTypedFieldMovesTheSolution() {
        click("segment-pde");
        enter("rhs", "1");
        click("tab-solution");
        Matrix still = plot("solution").layers(Layer.Heatmap.class).get(0).values();
        assertThat(still.get(24, 15)).isCloseTo(still.get(6, 15), within(1e-5));
        enter("field", "20; 0");
        Matrix blown = plot("solution").layers(Layer.Heatmap.class).get(0).values();
        assertThat(blown.get(24, 15)).isGreaterThan(2 * blown.get(6, 15));
        assertThat(plot("solution").layers(Layer.Arrows.class)).hasSize(1);
    }

    @Test
    void oneClickAppliesTheRemedy() {
        load(Lessons.open("vortex"));
        assertThat(verdict()).startsWith("Diverged");
        until(() -> model.remedy().found().get().isPresent());
        assertThat(text("remedy")).contains("subspace");
        click("remedy");
        assertThat(verdict()).startsWith("Converged");
    }

    @Test
    void altAndADigitChooseAProblemWhichCanBeReset() {
        enter("size", "7");
        // On macOS these keys type a character while a field has the focus.
        click("tab-modes");
        shortcut(KeyCode.ALT, KeyCode.DIGIT2);
        assertThat(experiment()).isEqualTo(Openings.of(ProblemKind.SVD).experiment());
        click("segment-matrix");
        assertThat(experiment().get(Settings.SIZE)).isEqualTo(7);
        click("reset-button");
        assertThat(experiment()).isEqualTo(Openings.first().experiment());
        assertThat(text("notice")).contains("opening example");
    }

    @Test
    void eachFindingLeadsToItsPlot() {
        load(Openings.of(ProblemKind.SVD).with(Change.of(Settings.BLIND, List.of(1))));
        click("findings-button");
        click("finding-2");
        assertThat(model.plots().figure()).isEqualTo(TripletFigure.TRIPLETS);
    }

    @Test
    void cellsAreEditedAndPasted() {
        enter("diffusion", "diag(2,3)");
        interact(() -> explorer.actions().editCells(Settings.DIFFUSION));
        settle();
        typeInto("cell-1-2", "1");
        settle();
        assertThat(experiment().get(Settings.DIFFUSION)).isEqualTo("[2 1; 1 3]");
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "0,5\t0,25\n1\t2\n")));
        clickOn("#rhs");
        shortcut(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(model.result().orElseThrow().prepared().built().rhs())
                .hasValue(Matrix.ofRows(new double[] {0.5, 0.25}, new double[] {1, 2}));
        assertThat(text("notes")).contains("comma");
    }

    private List<Bounds> places() {
        return Toolkit.call(() -> Stream.of("size", "diffusion", "rhs", "advection", "strength", "seed", "fold-method")
                .map(id -> lookup("#" + id).<Node>query())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .toList());
    }

    @Test
    void noMessageMovesAField() {
        List<Bounds> before = places();
        enter("diffusion", "[1 2; 3 4]");
        assertThat(text("setting-message")).contains("not symmetric");
        assertThat(places()).isEqualTo(before);
        enter("diffusion", "1/(1+abs(i-j))^3 + (i==j)*100*sin(x)^2");
        enter("advection", "central");
        assertThat(places()).isEqualTo(before);
    }

    @Test
    void aFormulaIsTypesetAndHasALargerBox() {
        enter("rhs", "1/2x");
        assertThat(lookup(".callout").query().isVisible()).isFalse();
        shortcut(KeyCode.END);
        assertThat(lookup(".callout .typeset").query().getAccessibleText()).isEqualTo("F_{ij}=\\frac{1}{2}\\,x_i");
        click("rhs-enlarge");
        write("*y");
        shortcut(KeyCode.ENTER);
        until(() -> model.experiment().get(Settings.RHS).equals("1/2x*y"));
    }

    @Test
    void anIdleSettingSaysWhy() {
        Node row = lookup("#strength").query();
        assertThat(row.isDisabled()).isTrue();
        clickOn(point(row).query());
        assertThat(text("setting-message")).contains("until there is an advection");
    }

    @Test
    void aPresetBringsAStrengthThatShows() {
        click("segment-pde");
        click("field-presets");
        interact(() -> lookup("#field-presets")
                .queryAs(MenuButton.class)
                .getItems()
                .get(3)
                .fire());
        shortcut(KeyCode.ESCAPE);
        Result vortex = model.result().orElseThrow();
        assertThat(vortex.experiment().get(Settings.FIELD)).isEqualTo("vortex");
        assertThat(vortex.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(Runs.distance(
                        Runs.last(vortex),
                        Runs.last(Result.of(vortex.experiment().with(Settings.STRENGTH, 0.0)))))
                .isGreaterThan(0.2);
    }

    @Test
    void aLaunchInTheDarkThemeHasLightTextInItsFields() {
        shortcut(KeyCode.SHORTCUT, KeyCode.T);
        closeWindow();
        reopen();
        assertThat(model.preferences().get().dark()).isTrue();
        assertThat(Toolkit.call(() -> stage.getScene().getRoot().lookupAll(".text-field Text").stream()
                        .map(text -> ((Color) ((Text) text).getFill()).getBrightness())
                        .toList()))
                .hasSizeGreaterThan(4)
                .allMatch(brightness -> brightness > 0.5);
    }

    @Test
    void aFoldCountsWhatWasChangedAndResetsIt() {
        load(Openings.first());
        assertThat(text("changed-method")).isEmpty();
        enter("size", "9");
        click("fold-method");
        enter("sweep-tolerance", "0.1");
        enter("tolerance", "0.01");
        assertThat(text("changed-method")).isEqualTo("2 changed");
        click("reset-method");
        assertThat(experiment()).isEqualTo(Openings.first().experiment().with(Settings.SIZE, 9));
    }

    @Test
    void theArrowBesideTheSeedsDrawTakesTheNextOne() {
        press("fold-seed");
        press("seed-draw-next");
        assertThat(experiment().get(Settings.SEED_DRAW)).isEqualTo(2);
    }

    @Test
    void theSliderOfASliceMovesAllTheHiddenDirections() {
        load(Workspace.of(Runs.experiment("problem=pde", "dim=4", "size=3", "max-terms=1"))
                .with(Page.SOLUTION.showing("solution")));
        interact(() -> lookup("#slice-slider").queryAs(Slider.class).setValue(0.25));
        assertThat(model.workspace().view().get(ViewSettings.AT)).containsExactly(0.25, 0.25, 0.25, 0.25);
    }

    @Test
    void aFileOfSeveralVariablesAsksWhichIsMeant() throws IOException {
        Path file = Files.writeString(
                folder.resolve("two.txt"),
                Stream.of("A", "B")
                        .map(name -> "# name: " + name + "\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n\n")
                        .collect(Collectors.joining("", "# Created by Octave 7.3.0\n", "")));
        interact(() -> explorer.actions().importFile(Settings.RHS, file));
        settle();
        shortcut(KeyCode.DOWN);
        press("confirm");
        assertThat(experiment().get(Settings.RHS)).isEqualTo("two.txt:B");
    }
}
