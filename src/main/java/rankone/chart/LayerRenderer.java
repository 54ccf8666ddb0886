package rankone.chart;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.function.Supplier;
import rankone.plot.Plot;

/**
 * Paints a plot's layers for ChartFX, with the painters that also draw exports, so that the two match. ChartFX's own
 * heatmap is off by half a cell.
 */
final class LayerRenderer extends AbstractRenderer<LayerRenderer> {
    private final Supplier<Plot> plot;
    private final StyleProbe probe;

    LayerRenderer(Supplier<Plot> plot, StyleProbe probe) {
        this.plot = plot;
        this.probe = probe;
    }

    @Override
    public void render() {
        probe.paint(getChart().getCanvas(), plot.get(), true);
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // The plot has fitted its axes already.
    }

    @Override
    protected LayerRenderer getThis() {
        return this;
    }
}
