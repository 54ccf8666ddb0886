package rankone.chart;

import io.fair_acc.chartfx.axes.AxisTransform;
import io.fair_acc.chartfx.axes.LogAxisType;
import io.fair_acc.chartfx.axes.spi.AbstractAxis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.transforms.DefaultAxisTransform;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.canvas.GraphicsContext;
import rankone.Memo;
import rankone.plot.Axis;
import rankone.plot.Ticks;

/**
 * Shows a figure's {@link Axis} in ChartFX. To ChartFX it always runs from 0 to 1, which spares it the ranges that it
 * mishandles: a zero or a constant on a log axis, no power of ten in view, and values near 1e±150.
 */
class PlotAxis extends AbstractAxis {
    private final AxisTransform transform = new DefaultAxisTransform(this);
    private final Map<Double, String> labels = new HashMap<>();
    private final Memo lastMeasure = new Memo(1);
    private final Memo trials = new Memo(4);
    private Axis axis = Axis.HIDDEN;
    private List<Ticks.Tick> ticks = List.of();

    PlotAxis() {
        setUnit(null);
        setAutoRanging(false);
        set(0, 1);
        getUserRange().set(0, 1);
    }

    void show(Axis next) {
        if (!next.equals(axis)) {
            axis = next;
            setName(next.label());

            invalidateTickLabels.run();
            invalidateRange();
            requestAxisLayout();
        }
    }

    /**
     * Whether the axis is hidden. A hidden axis has no size and draws nothing. Making it invisible would not last, as
     * ChartFX's grid undoes that.
     */
    private boolean isHidden() {
        return axis.scale() == Axis.Scale.HIDDEN;
    }

    @Override
    protected double computePrefWidth(double height) {
        return measured(height, super::computePrefWidth);
    }

    @Override
    protected double computePrefHeight(double width) {
        return measured(width, super::computePrefHeight);
    }

    /**
     * Measures the axis, unless it has just been measured at this length. ChartFX lays an axis out to measure it, and
     * must then draw it again.
     */
    private double measured(double length, DoubleUnaryOperator measure) {
        if (isHidden()) {
            return 0;
        }
        return length < 0
                ? measure.applyAsDouble(length)
                : lastMeasure.get(key(length), Double.class, () -> measure.applyAsDouble(length));
    }

    /** How thick it would be at a length that it may never have. */
    double thickness(double length) {
        return trials.get(
                key(length), Double.class, () -> getSide().isHorizontal() ? prefHeight(length) : prefWidth(length));
    }

    private List<Object> key(double length) {
        return List.of(axis, length, getTickLabelFont());
    }

    @Override
    public void drawAxis(GraphicsContext gc, double width, double height) {
        if (!isHidden()) {
            super.drawAxis(gc, width, height);
        }
    }

    /** The padding is whole pixels, or the canvas would lie between pixels and be blurred. */
    @Override
    public double getAxisPadding() {
        return Math.ceil(super.getAxisPadding());
    }

    @Override
    public void drawAxis() {
        // Asking for the preferred size leaves the ticks placed for the length that was asked about.
        double length = getSide().isHorizontal() ? getWidth() : getHeight();
        if (length != getLength()) {
            updateDirtyContent(length);
            invalidateCanvas.run();
        }
        super.drawAxis();
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        ticks = Ticks.fit(
                axis, getLength(), getTickLabelFont().getSize(), getSide().isHorizontal());
        labels.clear();
        for (Ticks.Tick tick : ticks) {
            if (!tick.label().isEmpty()) {
                labels.put(fraction(tick), tick.label());
            }
        }
        labels.keySet().stream().sorted().forEach(fraction -> values.add(fraction.doubleValue()));
    }

    private double fraction(Ticks.Tick tick) {
        return Math.max(0, Math.min(1, axis.fraction(tick.value())));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        ticks.stream().filter(tick -> tick.label().isEmpty()).forEach(tick -> values.add(fraction(tick)));
    }

    @Override
    public String getTickMarkLabel(double fraction) {
        return labels.getOrDefault(fraction, "");
    }

    @Override
    public double getDisplayPosition(double fraction) {
        // ChartFX drops a tick that rounds to the far end of the axis.
        return Math.min(getLength() - 1, (getSide().isHorizontal() ? fraction : 1 - fraction) * getLength());
    }

    @Override
    public double getValueForDisplay(double position) {
        return getSide().isHorizontal() ? position / getLength() : 1 - position / getLength();
    }

    @Override
    public AxisRange getRange() {
        return new AxisRange(0, 1, getLength(), 1, 1);
    }

    @Override
    protected AxisRange autoRange(double min, double max, double length, double labelSize) {
        return getRange();
    }

    @Override
    protected AxisRange computeRange(double min, double max, double length, double labelSize) {
        return getRange();
    }

    @Override
    public double computePreferredTickUnit(double length) {
        return 1;
    }

    @Override
    public AxisTransform getAxisTransform() {
        return transform;
    }

    @Override
    public LogAxisType getLogAxisType() {
        return LogAxisType.LINEAR_SCALE;
    }

    @Override
    public boolean isLogAxis() {
        return false;
    }
}
