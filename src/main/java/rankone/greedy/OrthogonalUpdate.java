package rankone.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.GrowingSystem;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/**
 * The orthogonal algorithm's update: Uₙ = Σ αₖ rₖ⊗sₖ, where the αₖ solve the Galerkin problem on all the terms so far
 * (section 2.1).
 */
final class OrthogonalUpdate implements Update {
    private final Problem problem;
    private final GrowingSystem galerkin = new GrowingSystem();
    /** The terms, each scaled to norm one so that a small pivot means dependence and not a small term. */
    private final List<Product> basis = new ArrayList<>();

    private double[] loads = {};
    private double[] coefficients = {};

    OrthogonalUpdate(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        double size = problem.norm(term);
        Product unit = term.withAmplitude(term.amplitude() / size);
        basis.add(unit);
        int n = basis.size();
        double[] column =
                basis.stream().mapToDouble(other -> couple(other, unit)).toArray();
        double[] row = problem.hasEnergy()
                ? column
                : basis.stream().mapToDouble(other -> couple(unit, other)).toArray();
        galerkin.grow(row, column);
        loads = Arrays.copyOf(loads, n);
        loads[n - 1] = unit.amplitude() * problem.load(unit);
        // The pure update is the first guess. It is kept for a new term that depends on the others.
        double[] alpha = Arrays.copyOf(coefficients, n);
        alpha[n - 1] = size;
        galerkin.improve(loads, alpha);
        coefficients = alpha;

        List<Product> terms = List.copyOf(basis);
        Supplier<List<Product>> approximation = () -> IntStream.range(0, n)
                .mapToObj(
                        k -> terms.get(k).withAmplitude(alpha[k] * terms.get(k).amplitude()))
                .toList();
        residual.reset(approximation.get());
        return approximation;
    }

    private double couple(Product test, Product trial) {
        Cancellation.check();
        return test.amplitude() * problem.couple(test, trial) * trial.amplitude();
    }
}
