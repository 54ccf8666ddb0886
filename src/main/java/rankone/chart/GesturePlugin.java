package rankone.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Change;
import rankone.plot.Axis;
import rankone.plot.Handle;
import rankone.plot.Plot;
import rankone.plot.Pointer;

/**
 * Turns the mouse's gestures on a plot into actions. A press drags whatever the plot offers there. Otherwise a click
 * selects, a drag zooms, and a double click resets the zoom.
 */
final class GesturePlugin extends ChartPlugin {
    private static final double LEAST_ZOOM = 8;

    private final PlotChart chart;
    private final Region band = new Region();
    private @Nullable Pointer press;
    private @Nullable Function<Pointer, Change> grabbed;

    /** Listens to a chart. {@code zoom} is given the plot with its new axes, or null to fit them again. */
    GesturePlugin(PlotChart chart, PlotListener listener, Consumer<@Nullable Plot> zoom) {
        this.chart = chart;
        band.getStyleClass().add("zoom-band");
        band.setManaged(false);
        band.setMouseTransparent(true);
        band.setVisible(false);
        getChartChildren().add(band);
        chart.on(MouseEvent.MOUSE_PRESSED, event -> pressed(event, listener));
        chart.on(MouseEvent.MOUSE_DRAGGED, event -> dragged(event, listener));
        chart.on(MouseEvent.MOUSE_RELEASED, event -> released(event, listener, zoom));
    }

    private void pressed(MouseEvent event, PlotListener listener) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Pointer pointer = chart.pointer(event);
        press = pointer;
        // Shift zooms where a press would otherwise grab.
        grabbed = chart.plot().handle() instanceof Handle.Drag drag && !event.isShiftDown()
                ? drag.grab().apply(pointer).orElse(null)
                : null;
        if (grabbed != null) {
            listener.dragging(true);
            dragged(event, listener);
        }
    }

    private void dragged(MouseEvent event, PlotListener listener) {
        Pointer from = press;
        Pointer to = chart.pointer(event);
        if (from == null) {
            return;
        }
        if (grabbed != null) {
            // Measured on the axes of the press, in case a new legend has resized the plot since.
            listener.change(grabbed.apply(
                    new Pointer(from.xAxis(), from.yAxis(), to.across(), to.up(), to.width(), to.height())));
            return;
        }
        double width = Math.abs(clamp(to.across()) - from.across()) * to.width();
        double height = Math.abs(clamp(to.up()) - from.up()) * to.height();
        band.resizeRelocate(
                Math.min(from.across(), clamp(to.across())) * to.width(),
                (1 - Math.max(from.up(), clamp(to.up()))) * to.height(),
                width,
                height);
        band.setVisible(
                Math.min(width, height) >= LEAST_ZOOM && chart.plot().x().scale() != Axis.Scale.HIDDEN);
    }

    private void released(MouseEvent event, PlotListener listener, Consumer<@Nullable Plot> zoom) {
        Pointer from = press;
        if (from == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Pointer to = chart.pointer(event);
        if (grabbed != null) {
            listener.dragging(false);
        }
        if (band.isVisible()) {
            zoom.accept(zoomed(from, to));
        } else if (event.getClickCount() == 2) {
            zoom.accept(null);
        } else if (chart.plot().handle() instanceof Handle.Click click) {
            click.at().apply(to).ifPresent(listener::change);
        }
        band.setVisible(false);
        press = null;
        grabbed = null;
    }

    private Plot zoomed(Pointer from, Pointer to) {
        Plot plot = chart.plot();
        double across = clamp(to.across()) - from.across();
        double up = clamp(to.up()) - from.up();
        if (!Double.isNaN(plot.aspect())) {
            // The same share of both axes keeps the cells square.
            double side = Math.min(Math.abs(across), Math.abs(up));
            across = Math.copySign(side, across);
            up = Math.copySign(side, up);
        }
        return plot.withAxes(
                plot.x().zoom(from.across(), from.across() + across), plot.y().zoom(from.up(), from.up() + up));
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}
