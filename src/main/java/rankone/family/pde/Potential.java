package rankone.family.pde;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Lazy;
import rankone.Numbers;
import rankone.elements.Sampler;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.plot.Flow;

/**
 * Writes the weight exp(−V) of a potential V as a sum of products. The weight can span many powers of ten, and
 * separating keeps only thirteen. So V is split into a part in x, a part in y and a remainder, and only the remainder's
 * exponential is separated.
 */
final class Potential {
    private static final double MAX_RANGE = 400;
    private static final double MAX_REMAINDER = 10;
    private static final int PROBES = 64;

    private final DoubleBinaryOperator v;
    private final Sampler sampler;
    private final Lazy<Split> split = new Lazy<>(this::split);

    private record Split(double least, double[] x, double[] y, Matrix remainder) {}

    Potential(DoubleBinaryOperator v, Sampler sampler) {
        this.v = v;
        this.sampler = sampler;
    }

    Flow gradient() {
        return new Flow((x, y) -> sampler.slope(v, x, y, 1, 0), (x, y) -> sampler.slope(v, x, y, 0, 1));
    }

    /**
     * Finds the least value of V on a fixed grid, so that the result does not depend on d. Subtracting it leaves the
     * equation as it is, and makes the largest weight one.
     */
    private double least() {
        return IntStream.rangeClosed(0, PROBES)
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(0, PROBES)
                        .mapToDouble(j -> v.applyAsDouble(
                                sampler.grid().x().interval().at((double) i / PROBES),
                                sampler.grid().y().interval().at((double) j / PROBES))))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private Split split() {
        double least = least();
        Matrix rest = sampler.sample("The potential", (x, y) -> v.applyAsDouble(x, y) - least);
        if (rest.maxAbs() > MAX_RANGE) {
            throw new InputException(
                    "V varies by " + Numbers.rounded(rest.maxAbs(), 3) + ", and exp(−V) is out of range past "
                            + Numbers.exact(MAX_RANGE) + ". Lower the strength, or give the gradient as the field.");
        }
        double[] ones = new double[rest.rows()];
        Arrays.fill(ones, 1);
        double[] x = Vectors.scaled(1.0 / ones.length, rest.times(ones));
        rest.addOuter(-1, x, ones);
        double[] y = Vectors.scaled(1.0 / ones.length, rest.transposed().times(ones));
        rest.addOuter(-1, ones, y);
        if (rest.maxAbs() > MAX_REMAINDER) {
            throw new InputException("The part of V that couples x and y is too strong to separate exp(−V) accurately."
                    + " Lower the strength, or give the gradient as the field.");
        }
        // The round-off of a large V would otherwise count as rank.
        return new Split(least, x, y, rest.maxAbs() < 1e-11 ? rest.scaled(0) : rest);
    }

    /** Returns exp(−V) as a sum of products, of which the first has positive factors. */
    LowRank weight() {
        LowRank weight = weighted((x, y) -> 1);
        if (weight.left().get(0)[0] < 0) {
            Vectors.scale(-1, weight.left().get(0));
            Vectors.scale(-1, weight.right().get(0));
        }
        return weight;
    }

    /** The weight exp(−V) at one point. */
    double weightAt(double x, double y) {
        return StrictMath.exp(split.get().least - v.applyAsDouble(x, y));
    }

    /** Returns f·exp(−V) as a sum of products. */
    LowRank weighted(DoubleBinaryOperator f) {
        Split parts = split.get();
        Matrix samples = sampler.sampleSource(f);
        for (int i = 0; i < samples.rows(); i++) {
            damp(samples.row(i), parts.remainder.row(i));
        }
        LowRank separated = Sampler.separate(samples);
        separated.left().forEach(factor -> damp(factor, parts.x));
        separated.right().forEach(factor -> damp(factor, parts.y));
        return separated;
    }

    private static void damp(double[] values, double[] exponents) {
        Arrays.setAll(values, i -> values[i] * StrictMath.exp(-exponents[i]));
    }
}
