package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rankone.app.view.controls.Command;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.render.Typeface;

/** Asks of the painted window what a glance would: whether the plots are there, and whether a dialog fits. */
class PaintedWindowIT extends WindowFixture {
    /** The least width and height of a plotting area, in pixels. The strip of sums under the algorithm is the lowest. */
    private static final double LEAST_SIDE = 30;

    /** A single thin curve inks about three times this share of its plot. */
    private static final double LEAST_INK = 0.002;

    @Override
    Workspace start() {
        return null;
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void everyPlotOfEveryPageHasRoomAndIsPainted(ProblemKind kind) {
        interact(() -> explorer.actions().choose(kind));
        settle();
        assertPlotsArePainted("the opening of " + kind);
        // A few terms fill every figure, and keep the maps and the surveys quick.
        interact(() -> explorer.actions()
                .change(Change.of(Settings.MAX_TERMS, 3)
                        .and(Settings.MAX_SWEEPS, 10)
                        .and(ViewSettings.SEEDS, 2)
                        .and(ViewSettings.REPEATS, 1)));
        settle();
        for (Page page : Page.values()) {
            if (Toolkit.call(() -> model.plots().offers(page))) {
                interact(() -> explorer.actions().open(page));
                settle();
                if (page == Page.STEPS) {
                    // This page opens before the first solve, when there is no product to paint.
                    shortcut(KeyCode.PAGE_DOWN);
                }
                if (page == Page.SURVEY || page == Page.STUDY) {
                    interact(() -> explorer.actions().perform(page == Page.SURVEY ? Command.SURVEY : Command.STUDY));
                    settle();
                }
                assertPlotsArePainted(page + " of " + kind);
            }
        }
    }

    @Test
    void aPlotHasRoomAndIsPaintedInTheSmallestWindow() {
        interact(() -> {
            stage.setWidth(900);
            stage.setHeight(560);
        });
        settle();
        assertThat(plots()).isNotEmpty().allSatisfy(plot -> assertIsPainted(plot, "the smallest window"));
    }

    @ParameterizedTest
    @EnumSource(names = {"FINDINGS", "EXPORT_FIGURE", "LESSONS", "GLOSSARY", "ABOUT", "HELP"})
    void aDialogAndItsButtonsLieWithinTheWindow(Command command) {
        interact(() -> explorer.actions().perform(command));
        settle();
        Node sheet = lookup(".sheet").query();
        assertThat(window().contains(place(sheet))).isTrue();
        assertThat(place(sheet).getHeight()).isGreaterThan(80);
        assertThat(Toolkit.call(
                        () -> Stream.of(".sheet-buttons > .button", ".finding > .button", ".sheet > .group > .button")
                                .flatMap(buttons -> stage.getScene().getRoot().lookupAll(buttons).stream())
                                .toList()))
                .isNotEmpty()
                .allMatch(button -> place(sheet).contains(place(button)));
    }

    @Test
    void theWindowUsesTheBundledFont() {
        assertThat(lookup(".plot-title").queryAs(Label.class).getFont().getFamily())
                .isEqualTo(Typeface.FAMILY);
    }

    private Set<Node> plots() {
        return Toolkit.call(() -> stage.getScene().getRoot().lookupAll(".figure-card .plot"));
    }

    private void assertPlotsArePainted(String where) {
        assertThat(lookup(".figure-card").queryAll()).as(where).hasSameSizeAs(Toolkit.call(model.plots()::figures));
        assertThat(plots()).as(where).isNotEmpty().allSatisfy(plot -> assertIsPainted(plot, where));
    }

    private void assertIsPainted(Node plot, String where) {
        String name = "“" + ((PlotView) plot).plot().title() + "” on " + where;
        Bounds area = place(plot.lookup(".chart-canvas"));
        assertThat(Math.min(area.getWidth(), area.getHeight()))
                .as("the size of " + name)
                .isGreaterThan(LEAST_SIDE);
        assertThat(window().contains(area)).as(name + " lies within the window").isTrue();
        assertThat(ink(area)).as("the ink of " + name).isGreaterThan(LEAST_INK);
    }

    private Bounds window() {
        return place(stage.getScene().getRoot());
    }

    private static Bounds place(Node node) {
        return Toolkit.call(() -> node.localToScene(node.getLayoutBounds()));
    }

    /** The share of an area of the light window that is darker or more coloured than its paper and its grid. */
    private double ink(Bounds area) {
        PixelReader pixels = Toolkit.call(() -> stage.getScene().snapshot(null)).getPixelReader();
        int inked = 0;
        // The axes lie on the edges, and are no sign that the data were painted.
        for (int y = (int) area.getMinY() + 3; y < area.getMaxY() - 3; y++) {
            for (int x = (int) area.getMinX() + 3; x < area.getMaxX() - 3; x++) {
                Color colour = pixels.getColor(x, y);
                inked += colour.getBrightness() < 0.8 || colour.getSaturation() > 0.08 ? 1 : 0;
            }
        }
        return inked / (area.getWidth() * area.getHeight());
    }
}
