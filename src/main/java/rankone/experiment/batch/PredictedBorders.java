package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import rankone.linalg.Vectors;

/**
 * The borders on a seed map between the triplets that the rule for three or more dimensions predicts. With aₖ = σₖ^(1/(N−2)), a
 * seed goes to the k with the largest aₖ|cₖ|.
 *
 * @param weights the aₖ of the map's own two or three components
 * @param others the largest aₖ|cₖ| among the components that the map leaves alone, for a seed whose own have length one
 */
record PredictedBorders(double[] weights, double others) {
    private static final int POINTS = 400;

    /** Each border as points {x, y} of the map. A point that is NaN ends a line. */
    List<double[]> points() {
        List<List<double[]>> quarter = new ArrayList<>();
        if (weights.length == 2) {
            double[] tie = tie(0, 1, 0);
            quarter.add(List.of(Vectors.scaled(SeedMap.RING, tie), tie));
        } else {
            for (int k = 0; k < 3; k++) {
                int first = k;
                quarter.add(whereLargest(first, angle -> tie(first, (first + 1) % 3, angle)));
                quarter.add(others > 0 ? whereLargest(first, angle -> tieWithOthers(first, angle)) : List.of());
            }
        }
        // The rule sees only the sizes of the components, so the four quarters of the map are mirror images.
        List<double[]> all = new ArrayList<>();
        for (int mirror = 0; mirror < 4; mirror++) {
            double across = mirror % 2 == 0 ? 1 : -1;
            double up = mirror < 2 ? 1 : -1;
            for (List<double[]> line : quarter) {
                line.forEach(seed -> all.add(new double[] {across * seed[0], up * seed[1]}));
                all.add(new double[] {Double.NaN, Double.NaN});
            }
        }
        return all;
    }

    /** The unit seed that draws the sweeps to i and to j alike, with the sine of the angle as its third component. */
    private double[] tie(int i, int j, double angle) {
        double[] seed = new double[3];
        double length = Math.hypot(weights[i], weights[j]);
        seed[i] = Math.cos(angle) * weights[j] / length;
        seed[j] = Math.cos(angle) * weights[i] / length;
        seed[3 - i - j] = Math.sin(angle);
        return seed;
    }

    /** The unit seed that draws the sweeps to i as much as to the best of the others. The angle shares out the rest. */
    private double[] tieWithOthers(int i, double angle) {
        double[] seed = new double[3];
        seed[i] = others / weights[i];
        double rest = Math.sqrt(1 - seed[i] * seed[i]);
        seed[(i + 1) % 3] = rest * Math.cos(angle);
        seed[(i + 2) % 3] = rest * Math.sin(angle);
        return seed;
    }

    /** The part of a curve of seeds on which no triplet draws the sweeps more than triplet i does. */
    private List<double[]> whereLargest(int i, DoubleFunction<double[]> curve) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToObj(p -> curve.apply(Math.PI / 2 * p / POINTS))
                .filter(seed -> IntStream.range(0, 3)
                                .mapToDouble(k -> weights[k] * seed[k])
                                .reduce(others, Math::max)
                        <= (1 + 1e-9) * weights[i] * seed[i])
                .toList();
    }
}
