package rankone.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Matrix;

/** Something drawn on a plot's axes. A {@code name} heads its column in a CSV file. */
public interface Layer {
    /** Its entries in the legend. */
    default List<Style> styles() {
        return this instanceof Styled one ? List.of(one.style()) : List.of();
    }

    /** A layer in one style. */
    interface Styled extends Layer {
        Style style();
    }

    default Optional<ColourScale> colourBar() {
        return Optional.empty();
    }

    /** Returns this layer with its colours changed, if it has any. */
    default Layer recoloured(UnaryOperator<ColourScale> change) {
        return this;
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
     * @param filled the share of each bar that is filled, which overflows if it is over one; null if they are solid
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
    record Heatmap(String name, Matrix values, boolean field, ColourScale colours, Domain domain) implements Layer {
        public Heatmap(String name, Matrix values, boolean field, ColourScale colours) {
            this(name, values, field, colours, Domain.UNIT);
        }

        /** Returns this heatmap as a function that need not vanish on the boundary. */
        public Heatmap opened() {
            return withSides(null);
        }

        /** Returns this heatmap with other values on the {@link Domain#sides sides} of its domain. */
        public Heatmap withSides(@Nullable DoubleBinaryOperator sides) {
            return new Heatmap(name, values, field, colours, domain.withSides(sides));
        }

        @Override
        public Heatmap recoloured(UnaryOperator<ColourScale> change) {
            return new Heatmap(name, values, field, change.apply(colours), domain);
        }

        /** The finite-element function with these values at its unknowns, out to the boundary. */
        public Field function() {
            return new Field(name, domain.withSidesOf(values), domain.extent(), colours);
        }

        /** What it covers when it is drawn. */
        public Extent drawn() {
            return field ? domain.extent() : extent();
        }

        @Override
        public Optional<ColourScale> colourBar() {
            return Optional.of(colours);
        }

        /** The coordinate of the centre of a cell, among this many rows (direction 0) or columns (direction 1). */
        public double centre(int direction, int index, int count) {
            return field ? domain.coordinate(direction).node(index, count) : index + 1;
        }

        /** What its cells cover. Those of a field reach half way to the next node. */
        Extent extent() {
            int rows = values.rows();
            int columns = values.columns();
            if (!field) {
                return new Extent(0.5, columns + 0.5, rows + 0.5, 0.5);
            }
            return new Extent(edge(0, 0, rows), edge(0, rows, rows), edge(1, 0, columns), edge(1, columns, columns));
        }

        private double edge(int direction, int index, int count) {
            return (centre(direction, index - 1, count) + centre(direction, index, count)) / 2;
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

    /** An advection field over a rectangle. */
    record Arrows(Flow flow, Extent extent) implements Layer {}

    /** A continuous function, from its values at equally spaced points, indexed from the lower left. */
    record Field(String name, Matrix values, Extent extent, ColourScale colours) implements Layer {
        @Override
        public Optional<ColourScale> colourBar() {
            return Optional.of(colours);
        }

        @Override
        public Field recoloured(UnaryOperator<ColourScale> change) {
            return new Field(name, values, extent, change.apply(colours));
        }

        /** The value at these shares of its width and its height. */
        public double at(double across, double up) {
            double u = across * (values.rows() - 1);
            double v = up * (values.columns() - 1);
            int i = Math.max(0, Math.min(values.rows() - 2, (int) u));
            int j = Math.max(0, Math.min(values.columns() - 2, (int) v));
            double[] left = values.row(i);
            double[] right = values.row(i + 1);
            return (i + 1 - u) * (left[j] + (v - j) * (left[j + 1] - left[j]))
                    + (u - i) * (right[j] + (v - j) * (right[j + 1] - right[j]));
        }
    }

    /**
     * Short texts, this many lines above their points. They are left out where they would run into each other. Over a
     * picture they are {@code backed} with the colour of the paper.
     */
    record Labels(List<Label> labels, double lift, boolean backed) implements Layer {
        /** One text, at a point of the plot. */
        public record Label(double x, double y, String text, ColourRole role) {}
    }

    /** The header of the x values in a CSV file, where that is not the label of the x axis. It is not drawn. */
    record XHeader(String name) implements Layer {}

    /** The legend, in place of the one that the other layers would make. */
    record Key(List<Style> entries) implements Layer {}

    /**
     * Texts for which room is kept above the plot, so that the plot does not move between the frames of an animation.
     */
    record Reserve(List<String> titles, List<String> notes) implements Layer {}

    /**
     * The rows of the CSV file of a figure whose other layers do not hold its numbers. It is not drawn, and its rows
     * are made when they are written.
     */
    record Table(List<String> header, Supplier<Stream<List<Object>>> rows) implements Layer {}
}
