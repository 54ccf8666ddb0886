package rankone.linalg;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;

/**
 * A dense matrix held as one array for each row, so that the JIT vectorises loops along a row. Rows are shared and not
 * copied, so only the code that made a matrix may change it.
 */
public final class Matrix implements LinearMap {
    /** The entry in row i and column j, both from 0. */
    @FunctionalInterface
    public interface Entry {
        double at(int i, int j);
    }

    private final double[][] rows;
    private final int columns;

    private Matrix(double[][] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public static Matrix zeros(int rows, int columns) {
        // The JVM makes small rows several times faster one at a time than as a two-dimensional array.
        double[][] entries = new double[rows][];
        for (int i = 0; i < rows; i++) {
            entries[i] = new double[columns];
        }
        return new Matrix(entries, columns);
    }

    /** Wraps rows of equal length without copying them. */
    public static Matrix ofRows(double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (double[] row : rows) {
            if (row.length != columns) {
                throw new IllegalArgumentException("rows of length " + columns + " and " + row.length);
            }
        }
        return new Matrix(rows, columns);
    }

    /** Fills a matrix row by row. */
    public static Matrix of(int rows, int columns, Entry entry) {
        Matrix matrix = zeros(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.rows[i][j] = entry.at(i, j);
            }
        }
        return matrix;
    }

    public static Matrix diagonal(double... entries) {
        return of(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
    }

    public static Matrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? 1 : 0);
    }

    public static Matrix from(DMatrixRMaj matrix) {
        return of(matrix.numRows, matrix.numCols, matrix::unsafe_get);
    }

    /** Returns a copy in EJML's layout, divided by {@code unit} so that its entries can be squared without overflow. */
    public DMatrixRMaj toEjml(double unit) {
        DMatrixRMaj copy = new DMatrixRMaj(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, copy.data, i * columns, columns);
        }
        Vectors.scale(1 / unit, copy.data);
        return copy;
    }

    @Override
    public int rows() {
        return rows.length;
    }

    public int columns() {
        return columns;
    }

    /** The size as people write it, such as 3×2. */
    public String shape() {
        return rows.length + "×" + columns;
    }

    @Override
    public double get(int i, int j) {
        return rows[i][j];
    }

    /** Returns row i. It is the matrix's own array, and not a copy. */
    public double[] row(int i) {
        return rows[i];
    }

    public double[] column(int j) {
        double[] column = new double[rows.length];
        Arrays.setAll(column, i -> rows[i][j]);
        return column;
    }

    @Override
    public Matrix dense() {
        return this;
    }

    /** Returns a matrix with the same entries and rows of its own, which the caller may change. */
    public Matrix copy() {
        return scaled(1);
    }

    public Matrix scaled(double factor) {
        double[][] copy = new double[rows.length][];
        Arrays.setAll(copy, i -> Vectors.scaled(factor, rows[i]));
        return new Matrix(copy, columns);
    }

    /** Divides each entry by the same entry of the other matrix. */
    public Matrix dividedBy(Matrix other) {
        return of(rows(), columns(), (i, j) -> get(i, j) / other.get(i, j));
    }

    /** Returns this matrix with rows and columns of zeros added, up to the given size. */
    public Matrix padded(int height, int width) {
        if (height == rows.length && width == columns) {
            return this;
        }
        double[][] copy = new double[height][];
        Arrays.setAll(copy, i -> i < rows.length ? Arrays.copyOf(rows[i], width) : new double[width]);
        return new Matrix(copy, width);
    }

    /** Returns this + factor·other. */
    public Matrix plus(double factor, Matrix other) {
        Matrix sum = copy();
        sum.add(factor, other);
        return sum;
    }

    /** Adds factor·other in place. */
    public void add(double factor, Matrix other) {
        for (int i = 0; i < rows.length; i++) {
            Vectors.axpy(factor, other.rows[i], rows[i]);
        }
    }

    /** Adds factor·x yᵀ in place. */
    public void addOuter(double factor, double[] x, double[] y) {
        for (int i = 0; i < rows.length; i++) {
            Vectors.axpy(factor * x[i], y, rows[i]);
        }
    }

    public Matrix transposed() {
        Matrix transposed = zeros(columns, rows.length);
        transposeInto(transposed);
        return transposed;
    }

    public void transposeInto(Matrix transposed) {
        // Strips of rows stay in cache while their columns are read.
        for (int from = 0; from < rows.length; from += 32) {
            int to = Math.min(rows.length, from + 32);
            for (int j = 0; j < columns; j++) {
                double[] out = transposed.rows[j];
                for (int i = from; i < to; i++) {
                    out[i] = rows[i][j];
                }
            }
        }
    }

    /** Returns (A + Aᵀ)/2. */
    public Matrix symmetricPart() {
        return of(columns, columns, (i, j) -> 0.5 * rows[i][j] + 0.5 * rows[j][i]);
    }

    /** Whether Aᵀ = A up to round-off. */
    public boolean isSymmetric() {
        return isTransposeTimes(1);
    }

    /** Whether Aᵀ = −A up to round-off. */
    public boolean isAntisymmetric() {
        return isTransposeTimes(-1);
    }

    private boolean isTransposeTimes(int sign) {
        if (rows.length != columns) {
            return false;
        }
        double slack = 1e-13 * maxAbs();
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j <= i; j++) {
                if (Math.abs(rows[i][j] - sign * rows[j][i]) > slack) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The largest distance from the diagonal of an entry that is not zero. */
    @Override
    public int bandwidth() {
        int width = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                if (rows[i][j] != 0) {
                    width = Math.max(width, Math.abs(i - j));
                }
            }
        }
        return width;
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int i = 0; i < rows.length; i++) {
            out[i] = Vectors.dot(rows[i], x);
        }
    }

    /**
     * This is about twice as fast as {@link #apply}, because the JIT vectorises a sum of rows but not a dot product.
     */
    @Override
    public void applyTransposed(double[] x, double[] out) {
        sumRows(x, 0, rows.length, out);
    }

    /**
     * Sets out = Σ weights[i]·(row i), for i from {@code from} up to {@code to}. Dense sweeps spend most of their time
     * here.
     */
    void sumRows(double[] weights, int from, int to, double[] out) {
        Arrays.fill(out, 0);
        addRows(weights, from, to, out);
    }

    /** Adds the same sum to {@code out}. */
    void addRows(double[] weights, int from, int to, double[] out) {
        int i = from;
        for (; i < to - 3; i += 4) {
            addFourRows(weights, i, out);
        }
        for (; i < to; i++) {
            Vectors.axpy(weights[i], rows[i], out);
        }
    }

    /** Four rows at a time share each load and store of {@code out}. */
    private void addFourRows(double[] weights, int i, double[] out) {
        double a = weights[i];
        double b = weights[i + 1];
        double c = weights[i + 2];
        double d = weights[i + 3];
        double[] p = rows[i];
        double[] q = rows[i + 1];
        double[] r = rows[i + 2];
        double[] s = rows[i + 3];
        for (int j = 0; j < out.length; j++) {
            out[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    @Override
    public Matrix times(Matrix x) {
        Matrix product = zeros(rows.length, x.columns);
        for (int i = 0; i < rows.length; i++) {
            Cancellation.check();
            x.applyTransposed(rows[i], product.rows[i]);
        }
        return product;
    }

    @Override
    public double form(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += x[i] * Vectors.dot(rows[i], y);
        }
        return sum;
    }

    /** A : B, the sum of the products of the entries. */
    public double inner(Matrix other) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Vectors.dot(rows[i], other.rows[i]);
        }
        return sum;
    }

    /** The square root of A : B, or 0 if that is negative; also where A : B itself would overflow or underflow. */
    public double rootOfInner(Matrix other) {
        double plain = inner(other);
        if (Vectors.isWellScaled(plain)) {
            return Math.sqrt(plain);
        }
        double mine = Vectors.powerOfTwo(maxAbs());
        double theirs = Vectors.powerOfTwo(other.maxAbs());
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Vectors.dot(Vectors.scaled(1 / mine, rows[i]), Vectors.scaled(1 / theirs, other.rows[i]));
        }
        return Math.sqrt(Math.max(sum, 0)) * Math.sqrt(mine) * Math.sqrt(theirs);
    }

    /** The Frobenius norm. */
    public double norm() {
        return rootOfInner(this);
    }

    public double maxAbs() {
        double largest = 0;
        for (double[] row : rows) {
            largest = Math.max(largest, Vectors.maxAbs(row));
        }
        return largest;
    }

    @Override
    public double normBound() {
        double[] rowSums = new double[rows.length];
        double[] columnSums = new double[columns];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                rowSums[i] += Math.abs(rows[i][j]);
                columnSums[j] += Math.abs(rows[i][j]);
            }
        }
        return Math.sqrt(Vectors.maxAbs(rowSums)) * Math.sqrt(Vectors.maxAbs(columnSums));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return rows.length * columns <= 100 ? Arrays.deepToString(rows) : "a " + shape() + " matrix";
    }

    /** Returns the product AᵀX. */
    public Matrix transposedTimes(Matrix x) {
        return transposed().times(x);
    }

    /** The indices of the rows that are not zero. */
    public BitSet rowsInUse() {
        BitSet used = new BitSet(rows.length);
        for (int i = 0; i < rows.length; i++) {
            used.set(i, !Vectors.isZero(rows[i]));
        }
        return used;
    }

    /** Returns the matrix of these rows, which are not copied. */
    public Matrix rowsAt(BitSet indices) {
        double[][] chosen = new double[indices.cardinality()][];
        for (int k = 0, i = indices.nextSetBit(0); i >= 0; k++, i = indices.nextSetBit(i + 1)) {
            chosen[k] = rows[i];
        }
        return new Matrix(chosen, columns);
    }

    /** Adds a multiple of the entrywise product of two matrices. */
    public void addEntrywise(double factor, Matrix a, Matrix b) {
        for (int i = 0; i < rows.length; i++) {
            double[] own = rows[i];
            double[] x = a.rows[i];
            double[] y = b.rows[i];
            for (int j = 0; j < own.length; j++) {
                own[j] += factor * x[j] * y[j];
            }
        }
    }
}
