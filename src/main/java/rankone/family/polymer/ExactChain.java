package rankone.family.polymer;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.Vectors;

/**
 * The exact solution of the chain, u ∝ exp(½c qᵀA⁻¹q). That is the mean of exp(x·q) over a random walk x that is pinned
 * at both ends, with steps of variance c. Given x the springs are independent, so every average is N one-dimensional
 * integrals in turn.
 *
 * @param forces the values of x
 * @param chances for each spring, the probability of each of them
 * @param logSums log ∫ M exp(xq), for each of them
 */
record ExactChain(double stress, double[] forces, double[][] chances, double[] logSums) {
    private static final int POINTS = 800;

    static ExactChain of(int springs, double rate) {
        double step = Math.min(0.15, 0.5 * Math.sqrt(rate));
        double reach = rate * Hats.REACH * (springs + 1) * (springs + 1) / 8 + 5 * Math.sqrt(rate * (springs + 1));
        int half = rate == 0 ? 0 : (int) Math.ceil(reach / step);
        double[] x =
                IntStream.rangeClosed(-half, half).mapToDouble(k -> k * step).toArray();
        double[] q = IntStream.range(0, POINTS)
                .mapToDouble(k -> Hats.REACH * ((2 * k + 1.0) / POINTS - 1))
                .toArray();
        double[] logRest = Arrays.stream(q)
                .map(at -> StrictMath.log(ChainProblem.rest(at) * 2 * Hats.REACH / POINTS))
                .toArray();
        double[] logSums = Arrays.stream(x)
                .map(force -> logSum(POINTS, k -> logRest[k] + force * q[k]))
                .toArray();
        // Kramers' ⟨q²/ω⟩ − 1 is x⟨q⟩, by parts.
        double[] pulls = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i]
                        * IntStream.range(0, POINTS)
                                .mapToDouble(k -> q[k] * StrictMath.exp(logRest[k] + x[i] * q[k] - logSums[i]))
                                .sum())
                .toArray();
        double stiffness = rate == 0 ? 0 : 0.5 / rate;
        // In logarithms, since the stretched state is hundreds of decades likelier than the walk alone makes it.
        double[][] arriving = new double[springs][];
        arriving[0] = Arrays.stream(x).map(force -> -stiffness * force * force).toArray();
        for (int n = 1; n < springs; n++) {
            Cancellation.check();
            double[] last = arriving[n - 1];
            arriving[n] = Arrays.stream(x)
                    .map(force ->
                            logSum(x.length, j -> last[j] + logSums[j] - stiffness * (force - x[j]) * (force - x[j])))
                    .toArray();
        }
        double[][] chances = new double[springs][];
        Arrays.setAll(chances, n -> {
            IntToDoubleFunction log = i -> arriving[n][i] + logSums[i] + arriving[springs - 1 - n][i];
            double total = logSum(x.length, log);
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> StrictMath.exp(log.applyAsDouble(i) - total))
                    .toArray();
        });
        return new ExactChain(
                Arrays.stream(chances)
                        .mapToDouble(each -> Vectors.dot(each, pulls))
                        .sum(),
                x,
                chances,
                logSums);
    }

    private static double logSum(int count, IntToDoubleFunction log) {
        double[] logs = new double[count];
        Arrays.setAll(logs, log);
        double top = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (double each : logs) {
            sum += each > top - 40 ? StrictMath.exp(each - top) : 0;
        }
        return top + StrictMath.log(sum);
    }

    /** The density of one spring, counted from 0. */
    double marginal(int spring, double q) {
        return ChainProblem.rest(q)
                * IntStream.range(0, forces.length)
                        .mapToDouble(i -> chances[spring][i] * StrictMath.exp(forces[i] * q - logSums[i]))
                        .sum();
    }
}
