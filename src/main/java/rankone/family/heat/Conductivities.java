package rankone.family.heat;

import java.util.stream.IntStream;
import rankone.InputException;
import rankone.elements.Transfer;
import rankone.formula.Interval;

/**
 * The conductivities for which one run solves. Each is the same multiple of the one before, since the solution changes most
 * where k is small.
 */
record Conductivities(Interval range, int count) {
    private static final double WIDEST = 1e4;

    /** The intervals between the nodes, for each factor of ten that the range begins. */
    private static final int IN_A_DECADE = 16;

    static Conductivities parse(String text) {
        Interval range = Interval.parse(text);
        if (range.from() < 1e-9 || range.to() > 1e9) {
            throw new InputException("A conductivity must be a positive number from 1e-9 to 1e9.");
        }
        if (range.to() > WIDEST * range.from()) {
            throw new InputException("The range is too wide: its end may be at most 10000 times its start.");
        }
        return new Conductivities(
                range,
                1 + IN_A_DECADE * (int) Math.max(1, Math.ceil(StrictMath.log10(range.to() / range.from()) - 1e-9)));
    }

    double[] nodes() {
        return IntStream.range(0, count)
                .mapToDouble(k -> range.from() * StrictMath.pow(range.to() / range.from(), k / (count - 1.0)))
                .toArray();
    }

    /** Whether the range needs a logarithmic axis. */
    boolean isWide() {
        return range.to() > 10 * range.from();
    }

    /** The conductivity of the range that is nearest to this one. */
    double nearest(double conductivity) {
        return Math.max(range.from(), Math.min(range.to(), conductivity));
    }

    /** The value of a factor at a conductivity of the range. Straight lines between the nodes would add an error of 0.1%. */
    double at(double[] factor, double conductivity) {
        return Transfer.cubic(
                factor,
                (count - 1) * StrictMath.log(conductivity / range.from()) / StrictMath.log(range.to() / range.from()));
    }
}
