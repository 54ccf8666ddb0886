package rankone.chart;

import io.fair_acc.chartfx.plugins.DataPointTooltip;
import io.fair_acc.dataset.DataSet;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.MouseEvent;
import rankone.plot.Plot;
import rankone.plot.Readout;

/**
 * ChartFX's tooltip, in our words. It shows the nearest point of a series, or else the cell or the bar under the
 * pointer.
 */
final class ReadoutPlugin extends DataPointTooltip {
    /** A point is shown from this many pixels away. */
    private static final double REACH = 24;

    private final PlotChart chart;

    ReadoutPlugin(PlotChart chart) {
        super(REACH);
        this.chart = chart;
        chart.on(MouseEvent.MOUSE_EXITED, event -> getChartChildren().clear());
        chart.on(MouseEvent.MOUSE_PRESSED, event -> getChartChildren().clear());
        chart.on(GestureEvent.ANY, event -> getChartChildren().clear());
    }

    @Override
    protected Optional<DataPoint> findDataPoint(MouseEvent event, Bounds area) {
        // ChartFX also passes on the events of the whole scene, after those of the plot.
        if (!chart.getPlotArea().equals(event.getSource())) {
            return Optional.empty();
        }
        event.consume();
        chart.offerData();
        return super.findDataPoint(event, area)
                .or(() -> Readout.under(chart.plot(), chart.pointer(event))
                        .map(text -> new DataPoint(null, 0, 0, text, 0, text)));
    }

    /** Names a point by its series alone. ChartFX would format a label for every point at every move. */
    @Override
    protected String getDataLabelSafe(DataSet data, int index) {
        return data.getName();
    }

    @Override
    protected String formatLabel(DataPoint point) {
        Plot plot = chart.plot();
        return Readout.point(
                plot, point.label, plot.x().fromLinear(point.x), plot.y().fromLinear(point.y));
    }

    @Override
    protected void updateLabel(MouseEvent event, Bounds area, DataPoint point) {
        super.updateLabel(event, area, point);
        // ChartFX measures its label before it has added and styled it, so a new label is placed a second time.
        if (getChartChildren().isEmpty()) {
            Platform.runLater(() -> getChartChildren().forEach(label -> {
                label.setMouseTransparent(true);
                label.applyCss();
                super.updateLabel(event, area, point);
            }));
        }
    }
}
