package rankone.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import rankone.Lazy;

/** A symmetric matrix with few entries other than zero, which are kept in a list. */
public final class Sparse implements LinearMap {
    private final int size;
    private final int width;
    private final int[] rows;
    private final int[] columns;
    private final double[] values;
    private final Lazy<Support> support = new Lazy<>(this::findSupport);

    /** Makes the matrix from the entries at these distances from the diagonal. The distances must not repeat. */
    public Sparse(int size, int[] offsets, Matrix.Entry entry) {
        this.size = size;
        List<int[]> places = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int offset : offsets) {
                int j = i + offset;
                if (j >= 0 && j < size && entry.at(i, j) != 0) {
                    places.add(new int[] {i, j});
                }
            }
        }
        rows = places.stream().mapToInt(at -> at[0]).toArray();
        columns = places.stream().mapToInt(at -> at[1]).toArray();
        values = places.stream().mapToDouble(at -> entry.at(at[0], at[1])).toArray();
        width = Arrays.stream(offsets).max().orElse(0);
    }

    private Sparse(int size, int width, int[] rows, int[] columns, double[] values) {
        this.size = size;
        this.width = width;
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    /** Converts a symmetric matrix to this form. */
    static Sparse of(LinearMap map) {
        return map instanceof Sparse own
                ? own
                : new Sparse(
                        map.rows(),
                        IntStream.rangeClosed(-map.bandwidth(), map.bandwidth()).toArray(),
                        map::get);
    }

    @Override
    public Support support() {
        return support.get();
    }

    private Support findSupport() {
        BitSet used = new BitSet(size);
        Arrays.stream(rows).forEach(used::set);
        int[] kept = used.stream().toArray();
        IntUnaryOperator place = index -> Arrays.binarySearch(kept, index);
        return new Support(
                used,
                new Sparse(
                        kept.length,
                        width,
                        Arrays.stream(rows).map(place).toArray(),
                        Arrays.stream(columns).map(place).toArray(),
                        values));
    }

    /** Adds weight·A(i, j) to {@code lower[j][i % period]}, on and under the diagonal. */
    void addLower(double weight, double[][] lower) {
        int period = lower[0].length;
        for (int k = 0; k < values.length; k++) {
            if (columns[k] <= rows[k]) {
                lower[columns[k]][rows[k] % period] += weight * values[k];
            }
        }
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public int bandwidth() {
        return width;
    }

    @Override
    public double get(int i, int j) {
        // The entries are in the order of their rows, so those of row i lie around any one of them.
        int k = Arrays.binarySearch(rows, i);
        while (k > 0 && rows[k - 1] == i) {
            k--;
        }
        for (; k >= 0 && k < rows.length && rows[k] == i; k++) {
            if (columns[k] == j) {
                return values[k];
            }
        }
        return 0;
    }

    @Override
    public void apply(double[] x, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < values.length; k++) {
            out[rows[k]] += values[k] * x[columns[k]];
        }
    }

    @Override
    public void applyTransposed(double[] x, double[] out) {
        apply(x, out);
    }

    @Override
    public Matrix times(Matrix x) {
        Matrix out = Matrix.zeros(size, x.columns());
        for (int k = 0; k < values.length; k++) {
            Vectors.axpy(values[k], x.row(columns[k]), out.row(rows[k]));
        }
        return out;
    }

    @Override
    public double form(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += x[rows[k]] * values[k] * y[columns[k]];
        }
        return sum;
    }

    @Override
    public double normBound() {
        double[] sums = new double[size];
        for (int k = 0; k < values.length; k++) {
            sums[rows[k]] += Math.abs(values[k]);
        }
        return Vectors.maxAbs(sums);
    }

    @Override
    public Matrix dense() {
        return times(Matrix.identity(size));
    }
}
