package rankone.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.problem.FactorSolver;
import rankone.problem.Product;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedResidual;

/**
 * The {@link EulerLagrange} equations in N directions (remark 2). For 𝒜 = Σ_q ⊗ₗ A_ql, loads ⊗ₗ f_pl and earlier terms
 * ⊗ₗ t_jl, the factor xₖ solves
 *
 * <pre>
 *   Σ_q Π(xₗᵀA_ql xₗ) A_qk xₖ = Σ_p Π(xₗᵀf_pl) f_pk − Σ_j Σ_q Π(xₗᵀA_ql t_jl) A_qk t_jk
 * </pre>
 *
 * where Π runs over l ≠ k. The products over the directions before k and after k are kept, by the states of the
 * {@link KroneckerSum}, so that no sweep visits a direction more than twice.
 */
final class SeparatedEulerLagrange implements FactorSolver {
    private final KroneckerSum operator;
    private final List<Product> loads;
    private final List<Product> terms;
    private final List<WeightedSolver> solvers = new ArrayList<>();

    /** For each direction, the numbers xᵀA t, xᵀA x and xᵀf, with a row for each matrix A. */
    private final Overlaps[] single;

    /** For each direction, their products over those before it and over those after it, with a row for each state. */
    private final Overlaps[] before;

    private final Overlaps[] after;
    /** For each direction, the terms' factors as columns. Products with them then run along rows as long as the run. */
    private final Matrix[] columns;

    /** For each direction, two vectors of its size to work in. */
    private final double[][] sums;

    private final double[][] images;

    private final double[] amplitudes;
    private boolean started;

    private final class Overlaps {
        final double[][] withTerms;
        final double[] withItself;
        final double[] withLoads = new double[loads.size()];

        /**
         * The overlaps with terms and loads are divided by 2 to this power, since a product of 199 of them would
         * underflow.
         */
        int exponent;

        Overlaps(int rows) {
            withTerms = new double[rows][terms.size()];
            withItself = new double[rows];
        }

        void start(int state) {
            Arrays.fill(withTerms[state], 1);
            Arrays.fill(withLoads, 1);
            withItself[state] = 1;
        }

        /** Sets these products to the other's, multiplied by the overlaps of direction k. */
        void carry(Overlaps other, int k, boolean forwards) {
            Arrays.fill(withItself, 0);
            for (double[] row : withTerms) {
                Arrays.fill(row, 0);
            }
            for (KroneckerSum.Link link : operator.links(k)) {
                int from = forwards ? link.from() : link.to();
                int to = forwards ? link.to() : link.from();
                withItself[to] += link.coefficient() * other.withItself[from] * single[k].withItself[link.map()];
                addProduct(withTerms[to], link.coefficient(), other.withTerms[from], single[k].withTerms[link.map()]);
            }
            Arrays.setAll(withLoads, p -> other.withLoads[p] * single[k].withLoads[p]);
            exponent = other.exponent;
            // A few overlaps cannot leave the range of numbers, and finding the largest is a sixth of a sweep.
            if (k % 4 == 0) {
                rescale();
            }
        }

        private void rescale() {
            double largest = Vectors.maxAbs(withLoads);
            for (double[] row : withTerms) {
                largest = Math.max(largest, Vectors.maxAbs(row));
            }
            double unit = Vectors.powerOfTwo(largest);
            Vectors.scale(1 / unit, withLoads);
            for (double[] row : withTerms) {
                Vectors.scale(1 / unit, row);
            }
            exponent += Math.getExponent(unit);
        }
    }

    SeparatedEulerLagrange(SeparatedResidual residual) {
        operator = residual.problem().operator();
        loads = residual.problem().loads();
        terms = residual.terms();
        int order = residual.problem().order();
        columns = new Matrix[order];
        Arrays.setAll(
                columns,
                k -> terms.isEmpty() ? Matrix.zeros(residual.problem().size(k), 0) : Product.columns(terms, k));
        amplitudes = terms.stream().mapToDouble(Product::amplitude).toArray();
        sums = new double[order][];
        images = new double[order][];
        single = new Overlaps[order];
        before = new Overlaps[order];
        after = new Overlaps[order];
        for (int k = 0; k < order; k++) {
            solvers.add(WeightedSolver.of(operator.maps(k)));
            sums[k] = new double[columns[k].rows()];
            images[k] = new double[columns[k].rows()];
            single[k] = new Overlaps(operator.maps(k).size());
            before[k] = new Overlaps(operator.states(k));
            after[k] = new Overlaps(operator.states(k + 1));
        }
        before[0].start(KroneckerSum.BEFORE);
        after[order - 1].start(KroneckerSum.AFTER);
    }

    @Override
    public double solve(int k, double[][] factors) {
        for (int l = factors.length - 1; k == 0 && l > 0; l--) {
            if (!started) {
                measure(l, factors[l]);
            }
            after[l - 1].carry(after[l], l, false);
        }
        started = true;
        double[] x = factors[k];
        double[] weights = new double[operator.maps(k).size()];
        double[][] shares = new double[weights.length][terms.size()];
        for (KroneckerSum.Link link : operator.links(k)) {
            weights[link.map()] +=
                    link.coefficient() * before[k].withItself[link.from()] * after[k].withItself[link.to()];
            addProduct(
                    shares[link.map()],
                    link.coefficient(),
                    before[k].withTerms[link.from()],
                    after[k].withTerms[link.to()]);
        }
        setRightSide(k, shares, x);
        solvers.get(k).solve(weights, x);
        double length = operator.metrics().get(k).normalise(x);
        measure(k, x);
        if (k == factors.length - 1) {
            return Math.scalb(length, before[k].exponent);
        }
        before[k + 1].carry(before[k], k, true);
        return length;
    }

    /**
     * Sets x to the right-hand side of the equation for factor k. {@code shares} has, for each matrix of this
     * direction, the sum of the products Π that go with it.
     */
    private void setRightSide(int k, double[][] shares, double[] x) {
        Arrays.fill(x, 0);
        for (int m = 0; m < shares.length; m++) {
            for (int j = 0; j < amplitudes.length; j++) {
                shares[m][j] *= amplitudes[j];
            }
            columns[k].apply(shares[m], sums[k]);
            operator.maps(k).get(m).apply(sums[k], images[k]);
            Vectors.axpy(-1, images[k], x);
        }
        for (int p = 0; p < loads.size(); p++) {
            Vectors.axpy(
                    loads.get(p).amplitude() * before[k].withLoads[p] * after[k].withLoads[p],
                    loads.get(p).factors()[k],
                    x);
        }
    }

    private void measure(int k, double[] x) {
        double[] image = images[k];
        for (int m = 0; m < operator.maps(k).size(); m++) {
            operator.maps(k).get(m).applyTransposed(x, image);
            single[k].withItself[m] = Vectors.dot(image, x);
            columns[k].applyTransposed(image, single[k].withTerms[m]);
        }
        Arrays.setAll(single[k].withLoads, p -> Vectors.dot(x, loads.get(p).factors()[k]));
    }

    private static void addProduct(double[] sum, double coefficient, double[] x, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += coefficient * x[j] * y[j];
        }
    }
}
