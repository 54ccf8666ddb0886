package rankone.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A square band matrix of any width. */
public final class Banded implements LinearMap {
    private final int width;

    /** Row i holds the columns from i − width to i + width. */
    private final double[][] band;

    /** Only the entries within the band are read. */
    public Banded(int size, int width, Matrix.Entry entry) {
        this.width = width;
        band = new double[size][2 * width + 1];
        for (int i = 0; i < size; i++) {
            for (int j = first(i); j < end(i); j++) {
                band[i][j - i + width] = entry.at(i, j);
            }
        }
    }

    private int first(int i) {
        return Math.max(0, i - width);
    }

    private int end(int i) {
        return Math.min(band.length, i + width + 1);
    }

    @Override
    public int rows() {
        return band.length;
    }

    @Override
    public int bandwidth() {
        return width;
    }

    @Override
    public double get(int i, int j) {
        return Math.abs(j - i) > width ? 0 : band[i][j - i + width];
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int i = 0; i < band.length; i++) {
            double sum = 0;
            for (int j = first(i); j < end(i); j++) {
                sum += band[i][j - i + width] * x[j];
            }
            out[i] = sum;
        }
    }

    @Override
    public void applyTransposed(double[] x, double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < band.length; i++) {
            for (int j = first(i); j < end(i); j++) {
                out[j] += band[i][j - i + width] * x[i];
            }
        }
    }

    @Override
    public Matrix times(Matrix x) {
        return Matrix.ofRows(IntStream.range(0, x.columns())
                        .mapToObj(j -> times(x.column(j)))
                        .toArray(double[][]::new))
                .transposed();
    }

    @Override
    public double form(double[] x, double[] y) {
        return Vectors.dot(x, times(y));
    }

    @Override
    public double normBound() {
        return (2 * width + 1)
                * Vectors.maxAbs(
                        Arrays.stream(band).mapToDouble(Vectors::maxAbs).toArray());
    }

    @Override
    public Matrix dense() {
        return Matrix.of(band.length, band.length, this::get);
    }
}
