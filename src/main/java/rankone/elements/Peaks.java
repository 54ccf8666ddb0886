package rankone.elements;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.formula.Interval;
import rankone.linalg.Vectors;

/**
 * Finds a narrow peak of a function that falls between the points at which a mesh looks. A finer mesh may miss it too,
 * so comparing two meshes would not show it.
 */
public final class Peaks {
    /** Two Fibonacci numbers, which give points that are spread evenly in a rectangle and along each of its sides. */
    private static final int PROBES = 10_946;

    private static final int STEP = 6765;

    private Peaks() {}

    /** Says what is missed of a function of one variable, if anything is. {@code seen} are the values that the mesh takes. */
    public static Optional<String> missed(DoubleUnaryOperator function, Interval interval, double[] seen) {
        return missed((x, y) -> function.applyAsDouble(x), interval, Interval.UNIT, Vectors.maxAbs(seen));
    }

    /** The same for two variables. {@code seen} is the largest size among the values that the mesh takes. */
    public static Optional<String> missed(DoubleBinaryOperator function, Interval first, Interval second, double seen) {
        double peak = IntStream.range(0, PROBES)
                .mapToDouble(k -> Math.abs(function.applyAsDouble(
                        first.at((k + 0.5) / PROBES), second.at((k * STEP % PROBES + 0.5) / PROBES))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return peak > 2 * seen
                ? Optional.of("it reaches " + Numbers.rounded(peak, 2) + " between the points of the mesh, and only "
                        + Numbers.rounded(seen, 2) + " at them")
                : Optional.empty();
    }
}
