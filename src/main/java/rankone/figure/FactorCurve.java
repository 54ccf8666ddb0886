package rankone.figure;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import rankone.plot.Axis;
import rankone.problem.Coordinate;

/**
 * One factor of a term as a curve.
 *
 * @param letter the name of the factors of this direction, as X is for x
 * @param variable what the horizontal axis is called
 */
public record FactorCurve(String letter, String variable, Axis.Scale scale, double[] x, double[] y) {
    /** The curve of a factor whose entries are values at nodes, with its fixed ends. */
    public static FactorCurve atNodes(Coordinate coordinate, double[] factor) {
        double[] shown = Heatmaps.sampled(coordinate, factor);
        String letter = coordinate.name().toUpperCase(Locale.ROOT);
        // The state at the start is given and is no zero, so a history begins with the first step.
        return coordinate.isTime()
                ? new FactorCurve(
                        letter, coordinate.name(), Axis.Scale.LINEAR, coordinate.unknownNodes(shown.length), shown)
                : new FactorCurve(
                        letter,
                        coordinate.name(),
                        Axis.Scale.LINEAR,
                        coordinate.allNodes(shown.length),
                        coordinate.withEnds(shown));
    }

    /** The curve of a function, at these values of its variable. */
    public static FactorCurve of(String letter, String variable, double[] x, DoubleUnaryOperator function) {
        return new FactorCurve(
                letter,
                variable,
                Axis.Scale.LINEAR,
                x,
                Arrays.stream(x).map(function).toArray());
    }
}
