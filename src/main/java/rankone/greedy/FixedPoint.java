package rankone.greedy;

import java.util.Arrays;
import java.util.function.Function;
import rankone.Cancellation;
import rankone.linalg.Metric;
import rankone.linalg.Vectors;
import rankone.problem.FactorSolver;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/**
 * The alternating iteration of section 2.4: solve for r given s, then for s given r, until the product settles. It
 * takes no liberty but rescaling, so it misses what the seed is blind to, and may never settle without symmetry.
 */
record FixedPoint(Method method, Function<Residual, FactorSolver> solves) implements Step {
    @Override
    public Candidate find(Residual residual, Problem problem, double[][] factors, SweepObserver observer) {
        FactorSolver solver = solves.apply(residual);
        double[][] last = new double[factors.length][];
        Arrays.setAll(last, k -> new double[factors[k].length]);
        double amplitude = 0;
        double change = Double.NaN;
        for (int sweep = 1; ; sweep++) {
            Cancellation.check();
            double lastAmplitude = amplitude;
            double lastChange = change;
            for (int k = 0; k < factors.length; k++) {
                System.arraycopy(factors[k], 0, last[k], 0, last[k].length);
                amplitude = solver.solve(k, factors);
                observer.afterSolve(k, amplitude, factors);
                if (amplitude == 0 || !Double.isFinite(amplitude)) {
                    return new Candidate(new Product(amplitude, factors), sweep, amplitude == 0, Double.NaN, null);
                }
            }
            change = sweep == 1 ? Double.NaN : distance(problem, lastAmplitude / amplitude, last, factors);
            observer.afterSweep(sweep, amplitude, factors, change);
            boolean settled = change <= method.sweepTolerance();
            if (settled || sweep >= method.maxSweeps()) {
                return new Candidate(new Product(amplitude, factors), sweep, settled, change / lastChange, null);
            }
        }
    }

    /**
     * ‖ratio·⊗last − ⊗now‖ for unit factors, overwriting {@code last}. It is taken from the factors' differences:
     * expanded into dot products it could not fall below 1e-8.
     */
    private static double distance(Problem problem, double ratio, double[][] last, double[][] now) {
        double defect = 0;
        boolean flipped = false;
        for (int k = 0; k < now.length; k++) {
            Metric metric = problem.metric(k);
            Vectors.axpy(-1, now[k], last[k]);
            double squared = metric.inner(last[k], last[k]);
            if (squared > 2) {
                // This factor changed sign, which another may undo.
                Vectors.axpy(2, now[k], last[k]);
                squared = metric.inner(last[k], last[k]);
                flipped = !flipped;
            }
            // 1 − Π cos, where each cos is 1 − squared/2.
            defect += squared / 2 * (1 - defect);
        }
        return Math.sqrt((1 - ratio) * (1 - ratio) + 2 * ratio * (flipped ? 2 - defect : defect));
    }
}
