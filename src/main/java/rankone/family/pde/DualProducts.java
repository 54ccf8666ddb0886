package rankone.family.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import rankone.Cancellation;
import rankone.elements.Mesh;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.plane.Eigenbasis;
import rankone.problem.separated.DualNorm;

/**
 * The H⁻¹ inner product of loads in N dimensions that are sums of products. Since 1/λ = ∫ exp(−tλ) dt, and the
 * exponential of a sum of eigenvalues is a product, each is a one-dimensional integral. With t = eᵘ the trapezoidal
 * rule is exact to round-off.
 */
final class DualProducts implements DualNorm {
    private static final double STEP = 0.25;

    /** The advection of a term, Σₖ plain₁⊗…⊗movedₖ⊗…⊗plain_N, in the sine basis. */
    private record Advected(double[][] plain, double[][] moved) {}

    private final double[] wind;
    private final Tridiagonal convection;
    private final Eigenbasis sines;
    private final double[] weights;
    /** exp(−tλ), with a row for each λ and a column for each t. */
    private final Matrix decay;

    private final List<Product> loads = new ArrayList<>();
    private final double unit;
    private final double rhsSquared;

    DualProducts(Mesh mesh, double[] wind, List<Product> rhs) {
        this.wind = wind;
        convection = mesh.convection(mesh.ones());
        sines = mesh.sines();
        int order = wind.length;
        double[] lambda = sines.values();
        double first = StrictMath.log(1e-16 / (order * lambda[lambda.length - 1]));
        double last = StrictMath.log(40 / (order * lambda[0]));
        double[] t = new double[(int) ((last - first) / STEP) + 2];
        Arrays.setAll(t, q -> StrictMath.exp(first + q * STEP));
        weights = Vectors.scaled(STEP, t);
        decay = Matrix.of(lambda.length, t.length, (m, q) -> StrictMath.exp(-t[q] * lambda[m]));
        unit = DualNorm.unitOf(rhs);
        IdentityHashMap<double[], double[]> tested = new IdentityHashMap<>();
        for (Product load : rhs) {
            double[][] factors = new double[order][];
            Arrays.setAll(factors, k -> tested.computeIfAbsent(load.factors()[k], sines::test));
            loads.add(new Product(load.amplitude() / unit, factors));
        }
        rhsSquared = Math.max(0, squareOfLoads());
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public double rhsSquared() {
        return rhsSquared;
    }

    /** With C the advection, 𝒜 = −Δ + C, and in H⁻¹ ⟨𝒜x, 𝒜y⟩ = (−Δx) : y + ⟨Cx, Cy⟩, since C is antisymmetric. */
    @Override
    public Gram start() {
        if (Vectors.maxAbs(wind) == 0) {
            return (term, energy) -> energy;
        }
        List<Advected> earlier = new ArrayList<>();
        return (term, energy) -> {
            Advected next = advect(term);
            earlier.add(next);
            double[] products = new double[earlier.size()];
            Arrays.setAll(products, i -> energy.withTerms()[i] + between(earlier.get(i), next));
            return new Row(products, energy.withRhs() + withRhs(next));
        };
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
                    multiply(product, known.computeIfAbsent(pair, both -> decayedProducts(both.get(0), both.get(1))));
                }
                sum += (p == q ? 1 : 2)
                        * loads.get(p).amplitude()
                        * loads.get(q).amplitude()
                        * total(product);
            }
        }
        return sum;
    }

    private Advected advect(Product term) {
        double[][] plain = new double[wind.length][];
        double[][] moved = new double[wind.length][];
        Arrays.setAll(plain, k -> sines.coordinates(term.factors()[k]));
        Arrays.setAll(moved, k -> sines.test(Vectors.scaled(wind[k], convection.times(term.factors()[k]))));
        return new Advected(plain, moved);
    }

    /** Returns ⟨f, x⟩, divided by the unit. */
    private double withRhs(Advected x) {
        double sum = 0;
        for (Product load : loads) {
            double[] none = weights.clone();
            double[] once = new double[weights.length];
            for (int k = 0; k < x.plain.length; k++) {
                double[] plain = decayedProducts(load.factors()[k], x.plain[k]);
                multiply(once, plain);
                addProduct(once, none, decayedProducts(load.factors()[k], x.moved[k]));
                multiply(none, plain);
            }
            sum += load.amplitude() * total(once);
        }
        return sum;
    }

    /** Returns ⟨x, y⟩. The four products track whether the moved factor of x, and that of y, has been used. */
    private double between(Advected x, Advected y) {
        Cancellation.check();
        double[] none = weights.clone();
        double[] left = new double[weights.length];
        double[] right = new double[weights.length];
        double[] both = new double[weights.length];
        for (int k = 0; k < x.plain.length; k++) {
            double[] plain = decayedProducts(x.plain[k], y.plain[k]);
            double[] movedX = decayedProducts(x.moved[k], y.plain[k]);
            double[] movedY = decayedProducts(x.plain[k], y.moved[k]);
            multiply(both, plain);
            addProduct(both, left, movedY);
            addProduct(both, right, movedX);
            addProduct(both, none, decayedProducts(x.moved[k], y.moved[k]));
            multiply(left, plain);
            addProduct(left, none, movedX);
            multiply(right, plain);
            addProduct(right, none, movedY);
            multiply(none, plain);
        }
        return total(both);
    }

    /** Returns Σₘ exp(−tλₘ) xₘ yₘ for each t. */
    private double[] decayedProducts(double[] x, double[] y) {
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
