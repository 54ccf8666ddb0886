package rankone.figure;

import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.SeedChoice;
import rankone.plot.Grips;
import rankone.plot.Spot;

/** A curve that the user draws with the mouse or the keys. It fills in the points that a fast stroke skips. */
public final class DrawnCurve {
    private static final int POINTS = 64;

    private final double[] points;
    private int last = -1;

    public DrawnCurve(double[] values) {
        points = new SeedChoice.Curve(values).at(pointsFor(values));
    }

    /** The number of points by which a curve of these values is moved. */
    public static int pointsFor(double[] values) {
        return Math.min(POINTS, values.length);
    }

    /**
     * The keyboard's grip on point k of a curve.
     *
     * @param place gives the place of a point from its share of the curve's length and its value
     * @param change gives the change that makes a curve the new one
     */
    public static Grips.Grip grip(
            String name,
            double[] values,
            int k,
            BiFunction<Double, Double, Spot.Place> place,
            Function<double[], Change> change) {
        int count = pointsFor(values);
        double along = (double) k / Math.max(1, count - 1);
        double value = new DrawnCurve(values).points[k];
        DoubleFunction<Change> at = height -> change.apply(new DrawnCurve(values).to(along, height));
        return new Grips.Grip(
                "Point " + (k + 1) + " of " + name + " is at " + Numbers.typeset(value, 2) + ".",
                place.apply(along, value),
                (right, up) -> at.apply(Grips.stepped(value, up, 0.1)),
                at.apply(0));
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
