package rankone.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import rankone.plot.Axis;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Pointer;

/** The axes, grid and layers of one plot. It is reused from plot to plot, since a ChartFX chart is slow to build. */
final class PlotChart extends XYChart {
    private static final PseudoClass GRIDLESS = PseudoClass.getPseudoClass("gridless");

    private static final PseudoClass LEVEL = PseudoClass.getPseudoClass("level");
    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");

    private final PlotAxis x;
    private final PlotAxis y;
    private final ColourBar bar;
    private Plot plot = Plot.empty("", "");

    PlotChart(StyleProbe probe) {
        this(new PlotAxis(), new PlotAxis(), new ColourBar(probe), probe);
    }

    private PlotChart(PlotAxis x, PlotAxis y, ColourBar bar, StyleProbe probe) {
        super(x, y, bar);
        this.x = x;
        this.y = y;
        this.bar = bar;
        LayerRenderer renderer = new LayerRenderer(this::plot, probe);
        renderer.getAxes().addAll(List.of(x, y));
        renderer.setShowInLegend(false);
        getRenderers().setAll(List.of(renderer));
        Zoomer.setOmitZoom(bar, true);
        getLegend().getNode().setVisible(false);
        getTitleLabel().setVisible(false);
        getMenuPane().setTriggerDistance(0);
        // Tab would stop at these two panes, and nothing would show it.
        getMenuPane().setFocusTraversable(false);
        getPlotArea().setFocusTraversable(false);
        // A canvas is an image already; caching would copy it on every change.
        Stream.of(getCanvas(), x.getCanvas(), y.getCanvas(), bar.getCanvas()).forEach(canvas -> canvas.setCache(false));
    }

    /** What is drawn, with the axes as they are now. */
    Plot plot() {
        return plot;
    }

    void show(Plot next) {
        if (!getDatasets().isEmpty() && !next.layers().equals(plot.layers())) {
            getDatasets().clear();
        }
        plot = next;
        x.show(next.x());
        y.show(next.y());
        bar.show(next.colours());
        pseudoClassStateChanged(GRIDLESS, !next.hasGrid());
        pseudoClassStateChanged(LEVEL, !next.hasUprightGrid());
        pseudoClassStateChanged(
                BARE, next.x().scale() == Axis.Scale.HIDDEN && next.colours().isPresent());
        invalidate();
    }

    /**
     * Gives ChartFX the named series as data sets. This waits until the pointer asks about them, because ChartFX makes
     * and styles a node for each, which would slow every change of the plot.
     */
    void offerData() {
        if (getDatasets().isEmpty()) {
            getDatasets()
                    .addAll(plot.layers(Layer.Series.class).stream()
                            .filter(series -> !series.name().isEmpty())
                            .map(series -> new SeriesData(series, plot))
                            .toList());
        }
    }

    /** The plot with the ranges that ChartFX's zoomer has given to the axes. */
    Plot requested() {
        return plot.withAxes(x.requested(), y.requested());
    }

    /** The width that the axes take beside a plotting area of this height. */
    double marginWidth(double height) {
        return y.thickness(height)
                + bar.thickness(height)
                + getAxesAndCanvasPane().snappedRightInset();
    }

    /** The height that the axis takes under a plotting area of this width. */
    double marginHeight(double width) {
        return x.thickness(width)
                + getAxesAndCanvasPane().snappedTopInset()
                + getAxesAndCanvasPane().snappedBottomInset();
    }

    Pointer pointer(MouseEvent event) {
        return pointer(event.getSceneX(), event.getSceneY());
    }

    Pointer pointer(double sceneX, double sceneY) {
        Canvas area = getCanvas();
        Point2D at = area.sceneToLocal(sceneX, sceneY);
        return new Pointer(
                plot.x(),
                plot.y(),
                at.getX() / area.getWidth(),
                1 - at.getY() / area.getHeight(),
                area.getWidth(),
                area.getHeight());
    }

    /**
     * Listens to the mouse on this chart alone. ChartFX's own way for plugins also listens to the whole scene, so a
     * click on a caption would reach every plot.
     */
    <T extends Event> void on(EventType<T> type, EventHandler<T> handler) {
        getPlotArea().addEventHandler(type, handler);
    }
}
