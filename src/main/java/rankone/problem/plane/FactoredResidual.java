package rankone.problem.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.Limits;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.linalg.spectral.SpectralNorm;
import rankone.problem.Norm;
import rankone.problem.Product;

/**
 * A residual that is held in factors, as Fₙ = P C Qᵀ. The orthonormal columns of P and Q span the factors of F and of
 * each 𝒜(term). A sweep then costs d times their number, and not d². The terms cancel F once, in the small core C. A
 * plain list of products would cancel anew in each sweep, with other round-off each time, and a late term could not
 * settle.
 *
 * <p>The core and the sums are kept in units of the scale of F, so that their squares stay in range.
 */
final class FactoredResidual implements PlaneResidual {
    private final PlaneProblem problem;
    private final Factored factored;
    private final Norm norm;
    private final Span[] spans = {new Span(), new Span()};
    private final List<Product> terms = new ArrayList<>();
    private final double unit;
    private final double operatorNorm;
    private final Matrix load;
    private final @Nullable DualSquare dual;
    private Matrix core;
    private double energy;

    /** The size of the largest term, in the Frobenius norm and in the problem's own. It stands for the size of U. */
    private double largest;

    private double largestInEnergy;

    /** ‖U‖² of the first {@code measured} terms. Few runs ask for it. */
    private double squareOfSum;

    private int measured;

    /**
     * The square of the dual norm. It follows each term by its change, and is found anew before that cancels too far.
     */
    private final class DualSquare {
        final FactoredDual products = new FactoredDual(factored.inverse(), spans);
        final double ofLoad = products.squared(load);

        /**
         * The share of its peak to which the square may fall before it is computed anew. On the finest meshes that
         * costs more than a whole run, so three correct digits are accepted there.
         */
        final double trusted = factored.isLaplacian() && problem.size(0) > 10_000 ? 1e-12 : 1e-8;

        double value = ofLoad;
        double peak = ofLoad;

        void move(double change) {
            value += change;
            peak = Math.max(peak, value);
        }

        double root() {
            if (!(value >= trusted * peak)) {
                value = products.squared(core);
                peak = value;
            }
            return Math.sqrt(Math.max(0, value));
        }
    }

    FactoredResidual(PlaneProblem problem, Factored factored, Norm norm) {
        this.problem = problem;
        this.factored = factored;
        this.norm = norm;
        LowRank f = factored.load();
        List<Product> products = IntStream.range(0, f.rank())
                .mapToObj(k -> Product.of(1, f.left().get(k), f.right().get(k)))
                .toList();
        unit = Vectors.powerOfTwo(
                products.stream().mapToDouble(FactoredResidual::size).max().orElse(0));
        operatorNorm = problem.operator().normBound();
        Matrix[] parts = coordinates(products, 0);
        load = parts[0].transposed().times(parts[1]);
        core = load;
        dual = norm == Norm.DUAL ? new DualSquare() : null;
    }

    private static double size(Product product) {
        return Math.abs(product.amplitude()) * Vectors.norm(product.r()) * Vectors.norm(product.s());
    }

    /**
     * Extends the spans by the factors of these products. Returns a matrix for each direction, with a row of
     * coordinates for each product.
     */
    private Matrix[] coordinates(List<Product> products, double noise) {
        Matrix[] all = new Matrix[2];
        for (int direction = 0; direction < 2; direction++) {
            double[][] rows = new double[products.size()][];
            // The shortest first. A second derivative is mostly in the span by then, by the equation that the factor
            // solves.
            int own = direction;
            for (int k : IntStream.range(0, rows.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            k -> Vectors.norm(products.get(k).factors()[own])))
                    .toList()) {
                Cancellation.check();
                Product product = products.get(k);
                rows[k] = spans[own].take(
                        product.factors()[own],
                        noise / Math.abs(product.amplitude()) / Vectors.norm(product.factors()[1 - own]));
            }
            all[own] = Matrix.of(
                    rows.length,
                    spans[own].size(),
                    (k, i) -> i >= rows[k].length
                            ? 0
                            : own == 0 ? products.get(k).amplitude() / unit * rows[k][i] : rows[k][i]);
        }
        return all;
    }

    @Override
    public PlaneProblem problem() {
        return problem;
    }

    @Override
    public Matrix values() {
        problem.requireFormed("The residual");
        return core.rows() == 0
                ? problem.sum(List.of())
                : spans[0].rows().transposed().times(core.scaled(unit).times(spans[1].rows()));
    }

    @Override
    public Contraction contraction() {
        return this::contract;
    }

    private void contract(int direction, double[] other, double[] out) {
        double[] along = spans[1 - direction].rows().times(other);
        double[] weights = new double[spans[direction].size()];
        if (direction == 0) {
            core.apply(along, weights);
        } else {
            core.applyTransposed(along, weights);
        }
        Vectors.scale(unit, weights);
        spans[direction].rows().applyTransposed(weights, out);
    }

    @Override
    public void add(Product term) {
        // The arrays of a fine mesh waste up to a third of the collector's regions.
        Limits.checkHeap(
                12.0 * problem.size(0) * (2 * terms.size() + spans[0].size() + spans[1].size()),
                "Keeping more than " + terms.size() + " terms");
        double amplitude = term.amplitude() / unit;
        double fall = amplitude * (work(term) / unit - amplitude * problem.couple(term, term) / 2);
        terms.add(term);
        energy -= fall;
        largest = Math.max(largest, size(term));
        largestInEnergy = Math.max(largestInEnergy, problem.norm(term));
        Matrix[] parts = coordinates(
                problem.operator().apply(term.withAmplitude(-term.amplitude())), Vectors.EPS * operatorNorm * largest);
        Matrix before = core.padded(spans[0].size(), spans[1].size());
        if (dual != null) {
            dual.move(factored.isLaplacian() ? -2 * fall : dual.products.change(before, parts[0], parts[1]));
        }
        core = before.plus(1, parts[0].transposed().times(parts[1]));
    }

    @Override
    public void reset(List<Product> approximation) {
        terms.clear();
        core = load.padded(spans[0].size(), spans[1].size());
        energy = 0;
        squareOfSum = 0;
        measured = 0;
        if (dual != null) {
            dual.move(dual.ofLoad - dual.value);
        }
        approximation.forEach(this::add);
    }

    /** The spans keep the factors of every earlier sum. */
    @Override
    public boolean dependsOnEarlierSums() {
        return true;
    }

    @Override
    public double work(Product test) {
        return unit * core.form(spans[0].rows().times(test.r()), spans[1].rows().times(test.s()));
    }

    @Override
    public double norm() {
        return unit * (dual != null ? dual.root() : norm == Norm.SPECTRAL ? SpectralNorm.of(core) : core.norm());
    }

    @Override
    public double energy() {
        return unit * energy * unit;
    }

    @Override
    public double approximationNorm() {
        for (; measured < terms.size(); measured++) {
            Product last = terms.get(measured);
            for (int k = 0; k <= measured; k++) {
                Product other = terms.get(k);
                squareOfSum += last.amplitude()
                        / unit
                        * other.amplitude()
                        / unit
                        * (problem.inner(last, other) + (k < measured ? problem.inner(other, last) : 0));
            }
        }
        return unit * Math.sqrt(Math.max(0, squareOfSum));
    }

    /** The bound grows with d, because rounding the nodal values of U changes its slope by d times as much. */
    @Override
    public boolean isRoundOff(Product term) {
        return problem.norm(term) <= 10 * Vectors.EPS * problem.size(0) * largestInEnergy;
    }

    @Override
    public boolean isRoundOff() {
        return unit * core.norm()
                <= 100 * Vectors.EPS * Math.sqrt(core.rows()) * (unit * load.norm() + operatorNorm * largest);
    }
}
