package rankone.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Vectors;

/**
 * A layer that draws a factor as a curve, in the margin above a heatmap or to the right of it.
 *
 * @param share the share of the plot that the heatmap keeps
 * @param unit the value that is drawn at the edge of the margin
 * @param before the values from which it has just moved, if it has
 */
public record Profile(
        String name,
        Style style,
        Layer.Heatmap map,
        double share,
        int direction,
        double[] values,
        double unit,
        double @Nullable [] before)
        implements Layer {
    /** A profile that fills its margin, and has no earlier values. */
    public static Profile of(
            String name, Style style, Layer.Heatmap map, double share, int direction, double[] values) {
        return new Profile(
                name, style, map, share, direction, values, Math.max(Double.MIN_NORMAL, Vectors.maxAbs(values)), null);
    }

    public Profile inUnits(double size, double @Nullable [] earlier) {
        return new Profile(name, style, map, share, direction, values, size, earlier);
    }

    /** Returns the profile that is this share of the way from {@link #before} to its values. */
    public Profile moved(double part) {
        if (before == null) {
            return this;
        }
        double[] between = Vectors.scaled(1 - part, before);
        Vectors.axpy(part, values, between);
        return new Profile(name, style, map, share, direction, between, unit, before);
    }

    public boolean isAbove() {
        return map.field() == (direction == 0);
    }

    /** How far out a value is drawn, as a share of the plotting area. */
    public double place(double value) {
        return share + (1 - share) * (0.54 + 0.4 * value / unit);
    }

    /** The value that the pointer stands for, in units. */
    public double valueAt(Pointer pointer) {
        return ((out(pointer) - share) / (1 - share) - 0.54) / 0.4;
    }

    /** Where the pointer is along it, from 0 at the first entry to 1 at the last. */
    public double alongAt(Pointer pointer) {
        double first = map.centre(direction, 0, values.length);
        return ((isAbove() ? pointer.x() : pointer.y()) - first)
                / Math.max(1e-9, map.centre(direction, values.length - 1, values.length) - first);
    }

    public boolean isUnder(Pointer pointer) {
        return out(pointer) > share && (isAbove() ? pointer.across() : pointer.up()) < share + 0.02;
    }

    private double out(Pointer pointer) {
        return isAbove() ? pointer.up() : pointer.across();
    }

    /** The margin as a spot that has the profile's name. */
    public Spot spot() {
        return new Spot(
                List.of(name),
                (plot, width, height) -> isAbove()
                        ? new Box(0, 0, share * width, (1 - share) * height)
                        : new Box(share * width, (1 - share) * height, (1 - share) * width, share * height));
    }

    /** The surroundings of the point that has this value, at this share of the way from the first entry to the last. */
    public Spot.Place around(double along, double value) {
        double first = map.centre(direction, 0, values.length);
        double at = first + along * (map.centre(direction, values.length - 1, values.length) - first);
        return (plot, width, height) -> isAbove()
                ? Box.around(width * plot.x().fraction(at), height * (1 - place(value)))
                : Box.around(width * place(value), height * (1 - plot.y().fraction(at)));
    }
}
