package rankone.plot;

import rankone.linalg.Matrix;

/** The values at the ends of a colour bar. Unless it is grey, the scale is diverging and centred on zero. */
public record ColourScale(double low, double high, boolean grey) {
    /** For values between these; the bar leaves out a sign that hardly occurs. */
    public static ColourScale diverging(double least, double most) {
        double limit = Math.max(Math.abs(least), Math.abs(most));
        if (!(limit > 0 && Double.isFinite(limit))) {
            return new ColourScale(-1, 1, false);
        }
        return new ColourScale(least < -0.01 * limit ? -limit : 0, most > 0.01 * limit ? limit : 0, false);
    }

    /** For the finite entries of these matrices. */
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
        double position = grey ? (value - low) / (high - low) : 0.5 + 0.5 * value / Math.max(-low, high);
        return Math.max(0, Math.min(1, position));
    }
}
