package rankone.plot;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Matrix;
import rankone.problem.Coordinate;

/**
 * The rectangle that a field lives on, and what the field is on those of its sides that hold no unknowns.
 *
 * @param sides the values there, as a function of x and y; null if the field keeps its outermost values up to them
 * @param round whether only the disc within the rectangle counts
 */
public record Domain(Coordinate x, Coordinate y, @Nullable DoubleBinaryOperator sides, boolean round) {

    public static final Domain UNIT = of(Coordinate.interior("x", 0, 1), Coordinate.interior("y", 0, 1));

    private static final double MOST_ASPECT = 20;
    private static final double WITH_TIME = 1.25;

    public static Domain of(Coordinate x, Coordinate y) {
        return new Domain(x, y, Coordinate.ZERO_ON_SIDES, false);
    }

    public Domain withSides(@Nullable DoubleBinaryOperator values) {
        return new Domain(x, y, values, round);
    }

    public Domain disc() {
        return new Domain(x, y, sides, true);
    }

    public Coordinate coordinate(int direction) {
        return direction == 0 ? x : y;
    }

    public Layer.Extent extent() {
        return new Layer.Extent(x.from(), x.to(), y.from(), y.to());
    }

    /** The width of its picture over its height. That is true to scale, unless it would leave a sliver or one side is a time. */
    public double aspect() {
        return y.isTime() ? WITH_TIME : Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, x.length() / y.length()));
    }

    /** Whether its picture is less slender than it is. */
    public boolean isStretched() {
        return !y.isTime() && aspect() != x.length() / y.length();
    }

    /** The values at all the nodes, the sides included, from those at the unknowns. */
    public Matrix withSidesOf(Matrix unknowns) {
        double[] across = x.allNodes(unknowns.rows());
        double[] up = y.allNodes(unknowns.columns());
        return Matrix.of(across.length, up.length, (i, j) -> {
            int row = Math.max(0, Math.min(unknowns.rows() - 1, i - x.firstUnknown()));
            int column = Math.max(0, Math.min(unknowns.columns() - 1, j - y.firstUnknown()));
            boolean isUnknown = row == i - x.firstUnknown() && column == j - y.firstUnknown();
            return isUnknown || sides == null ? unknowns.get(row, column) : sides.applyAsDouble(across[i], up[j]);
        });
    }

    /** The values at the unknowns, from those at all the nodes. */
    public Matrix atUnknowns(Matrix values) {
        int rows = values.rows() - 2 + x.freeEnds();
        int columns = values.columns() - 2 + y.freeEnds();
        return Matrix.of(rows, columns, (i, j) -> values.get(i + x.firstUnknown(), j + y.firstUnknown()));
    }
}
