package rankone.problem.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/** An orthonormal basis of loads in one direction, which grows as it is given more. */
final class Span {
    private final List<double[]> vectors = new ArrayList<>();
    private Matrix rows = Matrix.ofRows();

    int size() {
        return vectors.size();
    }

    /** The vectors, as rows. */
    Matrix rows() {
        return rows;
    }

    /**
     * Returns the coordinates of a load, after adding to the basis what it lacks of the load. A remainder within {@code
     * noise} is not added, provided that its running sums are small too: a smooth remainder matters d times as much in
     * H⁻¹.
     */
    double[] take(double[] load, double noise) {
        double[] rest = load.clone();
        double[] coordinates = new double[size()];
        double[] along = new double[load.length];
        double length = 0;
        // The second pass removes what cancellation left of the first.
        for (int pass = 0; pass < 2; pass++) {
            double[] more = rows.times(rest);
            rows.applyTransposed(more, along);
            Vectors.axpy(-1, along, rest);
            Vectors.axpy(1, more, coordinates);
            length = Vectors.norm(rest);
            if (length <= noise && Vectors.norm(runningSums(rest, along)) <= noise) {
                return coordinates;
            }
        }
        if (size() == load.length || !(length > 8 * Vectors.EPS * Vectors.norm(load))) {
            return coordinates;
        }
        Vectors.scale(1 / length, rest);
        vectors.add(rest);
        rows = Matrix.ofRows(vectors.toArray(double[][]::new));
        double[] longer = Arrays.copyOf(coordinates, size());
        longer[size() - 1] = length;
        return longer;
    }

    private static double[] runningSums(double[] x, double[] out) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i];
            out[i] = sum;
        }
        return out;
    }
}
