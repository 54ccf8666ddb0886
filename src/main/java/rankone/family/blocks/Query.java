package rankone.family.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rankone.Lazy;
import rankone.Memo;
import rankone.experiment.Result;
import rankone.figure.Unavailable;
import rankone.linalg.Vectors;
import rankone.problem.Product;

/**
 * The temperature at one choice of conductivities: from a finished run's sum, from its reduced basis, and from a direct
 * solve.
 */
final class Query {
    final Plate plate;
    final double[] mu;
    private final boolean compared;
    private final Lazy<double[]> exact;
    private final Lazy<ReducedBasis> basis;
    /** The last solution in the reduced basis. The verdict and the picture both ask for it. */
    private final Memo lastReduced = new Memo(1);

    private final Lazy<Double> exactNorm;

    Query(BlocksProblem problem, Result result, double[] mu) {
        this(
                problem.plate,
                mu,
                result.isCompared(),
                () -> problem.memo()
                        .get(result.run(), ReducedBasis.class, () -> ReducedBasis.of(problem.plate, result.run())));
    }

    /** A query that belongs to no run, and so has no reduced basis. */
    Query(Plate plate, double[] mu) {
        this(plate, mu, true, () -> {
            throw new IllegalStateException("There is no run.");
        });
    }

    private Query(Plate plate, double[] mu, boolean compared, Supplier<ReducedBasis> basis) {
        this.plate = plate;
        this.mu = mu;
        this.compared = compared;
        this.basis = new Lazy<>(basis);
        exact = new Lazy<>(() -> plate.solve(mu));
        exactNorm = new Lazy<>(() -> plate.energyNorm(mu, exact.get()));
    }

    void requireComparison() {
        if (!compared) {
            throw new Unavailable("The reference solution is switched off.");
        }
    }

    Optional<double[]> exact() {
        return compared ? Optional.of(exact.get()) : Optional.empty();
    }

    /** The relative error of u in the energy norm. */
    double error(double[] u) {
        return plate.energyNorm(mu, difference(u)) / exactNorm.get();
    }

    /** The relative error of its nodal values. */
    double valueError(double[] u) {
        return Vectors.norm(difference(u)) / Vectors.norm(exact.get());
    }

    private double[] difference(double[] u) {
        double[] difference = u.clone();
        Vectors.axpy(-1, exact.get(), difference);
        return difference;
    }

    double[] reduced(int n) {
        return lastReduced
                .get(n, double[].class, () -> basis.get().solve(mu, n))
                .clone();
    }

    double[] sum(List<Product> products) {
        double[] u = new double[plate.size() * plate.size()];
        for (Product product : products) {
            double weight = product.amplitude();
            for (int b = 0; b < mu.length; b++) {
                weight *= at(product.factors()[b + 1], mu[b]);
            }
            Vectors.axpy(weight, product.r(), u);
        }
        return u;
    }

    /** Where a conductivity lies in the range, from 0 to 1. */
    static double place(double value) {
        return Math.max(0, Math.min(1, 1 - Math.log(value) / Math.log(BlocksProblem.LEAST)));
    }

    /**
     * The value of a factor at a conductivity, interpolated linearly in log μ. Beyond the range a factor keeps its last
     * value.
     */
    static double at(double[] factor, double value) {
        double place = place(value) * (factor.length - 1);
        int k = Math.min(factor.length - 2, (int) place);
        return factor[k] + (place - k) * (factor[k + 1] - factor[k]);
    }
}
