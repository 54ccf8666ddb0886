package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;

/** The norm that is dual to the directions' own metrics, with ⟨x, y⟩ = xᵀ(⊗ Mₖ⁻¹)y. It serves any operator. */
final class MetricDual implements DualNorm {
    /** A load or 𝒜(term), as links and the vectors that they name, in Euclidean coordinates. */
    private record Chain(IntFunction<List<KroneckerSum.Link>> links, double[][][] vectors) {}

    /**
     * The products of one matrix with the terms' factors, as columns.
     *
     * @param rows the rows that are not zero, which for the stiffness of one block are few
     */
    private record Image(Matrix columns, BitSet rows) {
        /** The dot product of each of these columns with each of the other's. */
        Matrix dots(Image other) {
            BitSet shared = (BitSet) rows.clone();
            shared.and(other.rows);
            return columns.rowsAt(shared).transposedTimes(other.columns.rowsAt(shared));
        }
    }

    private final KroneckerSum operator;
    private final List<Product> loads;
    private final List<Chain> loadChains;
    private final double unit;
    private final double rhsSquared;

    MetricDual(KroneckerSum operator, List<Product> loads) {
        this.operator = operator;
        this.loads = loads;
        unit = DualNorm.unitOf(loads);
        List<KroneckerSum.Link> opening = List.of(new KroneckerSum.Link(KroneckerSum.BEFORE, KroneckerSum.AFTER, 0, 1));
        List<KroneckerSum.Link> onward = List.of(new KroneckerSum.Link(KroneckerSum.AFTER, KroneckerSum.AFTER, 0, 1));
        loadChains = loads.stream()
                .map(load -> chain(k -> k == 0 ? opening : onward, k -> Stream.of(load.factors()[k])))
                .toList();
        rhsSquared = Math.max(
                0,
                IntStream.range(0, loads.size())
                        .mapToDouble(p -> loads.get(p).amplitude() / unit * withRhs(loadChains.get(p)))
                        .sum());
    }

    private Chain chain(IntFunction<List<KroneckerSum.Link>> links, IntFunction<Stream<double[]>> vectors) {
        double[][][] all = new double[operator.metrics().size()][][];
        Arrays.setAll(
                all,
                k -> vectors.apply(k)
                        .map(operator.metrics().get(k)::loadToEuclidean)
                        .toArray(double[][]::new));
        return new Chain(links, all);
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public double rhsSquared() {
        return rhsSquared;
    }

    @Override
    public Gram start() {
        List<Chain> images = new ArrayList<>();
        return (term, energy) -> {
            Chain image = image(term);
            images.add(image);
            return new Row(
                    images.stream().mapToDouble(other -> inner(other, image)).toArray(), withRhs(image));
        };
    }

    /**
     * Follows two copies of the chain for all pairs of terms at once. One pair after the other, the blocks' refit would
     * take several times as long.
     */
    @Override
    public Table table(List<Product> terms, Table energy) {
        int count = terms.size();
        Map<List<Integer>, Matrix> sums =
                Map.of(List.of(KroneckerSum.BEFORE, KroneckerSum.BEFORE), Matrix.of(count, count, (i, j) -> 1));
        List<Map<Integer, Image>> allImages = IntStream.range(
                        0, operator.metrics().size())
                .mapToObj(k -> images(terms, k))
                .toList();
        for (int k = 0; k < allImages.size(); k++) {
            Map<Integer, Image> images = allImages.get(k);
            Map<List<Integer>, Matrix> dots = new HashMap<>();
            Map<List<Integer>, Matrix> next = new HashMap<>();
            for (KroneckerSum.Link a : operator.liveLinks(k)) {
                for (KroneckerSum.Link b : operator.liveLinks(k)) {
                    Matrix both = dots.computeIfAbsent(
                            List.of(a.map(), b.map()),
                            pair -> Objects.requireNonNull(images.get(a.map()))
                                    .dots(Objects.requireNonNull(images.get(b.map()))));
                    next.computeIfAbsent(List.of(a.to(), b.to()), absent -> Matrix.zeros(count, count))
                            .addEntrywise(
                                    a.coefficient() * b.coefficient(),
                                    Objects.requireNonNull(sums.get(List.of(a.from(), b.from()))),
                                    both);
                }
            }
            sums = next;
        }
        return new Table(
                Objects.requireNonNull(sums.get(List.of(KroneckerSum.AFTER, KroneckerSum.AFTER))),
                allWithRhs(allImages, count));
    }

    /**
     * For each matrix of a direction that is in use, its products with the terms' factors, in Euclidean coordinates.
     */
    private Map<Integer, Image> images(List<Product> terms, int direction) {
        Matrix factors = Product.columns(terms, direction);
        Map<Integer, Image> images = new HashMap<>();
        for (KroneckerSum.Link link : operator.liveLinks(direction)) {
            images.computeIfAbsent(link.map(), map -> {
                Matrix image = operator.maps(direction).get(map).times(factors);
                operator.metrics().get(direction).factor().forward(image);
                return new Image(image, image.rowsInUse());
            });
        }
        return images;
    }

    /** Returns ⟨F, 𝒜t⟩ for each term t, from the {@link #images} of each direction. */
    private double[] allWithRhs(List<Map<Integer, Image>> images, int count) {
        double[] total = new double[count];
        for (int p = 0; p < loads.size(); p++) {
            Cancellation.check();
            Map<Integer, Matrix> sums = Map.of(KroneckerSum.BEFORE, Matrix.of(1, count, (i, j) -> 1));
            for (int k = 0; k < images.size(); k++) {
                Matrix load = Matrix.ofRows(loadChains.get(p).vectors[k]);
                Map<Integer, Matrix> next = new HashMap<>();
                for (KroneckerSum.Link link : operator.liveLinks(k)) {
                    Matrix dots =
                            load.times(Objects.requireNonNull(images.get(k).get(link.map()))
                                    .columns());
                    next.computeIfAbsent(link.to(), absent -> Matrix.zeros(1, count))
                            .addEntrywise(link.coefficient(), Objects.requireNonNull(sums.get(link.from())), dots);
                }
                sums = next;
            }
            Vectors.axpy(
                    loads.get(p).amplitude() / unit,
                    Objects.requireNonNull(sums.get(KroneckerSum.AFTER)).row(0),
                    total);
        }
        return total;
    }

    private Chain image(Product term) {
        return chain(operator::links, k -> operator.maps(k).stream().map(map -> map.times(term.factors()[k])));
    }

    private double withRhs(Chain x) {
        return IntStream.range(0, loads.size())
                .mapToDouble(p -> loads.get(p).amplitude() / unit * inner(loadChains.get(p), x))
                .sum();
    }

    /** Returns the inner product of two chains. It follows both at once, with a sum for each pair of their states. */
    private double inner(Chain x, Chain y) {
        Cancellation.check();
        double[][] sums = {{1, 0}, {0, 0}};
        for (int k = 0; k < x.vectors.length; k++) {
            double[][] left = x.vectors[k];
            double[][] right = y.vectors[k];
            Matrix dots = Matrix.of(left.length, right.length, (i, j) -> Vectors.dot(left[i], right[j]));
            double[][] next = new double[operator.states(k + 1)][operator.states(k + 1)];
            for (KroneckerSum.Link a : x.links.apply(k)) {
                for (KroneckerSum.Link b : y.links.apply(k)) {
                    next[a.to()][b.to()] +=
                            a.coefficient() * b.coefficient() * sums[a.from()][b.from()] * dots.get(a.map(), b.map());
                }
            }
            sums = next;
        }
        return sums[KroneckerSum.AFTER][KroneckerSum.AFTER];
    }
}
