package rankone.chart;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;
import rankone.plot.Layer;
import rankone.plot.Plot;

/**
 * A series as a read-only data set of ChartFX, in the coordinates of its {@link PlotAxis}. The numbers are not copied.
 */
@SuppressWarnings("unchecked") // The lock method that it inherits is declared with an unchecked type.
final class SeriesData extends AbstractDataSet<SeriesData> {
    private static final long serialVersionUID = 1L;

    private final transient Layer.Series series;
    private final transient Plot plot;

    SeriesData(Layer.Series series, Plot plot) {
        super(series.name(), 2);
        this.series = series;
        this.plot = plot;
        // ChartFX would otherwise find the limits on other threads, in the middle of a frame.
        recomputeLimits();
    }

    @Override
    public double get(int direction, int index) {
        return direction == DIM_X
                ? plot.x().toLinear(series.x()[index])
                : plot.y().toLinear(series.y()[index]);
    }

    @Override
    public int getDataCount() {
        return series.x().length;
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
        throw new UnsupportedOperationException("A figure's numbers cannot be changed.");
    }
}
