package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.dataset.DataSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Numbers;
import rankone.Runs;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.lesson.Openings;
import rankone.plot.Axis;
import rankone.plot.Plot;

class ZoomWindowIT extends WindowFixture {
    private XYChart chart(String figure) {
        return (XYChart) view(figure).lookup(".chart");
    }

    private boolean saysZoomed(String figure) {
        return view(figure).lookupAll(".unzoom").stream().anyMatch(Node::isVisible);
    }

    private void wheel(String figure, double x, double y, int clicks) {
        moveTo(point(figure, x, y));
        // The headless platform turns the wheel the other way round.
        scroll(Math.abs(clicks), clicks > 0 ? VerticalDirection.DOWN : VerticalDirection.UP);
        settle();
    }

    private static double span(Axis axis) {
        return axis.toLinear(axis.to()) - axis.toLinear(axis.from());
    }

    @Test
    void aDragZoomsAndADoubleClickResets() {
        Axis whole = plot("energy").x();
        drag(point("energy", 5, -1)).dropTo(point("energy", 10, -4));
        assertThat(new double[] {plot("energy").x().from(), plot("energy").x().to()})
                .containsExactly(new double[] {5, 10}, within(0.2));
        assertThat(saysZoomed("energy")).isTrue();

        drag(point("energy", 8, -2)).dropTo(point("energy", 6, -2));
        assertThat(plot("energy").x().from()).as("a drag pans a zoomed plot").isCloseTo(7, within(0.3));
        assertThat(text("position")).as("and selects no term").isEqualTo("term 23 of 23");

        doubleClickOn(point("energy", 9, -2));
        settle();
        assertThat(plot("energy").x()).isEqualTo(whole);
        assertThat(saysZoomed("energy")).isFalse();
    }

    @Test
    void theWheelZoomsALogAxisAboutThePointerAndAButtonUndoesIt() {
        Axis whole = plot("residual").y();
        assertThat(chart("residual").getYAxis().getMax()).isCloseTo(Math.log10(whole.to()), within(1e-12));
        wheel("residual", 10, 1e-3, 5);
        Axis zoomed = plot("residual").y();
        assertThat(span(zoomed) / span(whole)).isCloseTo(Math.pow(0.9, 5), within(0.01));
        assertThat(zoomed.fraction(1e-3)).isCloseTo(whole.fraction(1e-3), within(0.02));
        assertThat(plot("energy").x())
                .as("another plot")
                .isEqualTo(view("energy").plot().x());

        clickOn(".unzoom");
        assertThat(plot("residual").y()).isEqualTo(whole);
        wheel("residual", 10, 1e-3, -3);
        assertThat(plot("residual").y()).as("there is nothing beyond the data").isEqualTo(whole);
    }

    /** Sends the energy plot an event at the point (10, −4), which the function makes from that point's place. */
    private void send(Function<PickResult, Event> event) {
        Point2D onScreen = point("energy", 10, -4);
        moveTo(onScreen);
        Node canvas = view("energy").lookup(".chart-canvas");
        interact(() -> {
            Point2D inScene = canvas.localToScene(canvas.screenToLocal(onScreen));
            canvas.fireEvent(event.apply(new PickResult(canvas, inScene.getX(), inScene.getY())));
        });
    }

    private static Point2D inScene(PickResult at) {
        return at.getIntersectedNode()
                .localToScene(
                        at.getIntersectedPoint().getX(),
                        at.getIntersectedPoint().getY());
    }

    private void swipe(double pixels, boolean inertia) {
        send(at -> new ScrollEvent(
                ScrollEvent.SCROLL,
                inScene(at).getX(),
                inScene(at).getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                inertia,
                0,
                pixels,
                0,
                pixels,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                at));
    }

    private double shareShown() {
        return span(plot("energy").x()) / span(view("energy").plot().x());
    }

    @Test
    void manySmallStepsOfATrackpadZoomAsFarAsOneNotchOfAWheel() {
        swipe(0.25, false);
        assertThat(shareShown()).isLessThan(1);
        IntStream.range(0, 15).forEach(k -> swipe(2.65, false));
        assertThat(shareShown()).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void theInertiaOfATrackpadDoesNotZoom() {
        swipe(40, true);
        assertThat(saysZoomed("energy")).isFalse();
    }

    @Test
    void aPinchZoomsAboutThePointer() {
        double place = plot("energy").x().fraction(10);
        send(at -> new ZoomEvent(
                ZoomEvent.ZOOM,
                inScene(at).getX(),
                inScene(at).getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                2,
                2,
                at));
        assertThat(shareShown()).isCloseTo(0.5, within(1e-9));
        assertThat(plot("energy").x().fraction(10)).isCloseTo(place, within(0.01));
    }

    @Test
    void aMatrixKeepsSquareCellsAndItsRowsRunDown() {
        click("tab-solution");
        drag(point("exact", 2, 2)).dropTo(point("exact", 7, 4));
        Plot zoomed = plot("exact");
        assertThat(span(zoomed.x())).isCloseTo(5, within(0.2)).isCloseTo(-span(zoomed.y()), within(1e-9));
        assertThat(zoomed.y().fraction(3)).isCloseTo(0.5, within(0.05));
    }

    @Test
    void aZoomEndsWithItsRunButNotWithTheTermOrADragOnIt() {
        wheel("energy", 10, -4, 3);
        shortcut(KeyCode.PAGE_UP);
        assertThat(saysZoomed("energy")).isTrue();
        enter("size", "12");
        assertThat(saysZoomed("energy")).isFalse();

        load(Openings.first());
        wheel("seed", 2, 0.2, 4);
        drag(point("seed", 2, 0.3)).dropTo(point("seed", 2, 0.2));
        settle();
        assertThat(experiment().get(Settings.SEED)).startsWith("components(1, 0.");
        assertThat(saysZoomed("seed")).isTrue();
    }

    @Test
    void theWheelOverADialogLeavesThePlotBehindItAlone() {
        wheel("energy", 10, -4, -1);
        Point2D overPlot = point("energy", 15, -4);
        click("tab-modes");
        click("tab-convergence");
        shortcut(KeyCode.F2);
        moveTo(overPlot).scroll(3, VerticalDirection.DOWN);
        shortcut(KeyCode.ESCAPE);
        assertThat(saysZoomed("energy")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[2]", "[1e150 0; 0 1e149]", "[1e-150 0; 0 1e-151]"})
    void awkwardRangesKeepTheirLabelsWhenZoomed(String rhs) {
        load(Workspace.of(Runs.experiment("problem=svd", "rhs=" + rhs, "relative=true")));
        for (String figure : List.of("energy", "sweeps", "residual")) {
            Plot whole = plot(figure);
            wheel(figure, whole.x().value(0.5), whole.y().value(0.5), 2);
            assertThat(chart(figure).getYAxis().getTickMarks())
                    .as(figure)
                    .isNotEmpty()
                    .allMatch(tick -> !tick.getText().isEmpty() && tick.getPosition() >= 0);
            assertThat(span(plot(figure).y())).as(figure).isPositive().isLessThanOrEqualTo(span(whole.y()));
        }
    }

    private String readout(String figure, double x, double y) {
        moveTo(point(figure, x, y));
        settle();
        Label label = (Label) view(figure).lookup(".chart-datapoint-tooltip-label");
        assertThat(label.getWidth()).isGreaterThan(40);
        return label.getText();
    }

    @Test
    void hoveringReadsTheNearestPointOrTheCell() {
        double residual = model.result().orElseThrow().run().residual(7);
        assertThat(readout("residual", 7, residual))
                .isEqualTo("term n = 7\nresidual = " + Numbers.typeset(residual, 5));
        assertThat(chart("residual").getDatasets().get(0).get(DataSet.DIM_Y, 7)).isEqualTo(Math.log10(residual));

        click("tab-solution");
        click("tab-convergence");
        enter("size", "4");
        double changed = model.result().orElseThrow().run().residual(2);
        assertThat(readout("residual", 2, changed)).endsWith(Numbers.typeset(changed, 5));
        click("tab-solution");
        assertThat(readout("exact", 3, 2))
                .isEqualTo("G(2, 3) = "
                        + Numbers.typeset(
                                model.result()
                                        .orElseThrow()
                                        .reference()
                                        .solution()
                                        .get(1, 2),
                                5));
    }
}
