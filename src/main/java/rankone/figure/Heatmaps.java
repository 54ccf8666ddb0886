package rankone.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Limits;
import rankone.analysis.Reference;
import rankone.experiment.view.ViewSettings;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Domain;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.problem.Coordinate;
import rankone.problem.Problem;
import rankone.problem.Product;

/** Draws matrices, functions on a rectangle, and slices through more dimensions as heatmaps. */
public final class Heatmaps {
    /** The nodes at which a function is drawn, on a mesh whose grid is never formed. */
    public static final int SAMPLES = 511;

    private static final double MOST_STRETCH = 4;

    private static final int THUMBNAIL = 128;

    private final FigureInput input;
    private final Problem problem;
    private final List<Coordinate> coordinates;
    private final int[] directions;
    private final Optional<double[]> weights;
    private final @Nullable CustomDrawing customDrawing;

    public Heatmaps(FigureInput input) {
        this(input, input.customDrawing().orElse(null));
    }

    /** Makes heatmaps that show a problem's own numbers, even if its family draws its functions in another way. */
    public static Heatmaps plain(FigureInput input) {
        return new Heatmaps(input, null);
    }

    private Heatmaps(FigureInput input, @Nullable CustomDrawing customDrawing) {
        this.input = input;
        this.customDrawing = customDrawing;
        this.problem = input.problem();
        this.coordinates = input.coordinates();
        weights = input.result().prepared().built().pictureWeights();
        this.directions = isSlice() ? input.view().slice(problem.order()) : new int[] {0, 1};
        List<Integer> wanted = input.view().get(ViewSettings.SLICE);
        if (isSlice() && !wanted.equals(List.of(directions[0] + 1, directions[1] + 1))) {
            throw new Unavailable(
                    "A slice needs two different directions from 1 to " + problem.order() + ", such as 1,2.");
        }
    }

    /** Returns a product of two factors: the product itself, or its slice. */
    public Product flatten(Product product) {
        double amplitude = product.amplitude();
        for (int k = 0; k < problem.order(); k++) {
            if (k != directions[0] && k != directions[1]) {
                amplitude *= weights.isPresent()
                        ? Vectors.dot(weights.get(), product.factors()[k])
                        : coordinate(k)
                                .interpolate(product.factors()[k], input.view().coordinate(k));
            }
        }
        double[] r = product.factors()[directions[0]];
        double[] s = product.factors()[directions[1]];
        return isSampled()
                ? Product.of(amplitude, sampled(coordinate(directions[0]), r), sampled(coordinate(directions[1]), s))
                : Product.of(amplitude, r, s);
    }

    /** Whether the pictures cut through more directions than they show. */
    public boolean isSlice() {
        return problem.order() > 2 && customDrawing == null && weights.isEmpty();
    }

    private boolean isSampled() {
        return customDrawing == null && weights.isEmpty() && !problem.isFormed() && problem.size(0) > Limits.PDE_SIZE;
    }

    /** Samples nodal values on no more nodes than a picture can show. */
    public static double[] sampled(Coordinate coordinate, double[] nodal) {
        return nodal.length <= Limits.PDE_SIZE ? nodal : coordinate.resampled(nodal, SAMPLES);
    }

    /** A direction of the problem. For one that has no nodes, the entries of a factor are spread over the unit interval. */
    private Coordinate coordinate(int direction) {
        return direction >= coordinates.size() ? Domain.UNIT.x() : coordinates.get(direction);
    }

    /** The rectangle that is shown, with the zeros that a term has on its fixed sides. */
    public Domain domain() {
        return customDrawing != null
                ? customDrawing.domain()
                : Domain.of(coordinate(directions[0]), coordinate(directions[1]));
    }

    /** The indices, from 1, at which a curve of this length is drawn: all, unless it is longer than any matrix. */
    public static IntStream indices(int length) {
        return length <= Limits.SIDE
                ? IntStream.rangeClosed(1, length)
                : IntStream.range(0, SAMPLES).map(k -> 1 + k * (length - 1) / (SAMPLES - 1));
    }

    public Matrix sum(List<Product> products) {
        return customDrawing != null
                ? customDrawing.of(products)
                : Product.sum(
                        products.stream().map(this::flatten).toList(),
                        isSampled() ? SAMPLES : problem.size(directions[0]),
                        isSampled() ? SAMPLES : problem.size(directions[1]));
    }

    /** The picture of a term, or of a difference of two solutions. */
    public Layer.Heatmap layer(String name, Matrix values, ColourScale colours) {
        return new Layer.Heatmap(name, values, customDrawing != null || !coordinates.isEmpty(), colours, domain());
    }

    /** The picture of a solution or of its approximation, which takes the problem's given values on its sides. */
    public Layer.Heatmap solution(String name, Matrix values, ColourScale colours) {
        DoubleBinaryOperator sides = input.result().prepared().built().sideValues();
        if (sides.equals(Coordinate.ZERO_ON_SIDES)) {
            return layer(name, values, colours);
        }
        // The hottest place may lie on a side, so the colours must reach that far.
        Matrix onSides = domain().withSides(sides).withSidesOf(Matrix.zeros(values.rows(), values.columns()));
        Matrix ends = values.maxAbs() == 0 ? onSides : Matrix.ofRows(new double[] {colours.low(), colours.high()});
        return layer(name, values, ColourScale.of(false, onSides, ends)).withSides(sides);
    }

    /** Sets up the axes, with the heatmap in this share of each, and adds it. */
    public PlotBuilder draw(PlotBuilder plot, Layer.Heatmap map, double share) {
        if (isSlice()) {
            plot.note("This is one slice through the " + problem.order() + " dimensions.");
        }
        if (weights.isPresent()) {
            plot.note("Two of the " + problem.order()
                    + " directions are drawn. The rest are summed so that G looks like F.");
        }
        if (map.field()) {
            Domain domain = map.domain();
            return plot.x(axis(domain.x(), share))
                    .y(axis(domain.y(), share))
                    .aspect(domain.aspect())
                    .note(domain.isStretched() ? "The rectangle is too slender to draw to scale." : "")
                    .add(map);
        }
        return matrix(plot, map, "row i", "column j", share);
    }

    private static Axis axis(Coordinate along, double share) {
        return Axis.of(along.name(), Axis.Scale.LINEAR, along.from(), along.from() + along.length() / share)
                .ticksWithin(along.from(), along.to());
    }

    public static PlotBuilder matrix(PlotBuilder plot, Layer.Heatmap map, String down, String across, double share) {
        int rows = map.values().rows();
        int columns = map.values().columns();
        // Cells are square, unless that would leave a sliver.
        double aspect = Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, (double) columns / rows));
        return plot.x(Axis.of(across, Axis.Scale.INDEX, 0.5, 0.5 + columns / share)
                        .ticksWithin(1, columns))
                .y(Axis.of(down, Axis.Scale.INDEX, rows + 0.5, rows + 0.5 - rows / share)
                        .ticksWithin(1, rows))
                .aspect(aspect)
                .add(map);
    }

    /** A picture of a product that is no larger than a tile needs. Without colours it gets its own. */
    public Layer.Heatmap small(Product product, @Nullable ColourScale colours) {
        Product flat = flatten(product);
        double[] r = thin(flat.r());
        double[] s = thin(flat.s());
        Matrix values = customDrawing != null
                ? customDrawing.of(List.of(product))
                : Product.sum(List.of(Product.of(flat.amplitude(), r, s)), r.length, s.length);
        return layer(
                "",
                values,
                colours != null ? colours : ColourScale.of(false, values).centred());
    }

    /** The width of a picture over its height. */
    public double stretch() {
        return customDrawing != null || !coordinates.isEmpty()
                ? domain().aspect()
                : (double) problem.size(directions[1]) / problem.size(directions[0]);
    }

    /** Shortens a factor for a thumbnail. It keeps the largest entry of each stretch, so that a spike is not lost. */
    private static double[] thin(double[] factor) {
        double[] thinned = new double[Math.min(THUMBNAIL, factor.length)];
        for (int i = 0; i < factor.length; i++) {
            int k = i * thinned.length / factor.length;
            thinned[k] = Math.abs(factor[i]) > Math.abs(thinned[k]) ? factor[i] : thinned[k];
        }
        return thinned;
    }

    /** A row of a table for each cell of a matrix: its indices from 1, and then these values. */
    public static Stream<List<Object>> cells(Matrix like, BiFunction<Integer, Integer, List<Object>> values) {
        return IntStream.range(0, like.rows() * like.columns()).mapToObj(k -> {
            int i = k / like.columns();
            int j = k % like.columns();
            return Stream.concat(Stream.of(i + 1, j + 1), values.apply(i, j).stream())
                    .toList();
        });
    }

    /** The largest entry of a product's picture. */
    public double height(Product product) {
        Product flat = flatten(product);
        return customDrawing != null
                ? sum(List.of(product)).maxAbs()
                : Math.abs(flat.amplitude()) * Vectors.maxAbs(flat.r()) * Vectors.maxAbs(flat.s());
    }

    /** The picture of the exact solution, if that is known. */
    public Optional<Matrix> exact() {
        try {
            return customDrawing != null
                    ? Optional.of(customDrawing.exact())
                    : Optional.ofNullable(input.result().reference()).map(Reference::solution);
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }
}
