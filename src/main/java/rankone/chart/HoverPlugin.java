package rankone.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import rankone.plot.Pointer;
import rankone.plot.Readout;

/** Shows the values under the pointer, and what a press there would do. */
final class HoverPlugin extends ChartPlugin {
    private static final double OFFSET = 14;

    private final PlotChart chart;
    private final Label label = new Label();

    HoverPlugin(PlotChart chart) {
        this.chart = chart;
        label.getStyleClass().add("readout");
        label.setMouseTransparent(true);
        label.setManaged(false);
        label.setVisible(false);
        getChartChildren().add(label);
        chart.on(MouseEvent.MOUSE_MOVED, this::moved);
        chart.on(MouseEvent.MOUSE_EXITED, event -> label.setVisible(false));
        chart.on(MouseEvent.MOUSE_PRESSED, event -> label.setVisible(false));
    }

    private void moved(MouseEvent event) {
        Pointer pointer = chart.pointer(event);
        Optional<String> text = Readout.at(chart.plot(), pointer);
        label.setVisible(text.isPresent());
        if (text.isPresent()) {
            label.setText(text.get());
            label.applyCss();
            label.autosize();
            double x = pointer.across() * pointer.width();
            double y = (1 - pointer.up()) * pointer.height();
            label.relocate(
                    Math.rint(Math.max(0, pointer.across() > 0.5 ? x - OFFSET - label.getWidth() : x + OFFSET)),
                    Math.rint(Math.max(0, pointer.up() < 0.5 ? y - OFFSET - label.getHeight() : y + OFFSET)));
        }
    }
}
