package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.plane.Eigenbasis;

/**
 * H⁻¹ inner products of separated loads. Since 1/λ = ∫ exp(−tλ) dt, and the exponential of a sum of eigenvalues is a
 * product, each is a one-dimensional integral. With t = eᵘ the trapezoidal rule is exact to round-off.
 */
final class DualProducts {
    private static final double STEP = 0.25;

    /** The advection of a term, Σₖ plain₁⊗…⊗movedₖ⊗…⊗plain_N, in the sine basis. */
    record Advected(double[][] plain, double[][] moved) {}

    private final Eigenbasis sines;
    private final double[] weights;
    /** exp(−tλ), with a row for each λ and a column for each t. */
    private final Matrix decay;

    private final List<Product> loads = new ArrayList<>();
    private final double unit;
    private final double rhsSquared;

    DualProducts(Eigenbasis sines, List<Product> rhs, int order) {
        this.sines = sines;
        double[] lambda = sines.values();
        double first = StrictMath.log(1e-16 / (order * lambda[lambda.length - 1]));
        double last = StrictMath.log(40 / (order * lambda[0]));
        double[] t = new double[(int) ((last - first) / STEP) + 2];
        Arrays.setAll(t, q -> StrictMath.exp(first + q * STEP));
        weights = Vectors.scaled(STEP, t);
        decay = Matrix.of(lambda.length, t.length, (m, q) -> StrictMath.exp(-t[q] * lambda[m]));
        unit = Vectors.powerOfTwo(rhs.stream()
                .mapToDouble(load -> Math.abs(load.amplitude()))
                .max()
                .orElse(0));
        IdentityHashMap<double[], double[]> tested = new IdentityHashMap<>();
        for (Product load : rhs) {
            double[][] factors = new double[order][];
            Arrays.setAll(factors, k -> tested.computeIfAbsent(load.factors()[k], sines::test));
            loads.add(new Product(load.amplitude() / unit, factors));
        }
        rhsSquared = Math.max(0, squareOfLoads());
    }

    /** The scale of f. Amplitudes are divided by it before they are squared. */
    double unit() {
        return unit;
    }

    /** ‖f‖², in units. */
    double rhsSquared() {
        return rhsSquared;
    }

    private double squareOfLoads() {
        // Sums such as sum(x^2) repeat a few functions in every direction.
        Map<List<double[]>, double[]> known = new HashMap<>();
        double sum = 0;
        for (int p = 0; p < loads.size(); p++) {
            Cancellation.check();
            if (known.size() > 10_000) {
                known.clear();
            }
            for (int q = 0; q <= p; q++) {
                double[] product = weights.clone();
                for (int k = 0; k < loads.get(p).factors().length; k++) {
                    List<double[]> pair =
                            List.of(loads.get(p).factors()[k], loads.get(q).factors()[k]);
                    multiply(product, known.computeIfAbsent(pair, both -> heat(both.get(0), both.get(1))));
                }
                sum += (p == q ? 1 : 2)
                        * loads.get(p).amplitude()
                        * loads.get(q).amplitude()
                        * total(product);
            }
        }
        return sum;
    }

    Advected advect(SeparatedProblem problem, Product term) {
        double[][] plain = new double[problem.order()][];
        double[][] moved = new double[problem.order()][];
        Arrays.setAll(plain, k -> sines.coordinates(term.factors()[k]));
        Arrays.setAll(moved, k -> sines.test(problem.advect(k, term.factors()[k])));
        return new Advected(plain, moved);
    }

    /** ⟨f, x⟩, in units. */
    double withRhs(Advected x) {
        double sum = 0;
        for (Product load : loads) {
            double[] none = weights.clone();
            double[] once = new double[weights.length];
            for (int k = 0; k < x.plain.length; k++) {
                double[] plain = heat(load.factors()[k], x.plain[k]);
                multiply(once, plain);
                addProduct(once, none, heat(load.factors()[k], x.moved[k]));
                multiply(none, plain);
            }
            sum += load.amplitude() * total(once);
        }
        return sum;
    }

    /** ⟨x, y⟩. The four products track whether the moved factor of x, and that of y, has been used. */
    double between(Advected x, Advected y) {
        double[] none = weights.clone();
        double[] left = new double[weights.length];
        double[] right = new double[weights.length];
        double[] both = new double[weights.length];
        for (int k = 0; k < x.plain.length; k++) {
            double[] plain = heat(x.plain[k], y.plain[k]);
            double[] movedX = heat(x.moved[k], y.plain[k]);
            double[] movedY = heat(x.plain[k], y.moved[k]);
            multiply(both, plain);
            addProduct(both, left, movedY);
            addProduct(both, right, movedX);
            addProduct(both, none, heat(x.moved[k], y.moved[k]));
            multiply(left, plain);
            addProduct(left, none, movedX);
            multiply(right, plain);
            addProduct(right, none, movedY);
            multiply(none, plain);
        }
        return total(both);
    }

    /** Σₘ exp(−tλₘ) xₘ yₘ for each t. */
    private double[] heat(double[] x, double[] y) {
        double[] products = x.clone();
        multiply(products, y);
        double[] out = new double[weights.length];
        decay.applyTransposed(products, out);
        return out;
    }

    private static void multiply(double[] x, double[] by) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= by[i];
        }
    }

    private static void addProduct(double[] sum, double[] x, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += x[i] * y[i];
        }
    }

    private static double total(double[] x) {
        return Arrays.stream(x).sum();
    }
}
