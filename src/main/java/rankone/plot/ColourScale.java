package rankone.plot;

import rankone.experiment.view.ColourMap;
import rankone.linalg.Matrix;

/**
 * The range of values that a heatmap's colours stand for. Unless it is grey, the diverging map is centred on zero.
 *
 * @param levels the number of bands of one colour each; 0 if it is smooth
 */
public record ColourScale(double low, double high, boolean grey, int levels, ColourMap map, boolean contours) {
    public ColourScale(double low, double high, boolean grey, int levels) {
        this(low, high, grey, levels, ColourMap.DIVERGING, false);
    }

    public ColourScale styled(ColourMap other, boolean lines) {
        return new ColourScale(low, high, grey, levels, other, lines);
    }

    public ColourScale between(double least, double most) {
        return new ColourScale(least, most, grey, levels, map, contours);
    }

    /**
     * Returns this scale reaching as far below zero as above it, so that zero has the middle colour of any map. The
     * scale of a photograph stays as it is.
     */
    public ColourScale centred() {
        double limit = Math.max(-low, high);
        return grey ? this : between(-limit, limit);
    }

    ColourScale(double low, double high, boolean grey) {
        this(low, high, grey, 0);
    }

    /** The band that a value lies in. */
    public int level(double value) {
        return (int) Math.max(0, Math.min(levels - 1, (value - low) / (high - low) * levels));
    }

    /** The value in the middle of a band. */
    public double middle(int level) {
        return low + (level + 0.5) * (high - low) / levels;
    }

    /** A diverging scale for values between these. Its bar leaves out a sign that hardly occurs. */
    public static ColourScale diverging(double least, double most) {
        double limit = Math.max(Math.abs(least), Math.abs(most));
        if (!(limit > 0 && Double.isFinite(limit))) {
            return new ColourScale(-1, 1, false);
        }
        return new ColourScale(least < -0.01 * limit ? -limit : 0, most > 0.01 * limit ? limit : 0, false);
    }

    /** A scale for the finite entries of these matrices. */
    public static ColourScale of(boolean grey, Matrix... matrices) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Matrix matrix : matrices) {
            for (int i = 0; i < matrix.rows(); i++) {
                for (double value : matrix.row(i)) {
                    least = value < least && Double.isFinite(value) ? value : least;
                    most = value > most && Double.isFinite(value) ? value : most;
                }
            }
        }
        return grey && most > least ? new ColourScale(least, most, true) : diverging(least, most);
    }

    public Axis axis() {
        return Axis.of("", Axis.Scale.LINEAR, low, high);
    }

    /** Where a value lies among the colours, from 0 to 1. */
    public double position(double value) {
        double shown = levels == 0 ? value : middle(level(value));
        return Math.max(0, Math.min(1, unclipped(shown)));
    }

    /** Where a value lies on a smooth scale. It is below 0 or above 1 for a value past the ends. */
    public double unclipped(double value) {
        return grey || map != ColourMap.DIVERGING
                ? (value - low) / (high - low)
                : 0.5 + 0.5 * value / Math.max(-low, high);
    }
}
