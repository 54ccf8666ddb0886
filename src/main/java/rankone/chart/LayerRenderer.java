package rankone.chart;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.function.Supplier;
import javafx.scene.canvas.Canvas;
import rankone.plot.Layer;
import rankone.plot.Plot;

/**
 * Paints a plot's layers for ChartFX. It reads the immutable layers directly: ChartFX's data sets can deadlock when
 * they are changed before the first pulse, and its heatmap is off by half a cell.
 */
final class LayerRenderer extends AbstractRenderer<LayerRenderer> {
    private final Supplier<Plot> plot;
    private final Palette palette;

    LayerRenderer(Supplier<Plot> plot, Palette palette) {
        this.plot = plot;
        this.palette = palette;
    }

    @Override
    public void render() {
        paint(getChart().getCanvas(), plot.get(), palette, true);
    }

    /** Without {@code captions} it draws no text, for a thumbnail. */
    static void paint(Canvas canvas, Plot plot, Palette palette, boolean captions) {
        Frame frame = Frame.of(canvas, plot.x(), plot.y(), palette);
        LinePainter lines = new LinePainter(frame);
        GridPainter grids = new GridPainter(frame);
        for (Layer layer : plot.layers()) {
            frame.gc().save();
            if (layer instanceof Layer.Series series) {
                lines.series(series);
            } else if (layer instanceof Layer.Rule rule) {
                lines.rule(rule);
            } else if (layer instanceof Layer.Band band) {
                lines.band(band);
            } else if (layer instanceof Layer.Bars bars) {
                lines.bars(bars);
            } else if (layer instanceof Layer.Profile profile) {
                lines.profile(profile);
            } else if (layer instanceof Layer.Arrows arrows) {
                lines.arrows(arrows);
            } else if (layer instanceof Layer.Heatmap map) {
                grids.heatmap(map);
            } else if (layer instanceof Layer.Regions regions) {
                grids.regions(regions);
            } else if (layer instanceof Layer.Gallery gallery) {
                grids.gallery(gallery, captions);
            }
            frame.gc().restore();
        }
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
