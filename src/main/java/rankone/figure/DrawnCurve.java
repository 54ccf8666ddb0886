package rankone.figure;

import rankone.experiment.SeedChoice;

/** A curve that the user draws with the mouse. It fills in the points that a fast stroke skips. */
public final class DrawnCurve {
    private static final int POINTS = 64;

    private final double[] points;
    private int last = -1;

    public DrawnCurve(double[] values) {
        points = new SeedChoice.Curve(values).at(Math.min(POINTS, values.length));
    }

    /** The curve after a stroke to this share of its length, at this height. */
    public double[] to(double along, double height) {
        int index = (int) Math.max(0, Math.min(points.length - 1, Math.round(along * (points.length - 1))));
        points[index] = Math.round(100 * Math.max(-1, Math.min(1, height))) / 100.0;
        for (int i = Math.min(last, index) + 1; last >= 0 && i < Math.max(last, index); i++) {
            points[i] = points[last] + (points[index] - points[last]) * (i - last) / (index - last);
        }
        last = index;
        return SeedChoice.byHand(points);
    }
}
