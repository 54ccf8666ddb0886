package rankone.problem.separated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import rankone.linalg.Matrix;
import rankone.linalg.Support;
import rankone.problem.Product;

/**
 * The Gram matrices of n products in N directions. For a direction k and each of its matrices A, that is XᵀA X, where
 * the columns of X are the factors. Their entrywise products along the chain of the {@link KroneckerSum} couple the
 * products.
 */
public final class Grams {
    private final KroneckerSum operator;
    private final int count;

    /** For each direction, the Gram matrix of each of its matrices that is in use. */
    private final List<Map<Integer, Matrix>> single = new ArrayList<>();

    public Grams(KroneckerSum operator, List<Product> products) {
        this.operator = operator;
        count = products.size();
        for (int k = 0; k < operator.metrics().size(); k++) {
            single.add(of(k, Product.columns(products, k)));
        }
    }

    /** Takes note that the factors of one direction are now these columns. */
    public void update(int direction, Matrix factors) {
        single.set(direction, of(direction, factors));
    }

    private Map<Integer, Matrix> of(int direction, Matrix factors) {
        Map<Integer, Matrix> grams = new HashMap<>();
        for (KroneckerSum.Link link : operator.liveLinks(direction)) {
            grams.computeIfAbsent(link.map(), map -> {
                Support support = operator.maps(direction).get(map).support();
                return support.rowsOf(factors).transposedTimes(support.times(factors));
            });
        }
        return grams;
    }

    /** The product over no directions, at one end of the chain. Products are kept by the state in which they end. */
    public Map<Integer, Matrix> start(int state) {
        return Map.of(state, Matrix.of(count, count, (i, j) -> 1));
    }

    /** Extends the products over the directions before k, or over those after it, by direction k. */
    public Map<Integer, Matrix> carry(Map<Integer, Matrix> products, int k, boolean forwards) {
        Map<Integer, Matrix> next = new HashMap<>();
        for (KroneckerSum.Link link : operator.liveLinks(k)) {
            add(
                    next,
                    forwards ? link.to() : link.from(),
                    link.coefficient(),
                    at(products, forwards ? link.from() : link.to()),
                    at(single.get(k), link.map()));
        }
        return next;
    }

    /**
     * For each matrix of direction k that is in use, the sum of the products over all other directions that go with it.
     */
    public Map<Integer, Matrix> around(Map<Integer, Matrix> before, int k, Map<Integer, Matrix> after) {
        Map<Integer, Matrix> couplings = new TreeMap<>();
        for (KroneckerSum.Link link : operator.liveLinks(k)) {
            add(couplings, link.map(), link.coefficient(), at(before, link.from()), at(after, link.to()));
        }
        return couplings;
    }

    /** The matrix of 𝒜tᵢ : tⱼ, without the amplitudes. */
    public Matrix whole() {
        Map<Integer, Matrix> products = start(KroneckerSum.BEFORE);
        for (int k = 0; k < single.size(); k++) {
            products = carry(products, k, true);
        }
        return at(products, KroneckerSum.AFTER);
    }

    private void add(Map<Integer, Matrix> sums, int key, double coefficient, Matrix a, Matrix b) {
        sums.computeIfAbsent(key, absent -> Matrix.zeros(count, count)).addEntrywise(coefficient, a, b);
    }

    private static Matrix at(Map<Integer, Matrix> matrices, int key) {
        return Objects.requireNonNull(matrices.get(key));
    }
}
