package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.Lazy;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

/**
 * The singular triplets of the exact solution, G = Σ σₖ uₖ⊗vₖ, orthonormal in the problem's own inner products. In more
 * dimensions they are those of G = Σ σₖ uₖ⊗vₖ⊗…⊗vₖ. Indices count from 0.
 */
public final class Triplets {
    private static final double EQUAL = 1e-8;

    private final Metric left;
    private final Metric right;
    private final int order;
    private final Svd svd;

    /**
     * The vₖ as rows. On a fine mesh the SVD has only the leading ones, and any orthonormal vectors serve for the rest.
     */
    private final Lazy<Matrix> seedBasis = new Lazy<>(this::completeRightVectors);

    private final double[] norms;
    private final List<Cluster> clusters = new ArrayList<>();

    /** The triplets from {@code first} on whose σ are equal, so that only their span is defined. */
    record Cluster(int first, int size) {
        double cosine(double[] r, double[] s) {
            double sum = 0;
            for (int k = first; k < first + size; k++) {
                sum += r[k] * s[k];
            }
            return sum;
        }
    }

    /** The triplets of a problem's solution. */
    static Triplets of(PlaneProblem problem, Matrix solution) {
        Matrix half = problem.metric(0).root().times(solution);
        Matrix whole = Matrix.ofRows(IntStream.range(0, half.rows())
                .mapToObj(i -> problem.metric(1).root().times(half.row(i)))
                .toArray(double[][]::new));
        return new Triplets(
                problem.metric(0),
                problem.metric(1),
                2,
                problem.factored() == null ? Svd.of(whole) : Svd.leading(whole),
                problem::norm);
    }

    /** The triplets of a matrix, with each vₖ repeated until they have this many factors. */
    public static Triplets repeated(Matrix matrix, int order) {
        return new Triplets(
                Metric.euclidean(matrix.rows()),
                Metric.euclidean(matrix.columns()),
                order,
                Svd.of(matrix),
                Product::amplitude);
    }

    private Triplets(Metric left, Metric right, int order, Svd svd, ToDoubleFunction<Product> norm) {
        this.left = left;
        this.right = right;
        this.order = order;
        this.svd = svd;
        double[] sigma = svd.values();
        double roundOff = 10 * Math.max(left.size(), right.size()) * Vectors.EPS * sigma[0];
        norms = new double
                [(int) Arrays.stream(sigma).filter(value -> value > roundOff).count()];
        for (int k = 0; k < norms.length; k++) {
            Cancellation.check();
            norms[k] = norm.applyAsDouble(product(k));
        }
        for (int first = 0, end = 1; first < norms.length; first = end++) {
            // With three factors or more, triplets of equal σ are still defined one by one.
            while (order == 2 && end < norms.length && sigma[end - 1] - sigma[end] <= EQUAL * sigma[end - 1]) {
                end++;
            }
            clusters.add(new Cluster(first, end - first));
        }
    }

    private Matrix completeRightVectors() {
        Matrix known = svd.right();
        if (known.rows() == directions()) {
            return known;
        }
        Matrix rest = svd.rightComplement();
        return Matrix.ofRows(IntStream.range(0, directions())
                .mapToObj(k -> k < known.rows() ? known.row(k) : rest.row(k - known.rows()))
                .toArray(double[][]::new));
    }

    /** The number of σ above round-off. */
    public int count() {
        return norms.length;
    }

    /** The number of triplets that were computed. On a fine mesh it leaves out most of those whose σ is round-off. */
    public int computed() {
        return svd.values().length;
    }

    /** The number of vₖ, those of σ at round-off included. */
    public int directions() {
        return Math.min(left.size(), right.size());
    }

    public double sigma(int k) {
        return svd.values()[k];
    }

    /** The norm of triplet k, ‖σₖ uₖ⊗vₖ‖_𝒜. */
    double norm(int k) {
        return norms[k];
    }

    public double[] u(int k) {
        return left.fromEuclidean(svd.left().row(k));
    }

    public double[] v(int k) {
        return right.fromEuclidean(svd.right().row(k));
    }

    /** Triplet k, with its σ as the amplitude. */
    public Product product(int k) {
        double[][] factors = new double[order][];
        Arrays.fill(factors, v(k));
        factors[0] = u(k);
        return new Product(sigma(k), factors);
    }

    /**
     * How strongly a seed that starts every direction draws the sweeps to triplet k, if it has this component along vₖ. It
     * is σₖ|cₖ|^(N−2). Each solve only multiplies the components by powers of these numbers, so the largest wins.
     */
    public double pull(int k, double component) {
        return sigma(k) * Math.pow(Math.abs(component), order - 2);
    }

    List<Cluster> clusters() {
        return clusters;
    }

    /** The components of r along the uₖ. */
    double[] alongU(double[] r) {
        return svd.left().times(left.root().times(r));
    }

    /** The components of a seed along all the vₖ, as {@link #combine} takes them. */
    public double[] components(double[] seed) {
        return seedBasis.get().times(right.root().times(seed));
    }

    /** The components of s along the vₖ whose σ was computed. */
    public double[] alongV(double[] s) {
        return svd.right().times(right.root().times(s));
    }

    /** For each k, the product of the components along vₖ of all a term's factors but the first. */
    double[] alongV(Product term) {
        double[] product = alongV(term.s());
        for (int direction = 2; direction < order; direction++) {
            double[] components = alongV(term.factors()[direction]);
            Arrays.setAll(product, k -> product[k] * components[k]);
        }
        return product;
    }

    /** Returns the vector that has these components along the vₖ. */
    public double[] combine(double[] components) {
        double[] sum = new double[right.size()];
        seedBasis.get().applyTransposed(Arrays.copyOf(components, directions()), sum);
        return right.fromEuclidean(sum);
    }

    /** The triplet that a term reproduces, or the first of its cluster; −1 if none. */
    public int match(Product term) {
        double[] r = alongU(term.r());
        double[] s = alongV(term);
        for (Cluster cluster : clusters) {
            if (cluster.cosine(r, s) > 0.99 && Math.abs(term.amplitude() / sigma(cluster.first) - 1) < 0.1) {
                return cluster.first;
            }
        }
        return -1;
    }

    /** The triplet, or the first of the cluster, along which a term has most of its weight. */
    public int nearest(Product term) {
        double[] r = alongU(term.r());
        double[] s = alongV(term);
        return clusters.stream()
                .max(Comparator.comparingDouble(cluster -> cluster.cosine(r, s)))
                .map(Cluster::first)
                .orElse(-1);
    }

    /** Whether σₖ is equal to the σ before it. */
    public boolean equalsAnEarlierOne(int k) {
        return clusters.stream().noneMatch(cluster -> cluster.first == k);
    }

    /** The number of triplets in the cluster that starts at k. */
    int multiplicity(int k) {
        return clusters.stream()
                .filter(cluster -> cluster.first == k)
                .mapToInt(Cluster::size)
                .sum();
    }
}
