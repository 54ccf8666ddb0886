package rankone.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * An axis. It runs from {@code from}, at the left or the bottom, to {@code to}, which may be the smaller.
 *
 * @param firstTick ticks outside the range from this to {@code lastTick} are left out
 */
public record Axis(String label, Scale scale, double from, double to, double firstTick, double lastTick) {
    public static final Axis HIDDEN = of("", Scale.HIDDEN, 0, 1);

    /** How values are spaced and labelled. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        INDEX,
        LOG,
        /** Linear, with ticks at the usual angles. */
        DEGREES,
        /** Linear in an exponent of ten, for numbers too large for a double. */
        EXPONENT,
        HIDDEN
    }

    public static Axis of(String label, Scale scale, double from, double to) {
        return new Axis(label, scale, from, to, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The axis that holds these values with a margin, also if they are constant or there are none. */
    public static Axis fit(String label, Scale scale, DoubleStream values) {
        Axis unit = of(label, scale, 0, 1);
        DoubleSummaryStatistics range =
                values.map(unit::toLinear).filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = 0.06 * high - 0.06 * low;
        if (scale == Scale.INDEX) {
            margin = Math.max(0.5, margin / 2);
        } else if (margin <= 1e-13 * size) {
            margin = scale == Scale.LOG || size == 0 ? 1 : size / 2;
        }
        return of(label, scale, unit.fromLinear(low - margin), unit.fromLinear(high + margin));
    }

    /** The axis that reaches as far as either. Both must run upwards. */
    public Axis widened(Axis other) {
        return new Axis(label, scale, Math.min(from, other.from), Math.max(to, other.to), firstTick, lastTick);
    }

    /** Returns an axis with the same range, on which nothing is drawn. */
    public Axis hidden() {
        return of("", Scale.HIDDEN, from, to);
    }

    public Axis ticksWithin(double first, double last) {
        return new Axis(label, scale, from, to, first, last);
    }

    /** The number that grows evenly along the axis: the value itself, or on a log axis its exponent of ten. */
    public double toLinear(double value) {
        return scale == Scale.LOG ? Math.log10(value) : value;
    }

    public double fromLinear(double value) {
        return scale == Scale.LOG ? Math.pow(10, Math.max(-323, Math.min(308, value))) : value;
    }

    /** Where a value lies, with 0 at {@code from} and 1 at {@code to}. Not finite if it has no place. */
    public double fraction(double value) {
        return (toLinear(value) - toLinear(from)) / (toLinear(to) - toLinear(from));
    }

    public double value(double fraction) {
        return fromLinear(toLinear(from) + fraction * (toLinear(to) - toLinear(from)));
    }

    /** The part between two fractions, in the same direction. */
    public Axis zoom(double first, double second) {
        double start = value(Math.min(first, second));
        double end = value(Math.max(first, second));
        boolean resolved = Math.abs(end - start) > 1e-12 * Math.abs(end);
        return resolved ? new Axis(label, scale, start, end, firstTick, lastTick) : this;
    }

    public Axis labelled(String other) {
        return new Axis(other, scale, from, to, firstTick, lastTick);
    }

    /** Returns this axis with a new range, in the direction that it has. */
    public Axis between(double least, double most) {
        return from <= to
                ? new Axis(label, scale, least, most, firstTick, lastTick)
                : new Axis(label, scale, most, least, firstTick, lastTick);
    }

    /** Whether the other axis measures the same thing in the same way, whatever its range. */
    public boolean isLike(Axis other) {
        return label.equals(other.label) && scale == other.scale && lastTick == other.lastTick;
    }
}
