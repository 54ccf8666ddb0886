package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.Lazy;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

/**
 * The singular triplets of the exact solution, G = Σ σₖ uₖ⊗vₖ, orthonormal in the problem's own inner products. Indices
 * count from 0.
 */
public final class Triplets {
    private static final double EQUAL = 1e-8;

    private final PlaneProblem problem;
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

    Triplets(PlaneProblem problem, Matrix solution) {
        this.problem = problem;
        Matrix half = problem.metric(0).root().times(solution);
        Matrix whole = Matrix.ofRows(IntStream.range(0, half.rows())
                .mapToObj(i -> problem.metric(1).root().times(half.row(i)))
                .toArray(double[][]::new));
        svd = problem.factored() == null ? Svd.of(whole) : Svd.leading(whole);
        double[] sigma = svd.values();
        double roundOff = 10 * Math.max(solution.rows(), solution.columns()) * Vectors.EPS * sigma[0];
        norms = new double
                [(int) Arrays.stream(sigma).filter(value -> value > roundOff).count()];
        for (int k = 0; k < norms.length; k++) {
            Cancellation.check();
            norms[k] = problem.norm(Product.of(sigma[k], u(k), v(k)));
        }
        for (int first = 0, end = 1; first < norms.length; first = end++) {
            while (end < norms.length && sigma[end - 1] - sigma[end] <= EQUAL * sigma[end - 1]) {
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
        return Math.min(problem.size(0), problem.size(1));
    }

    public double sigma(int k) {
        return svd.values()[k];
    }

    /** The norm of triplet k, ‖σₖ uₖ⊗vₖ‖_𝒜. */
    double norm(int k) {
        return norms[k];
    }

    public double[] u(int k) {
        return problem.metric(0).fromEuclidean(svd.left().row(k));
    }

    public double[] v(int k) {
        return problem.metric(1).fromEuclidean(svd.right().row(k));
    }

    List<Cluster> clusters() {
        return clusters;
    }

    /** The components of r along the uₖ. */
    double[] alongU(double[] r) {
        return svd.left().times(problem.metric(0).root().times(r));
    }

    /** The components of a seed along all the vₖ, as {@link #combine} takes them. */
    public double[] components(double[] seed) {
        return seedBasis.get().times(problem.metric(1).root().times(seed));
    }

    /** The components of s along the vₖ whose σ was computed. */
    public double[] alongV(double[] s) {
        return svd.right().times(problem.metric(1).root().times(s));
    }

    /** Returns the vector that has these components along the vₖ. */
    public double[] combine(double[] components) {
        double[] sum = new double[problem.size(1)];
        seedBasis.get().applyTransposed(Arrays.copyOf(components, directions()), sum);
        return problem.metric(1).fromEuclidean(sum);
    }

    /** The triplet that a term reproduces, or the first of its cluster; −1 if none. */
    public int match(Product term) {
        double[] r = alongU(term.r());
        double[] s = alongV(term.s());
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
        double[] s = alongV(term.s());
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
