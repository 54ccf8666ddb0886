package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rankone.greedy.Candidate;
import rankone.greedy.Replay;
import rankone.greedy.SweepObserver;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.problem.separated.SeparatedResidual;

/**
 * A record of one step, with the product after each solve.
 *
 * @param iterates the start, whose first factor is zero, and then the product after each solve
 * @param changes for each sweep, the relative change of the term
 */
public record StepRecording(
        Problem problem, Residual before, List<Product> iterates, List<Double> changes, Candidate end) {
    /** The most numbers that are kept. A longer step is cut short. */
    private static final double BUDGET = 4e6;

    /** Records step n of a replay, for at most this many sweeps. */
    public static StepRecording of(Replay replay, Residual before, int n, int sweeps) {
        Problem problem = replay.problem();
        List<Product> iterates = new ArrayList<>();
        List<Double> changes = new ArrayList<>();
        double perSweep = IntStream.range(0, problem.order())
                .map(k -> problem.size(k) + problem.order())
                .sum();
        Candidate end =
                replay.step(before, n, (int) Math.max(2, Math.min(sweeps, BUDGET / perSweep)), new SweepObserver() {
                    @Override
                    public void afterSolve(int direction, double length, double[][] factors) {
                        if (iterates.isEmpty()) {
                            double[][] start =
                                    Arrays.stream(factors).map(double[]::clone).toArray(double[][]::new);
                            Arrays.fill(start[0], 0);
                            iterates.add(new Product(0, start));
                        }
                        double[][] next =
                                iterates.get(iterates.size() - 1).factors().clone();
                        if (factors.length == 2) {
                            // The accelerated step moves both factors at once.
                            next[1 - direction] = factors[1 - direction].clone();
                        }
                        next[direction] = Double.isFinite(length)
                                ? factors[direction].clone()
                                : new double[next[direction].length];
                        iterates.add(new Product(Double.isFinite(length) ? length : 0, next));
                    }

                    @Override
                    public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
                        changes.add(change);
                    }
                });
        return new StepRecording(problem, before, iterates, changes, end);
    }

    public int solves() {
        return iterates.size() - 1;
    }

    /** The product after this many solves. */
    public Product at(int solves) {
        Product iterate = iterates.get(solves);
        // Within a sweep a separated solve leaves out the scale, which Galerkin's condition gives back.
        return before instanceof SeparatedResidual && iterate.amplitude() != 0
                ? iterate.withAmplitude(before.work(iterate) / problem.couple(iterate, iterate))
                : iterate;
    }

    /**
     * The root of the gain of a product, which is twice the fall in energy that it gives. Without an energy, its norm.
     */
    public double size(Product product) {
        double norm = problem.norm(product);
        return norm == 0 || !problem.hasEnergy()
                ? norm
                : norm
                        * Math.sqrt(Math.max(
                                0,
                                2 * before.work(product) / product.amplitude() / problem.couple(product, product) - 1));
    }
}
