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
 * Shows a figure's {@link Axis} in ChartFX, with our own ticks and labels. A log axis is given to ChartFX as a linear
 * axis of exponents, because its own goes blank on a zero and on values near 1e-150.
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
        showRange();
    }

    void show(Axis next) {
        if (!next.equals(axis)) {
            axis = next;
            setName(next.label());

            invalidateTickLabels.run();
            invalidateRange();
            requestAxisLayout();
        }
        showRange();
    }

    /**
     * Gives ChartFX the range of the axis. Its zoomer changes that range, so it is set even if the axis is the same.
     */
    private void showRange() {
        double from = axis.toLinear(axis.from());
        double to = axis.toLinear(axis.to());
        set(Math.min(from, to), Math.max(from, to));
        invertAxis(from > to);
    }

    /** The axis with the range that ChartFX's zoomer has asked for. */
    Axis requested() {
        return axis.between(
                axis.fromLinear(Math.min(getMin(), getMax())), axis.fromLinear(Math.max(getMin(), getMax())));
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
                labels.put(place(tick), tick.label());
            }
        }
        labels.keySet().stream().sorted().forEach(place -> values.add(place.doubleValue()));
    }

    /** Where ChartFX has a tick. Round-off must not put one past an end. */
    private double place(Ticks.Tick tick) {
        return Math.max(getMin(), Math.min(getMax(), axis.toLinear(tick.value())));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        ticks.stream().filter(tick -> tick.label().isEmpty()).forEach(tick -> values.add(place(tick)));
    }

    @Override
    public String getTickMarkLabel(double place) {
        return labels.getOrDefault(place, "");
    }

    @Override
    public double getDisplayPosition(double place) {
        double from = axis.toLinear(axis.from());
        double fraction = (place - from) / (axis.toLinear(axis.to()) - from);
        double position = (getSide().isHorizontal() ? fraction : 1 - fraction) * getLength();
        // ChartFX drops a tick that rounds to the far end of the axis.
        return position > getLength() + 1 ? position : Math.min(getLength() - 1, position);
    }

    @Override
    public double getValueForDisplay(double position) {
        double fraction = position / getLength();
        return axis.toLinear(axis.value(getSide().isHorizontal() ? fraction : 1 - fraction));
    }

    @Override
    public AxisRange getRange() {
        return new AxisRange(getMin(), getMax(), getLength(), getScale(), 1);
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
