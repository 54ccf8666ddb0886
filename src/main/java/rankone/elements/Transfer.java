package rankone.elements;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import rankone.linalg.Matrix;

/** Carries nodal values and loads from one uniform mesh to another. The values are those at all the nodes, the sides included. */
public final class Transfer {
    private Transfer() {}

    /** The values of the same piecewise bilinear function on the mesh of half the spacing. */
    public static Matrix refined(Matrix values) {
        return inBothDirections(values, Transfer::refined);
    }

    private static double[] refined(double[] values) {
        double[] fine = new double[2 * values.length - 1];
        Arrays.setAll(fine, i -> (values[i / 2] + values[(i + 1) / 2]) / 2);
        return fine;
    }

    /** The load on the interior nodes of the mesh of twice the spacing. Each of its hat functions is a sum of three finer ones. */
    public static double[] coarsenedLoad(double[] load) {
        double[] coarse = new double[load.length / 2];
        Arrays.setAll(coarse, i -> load[2 * i + 1] + (load[2 * i] + load[2 * i + 2]) / 2);
        return coarse;
    }

    /**
     * The values at the nodes of a coarser mesh with this many interior nodes. Between nodes they are interpolated by
     * cubics, whose error is far smaller than that of the elements.
     */
    public static Matrix atNodes(Matrix values, int size) {
        return size + 2 == values.rows() ? values : inBothDirections(values, row -> atNodes(row, size));
    }

    private static double[] atNodes(double[] values, int size) {
        return IntStream.rangeClosed(0, size + 1)
                .mapToDouble(i -> cubic(values, (double) i * (values.length - 1) / (size + 1)))
                .toArray();
    }

    /** The cubic through the four nearest of some equally spaced values, at a place that is counted in their indices. */
    public static double cubic(double[] values, double place) {
        int first = Math.max(0, Math.min((int) place - 1, values.length - 4));
        double sum = 0;
        for (int node = first; node < Math.min(values.length, first + 4); node++) {
            sum += lagrange(node - first, place - first) * values[node];
        }
        return sum;
    }

    /** The cubic that is one at k and zero at the others of 0, 1, 2 and 3. */
    private static double lagrange(int k, double t) {
        double weight = 1;
        for (int other = 0; other < 4; other++) {
            weight *= other == k ? 1 : (t - other) / (k - other);
        }
        return weight;
    }

    private static Matrix inBothDirections(Matrix values, UnaryOperator<double[]> change) {
        return alongRows(alongRows(values, change).transposed(), change).transposed();
    }

    private static Matrix alongRows(Matrix values, UnaryOperator<double[]> change) {
        return Matrix.ofRows(IntStream.range(0, values.rows())
                .mapToObj(i -> change.apply(values.row(i)))
                .toArray(double[][]::new));
    }
}
