package rankone.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Change;
import rankone.plot.Handle;
import rankone.plot.Pointer;

/**
 * Turns a drag or a click on a plot into the change of settings that the plot gives it, and shows that in the cursor.
 */
final class GesturePlugin extends ChartPlugin {
    /** A press and a release count as a click if they are no more than this many pixels apart. */
    private static final double CLICK = 5;

    private final PlotChart chart;
    private final PlotListener listener;
    private @Nullable Pointer press;
    private @Nullable Function<Pointer, Change> grabbed;

    GesturePlugin(PlotChart chart, PlotListener listener) {
        this.chart = chart;
        this.listener = listener;
        chart.on(MouseEvent.MOUSE_MOVED, event -> chart.getPlotArea().setCursor(cursor(chart.pointer(event))));
        chart.on(MouseEvent.MOUSE_PRESSED, this::pressed);
        chart.on(MouseEvent.MOUSE_DRAGGED, this::dragged);
        chart.on(MouseEvent.MOUSE_RELEASED, this::released);
    }

    private Cursor cursor(Pointer pointer) {
        if (chart.plot().grab(pointer).isPresent()) {
            return Cursor.OPEN_HAND;
        }
        return chart.plot().handle() instanceof Handle.Click ? Cursor.HAND : Cursor.CROSSHAIR;
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Pointer pointer = chart.pointer(event);
        press = pointer;
        // Shift zooms where a press would otherwise grab.
        grabbed = event.isShiftDown() ? null : chart.plot().grab(pointer).orElse(null);
        if (grabbed != null) {
            listener.dragging(true);
            dragged(event);
        }
    }

    private void dragged(MouseEvent event) {
        Pointer to = chart.pointer(event);
        if (press != null && grabbed != null) {
            // Measured on the axes of the press, in case a new legend has resized the plot since.
            listener.change(grabbed.apply(
                    new Pointer(press.xAxis(), press.yAxis(), to.across(), to.up(), to.width(), to.height())));
        }
    }

    private void released(MouseEvent event) {
        Pointer from = press;
        if (from == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Pointer to = chart.pointer(event);
        double moved = Math.hypot((to.across() - from.across()) * to.width(), (to.up() - from.up()) * to.height());
        if (grabbed != null) {
            listener.dragging(false);
        } else if (moved <= CLICK && event.getClickCount() < 2 && chart.plot().handle() instanceof Handle.Click click) {
            click.at().apply(to).ifPresent(listener::change);
        }
        press = null;
        grabbed = null;
    }
}
