package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.linalg.TridiagonalSolver;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.problem.FactorSolver;
import rankone.problem.Product;

/**
 * The N Euler–Lagrange solves of remark 2. Each needs, for every load and earlier term, a product over the other
 * directions. Products over those before it and those after it are kept, so that a sweep is linear in N.
 */
final class SeparatedEulerLagrange implements FactorSolver {
    private final SeparatedProblem problem;
    /** The loads, then the terms. */
    private final List<Product> items = new ArrayList<>();

    private final int loads;
    private final Overlaps[] single;
    private final Overlaps[] after;
    private final Overlaps before;
    private final double[] stiffness;
    private final WeightedSolver[] solvers;
    private final double[] first;
    private final double[] second;
    private final double[] weights = {1, 0};
    private boolean started;

    /** For each item, the product of masses over some directions, and that with one mass replaced by the operator. */
    private static final class Overlaps {
        final double[] mass;
        final double[] operator;
        /** Both are divided by 2 to this power: a product of 199 overlaps with a random seed would underflow. */
        int exponent;

        Overlaps(int count) {
            mass = new double[count];
            operator = new double[count];
            clear();
        }

        void clear() {
            Arrays.fill(mass, 1);
            Arrays.fill(operator, 0);
            exponent = 0;
        }

        void setProduct(Overlaps x, Overlaps y) {
            for (int j = 0; j < mass.length; j++) {
                operator[j] = x.operator[j] * y.mass[j] + x.mass[j] * y.operator[j];
                mass[j] = x.mass[j] * y.mass[j];
            }
            double unit = Vectors.powerOfTwo(Math.max(Vectors.maxAbs(mass), Vectors.maxAbs(operator)));
            Vectors.scale(1 / unit, mass);
            Vectors.scale(1 / unit, operator);
            exponent = x.exponent + y.exponent + Math.getExponent(unit);
        }
    }

    SeparatedEulerLagrange(SeparatedProblem problem, List<Product> terms) {
        this.problem = problem;
        items.addAll(problem.loads());
        items.addAll(terms);
        loads = problem.loads().size();
        int order = problem.order();
        single = new Overlaps[order];
        after = new Overlaps[order];
        solvers = new WeightedSolver[order];
        Arrays.setAll(single, k -> new Overlaps(items.size()));
        Arrays.setAll(after, k -> new Overlaps(items.size()));
        Arrays.setAll(
                solvers,
                k -> new TridiagonalSolver(
                        List.of(problem.operator(k), problem.metric(k).mass())));
        before = new Overlaps(items.size());
        stiffness = new double[order];
        first = new double[problem.size(0)];
        second = new double[problem.size(0)];
    }

    @Override
    public double solve(int direction, double[][] factors) {
        if (direction == 0) {
            beginSweep(factors);
        }
        double[] x = factors[direction];
        assemble(direction, x);
        weights[1] -= stiffness[direction];
        solvers[direction].solve(weights, x);
        double length = problem.metric(direction).normalise(x);
        if (direction == factors.length - 1) {
            length = Math.scalb(length, before.exponent);
        }
        measure(direction, x);
        weights[1] += stiffness[direction];
        before.setProduct(before, single[direction]);
        return length;
    }

    private void beginSweep(double[][] factors) {
        for (int k = factors.length - 1; k > 0; k--) {
            if (!started) {
                measure(k, factors[k]);
            }
            after[k - 1].setProduct(after[k], single[k]);
        }
        started = true;
        before.clear();
        weights[1] = Arrays.stream(stiffness).sum();
    }

    private void measure(int direction, double[] factor) {
        problem.metric(direction).mass().apply(factor, first);
        problem.operator(direction).applyTransposed(factor, second);
        stiffness[direction] = Vectors.dot(second, factor);
        for (int j = 0; j < items.size(); j++) {
            double[] other = items.get(j).factors()[direction];
            single[direction].mass[j] = Vectors.dot(j < loads ? factor : first, other);
            single[direction].operator[j] = j < loads ? 0 : Vectors.dot(second, other);
        }
    }

    /** x = the residual tested against the factors of the other directions. */
    private void assemble(int direction, double[] x) {
        Overlaps rest = after[direction];
        Arrays.fill(first, 0);
        Arrays.fill(second, 0);
        for (int j = loads; j < items.size(); j++) {
            Product term = items.get(j);
            double mass = before.mass[j] * rest.mass[j];
            double operator = before.operator[j] * rest.mass[j] + before.mass[j] * rest.operator[j];
            Vectors.axpy(-term.amplitude() * mass, term.factors()[direction], first);
            Vectors.axpy(-term.amplitude() * operator, term.factors()[direction], second);
        }
        problem.operator(direction).apply(first, x);
        problem.metric(direction).mass().apply(second, first);
        Vectors.axpy(1, first, x);
        for (int j = 0; j < loads; j++) {
            Product load = items.get(j);
            Vectors.axpy(load.amplitude() * before.mass[j] * rest.mass[j], load.factors()[direction], x);
        }
    }
}
