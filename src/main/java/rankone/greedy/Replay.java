package rankone.greedy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/** Takes single steps outside the greedy loop. It can repeat a step of a run, or take it from another seed. */
public record Replay(Problem problem, Method method, Seeds seeds) {
    /** The s from which step n starts. */
    public double[] seed(int n) {
        return seeds.start(problem, n)[1];
    }

    /** Takes step n again, from the residual before it, for at most this many sweeps. */
    public Candidate step(Residual before, int n, int sweeps, SweepObserver observer) {
        Method limited = new Method(method.step(), method.update(), sweeps, method.sweepTolerance(), method.passes());
        return limited.step().create(limited).find(before, problem, seeds.start(problem, n), observer);
    }

    /**
     * Returns a replay in which every step starts from this vector. The certified step would ignore a seed, so the
     * paper's step takes its place.
     */
    public Replay from(double[] start) {
        StepKind step = method.step() == StepKind.CERTIFIED ? StepKind.FIXED_POINT : method.step();
        return new Replay(
                problem,
                new Method(step, method.update(), method.maxSweeps(), method.sweepTolerance(), method.passes()),
                Seeds.fixed(start));
    }

    /**
     * Takes the first step with other seeds, and returns where it ends for each of several sweep tolerances. A tolerance
     * only decides where the sweeps end, so they are made once, for the smallest. Those that settle have no contraction.
     * The step must not be the certified one.
     */
    public List<Candidate> firstSteps(Residual first, Seeds others, double[] sweepTolerances) {
        Map<Integer, Candidate> settled = new HashMap<>();
        SweepObserver observer = (sweep, amplitude, factors, change) -> {
            for (int k = 0; k < sweepTolerances.length; k++) {
                if (change <= sweepTolerances[k] && !settled.containsKey(k)) {
                    double[][] copy =
                            Arrays.stream(factors).map(double[]::clone).toArray(double[][]::new);
                    settled.put(k, new Candidate(new Product(amplitude, copy), sweep, true, Double.NaN, null));
                }
            }
        };
        Method tightest =
                method.withSweepTolerance(Arrays.stream(sweepTolerances).min().orElseThrow());
        Candidate last = method.step().create(tightest).find(first, problem, others.start(problem, 1), observer);
        return IntStream.range(0, sweepTolerances.length)
                .mapToObj(k -> settled.getOrDefault(k, last))
                .toList();
    }
}
