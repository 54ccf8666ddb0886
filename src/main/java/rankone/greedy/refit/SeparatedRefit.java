package rankone.greedy.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.separated.DualNorm;
import rankone.problem.separated.Grams;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;

/**
 * The refit in N directions. A pass goes from the last direction to the first. It keeps the products over the
 * directions before and after the present one, and so costs O(N).
 */
final class SeparatedRefit implements Refit {
    private final SeparatedProblem problem;
    private final KroneckerSum operator;
    private final List<FactorsEquation> equations = new ArrayList<>();

    /** For each direction, the factors of the loads as columns. */
    private final List<Matrix> loads = new ArrayList<>();

    SeparatedRefit(SeparatedProblem problem) {
        this.problem = problem;
        operator = problem.operator();
        for (int k = 0; k < problem.order(); k++) {
            equations.add(new FactorsEquation(
                    operator.liveLinks(k).stream()
                            .map(KroneckerSum.Link::map)
                            .distinct()
                            .sorted()
                            .map(operator.maps(k)::get)
                            .toList(),
                    false));
            if (!problem.loads().isEmpty()) {
                loads.add(Product.columns(problem.loads(), k));
            }
        }
    }

    @Override
    public List<Product> improve(List<Product> sum, int passes, double negligible) {
        Fit fit = new Fit(sum);
        for (int pass = 0; pass < passes; pass++) {
            if (Math.sqrt(2 * fit.pass()) * fit.unit < negligible) {
                break;
            }
        }
        // Terms that have grown to cancel one another lose digits. The new sum is taken only if its gain is more than
        // those.
        return fit.fall > fit.roundOff() ? fit.products() : sum;
    }

    /**
     * One sum while it is being refitted. Amplitudes and energies are in units of the largest amplitude at the start.
     */
    private final class Fit {
        final double unit;
        final double[] amplitudes;
        final List<Matrix> factors = new ArrayList<>();
        final Grams grams;

        /** For each direction, the products of the loads' factors with the terms' factors. */
        final List<Matrix> withLoads = new ArrayList<>();

        double fall;

        Fit(List<Product> sum) {
            unit = DualNorm.unitOf(sum);
            amplitudes = sum.stream()
                    .mapToDouble(product -> product.amplitude() / unit)
                    .toArray();
            grams = new Grams(operator, sum);
            for (int k = 0; k < problem.order(); k++) {
                factors.add(Product.columns(sum, k));
                withLoads.add(loads.get(k).transposedTimes(factors.get(k)));
            }
        }

        /** Makes one pass, and returns how far it has lowered the energy. */
        double pass() {
            int last = problem.order() - 1;
            int count = amplitudes.length;
            List<Map<Integer, Matrix>> before = new ArrayList<>(List.of(grams.start(KroneckerSum.BEFORE)));
            List<Matrix> loadsBefore = new ArrayList<>(List.of(Matrix.of(
                    problem.loads().size(),
                    count,
                    (p, j) -> problem.loads().get(p).amplitude() / unit)));
            for (int k = 0; k < last; k++) {
                before.add(grams.carry(before.get(k), k, true));
                loadsBefore.add(entrywise(loadsBefore.get(k), withLoads.get(k)));
            }
            Map<Integer, Matrix> after = grams.start(KroneckerSum.AFTER);
            Matrix loadsAfter = Matrix.of(problem.loads().size(), count, (p, j) -> 1);
            double earlier = fall;
            for (int k = last; k >= 0; k--) {
                solve(
                        k,
                        List.copyOf(grams.around(before.get(k), k, after).values()),
                        loads.get(k).times(entrywise(loadsBefore.get(k), loadsAfter)));
                after = grams.carry(after, k, false);
                loadsAfter = entrywise(loadsAfter, withLoads.get(k));
            }
            return fall - earlier;
        }

        /**
         * Solves for the factors of direction k, scales them to length one, and moves their lengths into the
         * amplitudes.
         */
        void solve(int k, List<Matrix> couplings, Matrix load) {
            Matrix old = factors.get(k);
            FactorsEquation.Solution solution = equations
                    .get(k)
                    .solve(
                            couplings,
                            load,
                            Matrix.of(old.rows(), old.columns(), (i, j) -> old.get(i, j) * amplitudes[j]));
            fall += solution.fall();
            Matrix rows = solution.factors().transposed();
            for (int j = 0; j < amplitudes.length; j++) {
                amplitudes[j] = problem.metric(k).normalise(rows.row(j));
                if (amplitudes[j] == 0) {
                    System.arraycopy(old.column(j), 0, rows.row(j), 0, old.rows());
                }
            }
            factors.set(k, rows.transposed());
            grams.update(k, factors.get(k));
            withLoads.set(k, loads.get(k).transposedTimes(factors.get(k)));
        }

        /** The round-off in the energy of the present sum. */
        double roundOff() {
            Matrix couplings = grams.whole();
            double sizes = IntStream.range(0, amplitudes.length)
                    .mapToDouble(j -> Math.abs(amplitudes[j]) * Math.sqrt(couplings.get(j, j)))
                    .sum();
            return 10 * Vectors.EPS * sizes * sizes;
        }

        List<Product> products() {
            return IntStream.range(0, amplitudes.length)
                    .mapToObj(j -> new Product(
                            unit * amplitudes[j],
                            factors.stream().map(columns -> columns.column(j)).toArray(double[][]::new)))
                    .toList();
        }
    }

    private static Matrix entrywise(Matrix a, Matrix b) {
        Matrix product = Matrix.zeros(a.rows(), a.columns());
        product.addEntrywise(1, a, b);
        return product;
    }
}
