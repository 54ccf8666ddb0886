package rankone.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Matrix;
import rankone.problem.Product;

/** Something drawn on a plot's axes. A {@code name} heads its column in a CSV file. */
public sealed interface Layer {
    /** Its entries in the legend. */
    default List<Style> styles() {
        return this instanceof Styled one ? List.of(one.style()) : List.of();
    }

    /** A layer in one style. */
    sealed interface Styled extends Layer {
        Style style();
    }

    default Optional<ColourScale> colourBar() {
        return Optional.empty();
    }

    /** A rectangle in the plot's coordinates, from the edge of the first cell to that of the last. */
    record Extent(double left, double right, double bottom, double top) {}

    /** Points, in order. Those that have no place on the axes break the line. Without a name it is only a guide. */
    record Series(String name, Style style, double[] x, double[] y) implements Styled {}

    /** A line across the plot at one value. */
    record Rule(String name, Style style, boolean vertical, double value) implements Styled {}

    /** The area between two curves. Infinite bounds reach the edge of the plot. */
    record Band(String name, Style style, double[] x, double[] low, double[] high) implements Styled {}

    /**
     * Bars from zero, or from the foot of a log axis, each with its style's marker at its end.
     *
     * @param shift how far each is drawn from its x, so that several can stand side by side
     * @param filled the share of each bar that is filled; null if they are solid
     * @param states the style of each bar
     */
    record Bars(
            String name,
            double[] x,
            double shift,
            double width,
            double[] heights,
            double @Nullable [] filled,
            List<Style> states)
            implements Layer {
        @Override
        public List<Style> styles() {
            return states;
        }
    }

    /** A further column of a CSV file, with a number or a text for each x. It is not drawn. */
    record Column(String name, double[] x, IntFunction<Object> cells) implements Layer {}

    /**
     * A grid of values.
     *
     * @param field whether its rows run along x and its columns up y, and not as a matrix is printed
     */
    record Heatmap(String name, Matrix values, boolean field, ColourScale colours) implements Layer {
        @Override
        public Optional<ColourScale> colourBar() {
            return Optional.of(colours);
        }

        /** The coordinate of the centre of a cell, along a side of this many. */
        public double centre(int index, int count) {
            return field ? (index + 1.0) / (count + 1) : index + 1;
        }

        public Extent extent() {
            double half = 0.5 / (values.rows() + 1);
            return field
                    ? new Extent(half, 1 - half, half, 1 - half)
                    : new Extent(0.5, values.columns() + 0.5, values.rows() + 0.5, 0.5);
        }
    }

    /** A factor, drawn in the margin above a heatmap or to the right of it. */
    record Profile(String name, String label, Heatmap map, int direction, double[] values) implements Layer {
        /** The share of the plot that the heatmap keeps. */
        public static final double MAP_SHARE = 0.8;

        public boolean isAbove() {
            return map.field == (direction == 0);
        }
    }

    /**
     * A grid of outcomes, indexed from the lower left, and darker where more sweeps were needed.
     *
     * @param cells an index into the legend, or −1 where nothing is drawn
     * @param round whether it is cut to a disc; {@code hole} is then the radius left empty
     */
    record Regions(Extent extent, int[][] cells, int[][] sweeps, List<Style> legend, boolean round, double hole)
            implements Layer {
        @Override
        public List<Style> styles() {
            return legend;
        }
    }

    /** An advection field over the unit square. */
    record Arrows(Flow flow) implements Layer {}

    /** Terms side by side. They are laid out in pixels, so their plot has no axes. */
    record Gallery(List<Tile> tiles, int selected, boolean shared) implements Layer {
        /** The height of a tile with its caption, over its width. */
        public static final double TALLNESS = 1.22;

        /** A term, and a picture of it that may be coarser. */
        public record Tile(int n, boolean settled, Product term, Heatmap map) {}

        @Override
        public Optional<ColourScale> colourBar() {
            return shared ? Optional.of(tiles.get(0).map.colours) : Optional.empty();
        }

        /** The width of the largest tiles that fit. */
        public double pitch(double width, double height) {
            return IntStream.rangeClosed(1, tiles.size())
                    .mapToDouble(columns -> Math.min(
                            width / Math.max(columns, 3),
                            height / TALLNESS / Math.ceil((double) tiles.size() / columns)))
                    .max()
                    .orElse(width);
        }

        public int columns(double width, double height) {
            return Math.max(1, (int) (width / pitch(width, height) + 1e-6));
        }

        /** The tile at a point, measured from the top left. */
        public Optional<Tile> at(double x, double y, double width, double height) {
            int column = (int) (x / pitch(width, height));
            int index = column + columns(width, height) * (int) (y / (TALLNESS * pitch(width, height)));
            return x >= 0 && y >= 0 && column < columns(width, height) && index < tiles.size()
                    ? Optional.of(tiles.get(index))
                    : Optional.empty();
        }
    }
}
