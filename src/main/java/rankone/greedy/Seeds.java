package rankone.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rankone.linalg.Metric;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;
import rankone.problem.Problem;

/**
 * The first guesses from which the sweeps start. The seed of a term depends on its number alone, so a step can be
 * replayed.
 */
@FunctionalInterface
public interface Seeds {
    /** New arrays for term n, one for each direction but the first. */
    List<double[]> draw(Problem problem, int n);

    /** Entries uniform on [0, 1], drawn anew for each term. */
    static Seeds uniform(long draw) {
        return random(draw, Random::nextDouble);
    }

    /** Standard normal entries, drawn anew for each term. */
    static Seeds normal(long draw) {
        return random(draw, Random::nextGaussian);
    }

    private static Seeds random(long draw, ToDoubleFunction<Random> law) {
        return (problem, n) -> {
            Random random = RandomStream.SEED.open(draw, n);
            List<double[]> seeds = new ArrayList<>();
            for (int k = 1; k < problem.order(); k++) {
                double[] seed = new double[problem.size(k)];
                Arrays.setAll(seed, i -> law.applyAsDouble(random));
                seeds.add(seed);
            }
            return seeds;
        };
    }

    /** One vector for every term and direction. */
    static Seeds fixed(double[] vector) {
        return (problem, n) ->
                Stream.generate(vector::clone).limit(problem.order() - 1L).toList();
    }

    /**
     * Returns these seeds with their components along some orthonormal vectors removed. Each is then normalised, and
     * {@code leak} times each vector is added back.
     */
    default Seeds blindTo(List<double[]> vectors, double leak) {
        return (problem, n) -> {
            List<double[]> seeds = draw(problem, n);
            seeds.forEach(seed -> blind(seed, problem.metric(1), vectors, leak));
            return seeds;
        };
    }

    private static void blind(double[] seed, Metric metric, List<double[]> vectors, double leak) {
        metric.normalise(seed);
        for (double[] vector : vectors) {
            Vectors.axpy(-metric.inner(vector, seed), vector, seed);
        }
        if (metric.normalise(seed) < 1e-14) {
            // What is left is round-off, and normalising it would invent a seed.
            Arrays.fill(seed, 0);
        }
        vectors.forEach(vector -> Vectors.axpy(leak, vector, seed));
    }

    /** The factors from which step n starts, of length one. The first is still to be solved for. */
    default double[][] start(Problem problem, int n) {
        List<double[]> drawn = draw(problem, n);
        double[][] factors = new double[problem.order()][];
        factors[0] = new double[problem.size(0)];
        for (int k = 1; k < factors.length; k++) {
            factors[k] = drawn.get(k - 1);
            problem.metric(k).normalise(factors[k]);
        }
        return factors;
    }
}
