package rankone.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A square matrix of bandwidth at most one. Row i holds below[i], main[i] and above[i]. */
public final class Tridiagonal implements LinearMap {
    final double[] below;
    final double[] main;
    final double[] above;
    private final boolean diagonal;
    private final boolean identity;

    /**
     * Whether the matrix is large and its rows are all alike, as on a uniform mesh. Its arrays then need not be read,
     * which saves a third of the time of a run at d = 100,000.
     */
    final boolean uniform;

    /** Whether the inner rows sum to zero, and are applied as differences. See {@link #onDifferences}. */
    final boolean differences;

    /** Takes three arrays of one length; below[0] and the last of above must be zero. */
    Tridiagonal(double[] below, double[] main, double[] above) {
        this(below, main, above, false);
    }

    private Tridiagonal(double[] below, double[] main, double[] above, boolean differences) {
        this.differences = differences;
        this.below = below;
        this.main = main;
        this.above = above;
        this.diagonal = Vectors.maxAbs(below) == 0 && Vectors.maxAbs(above) == 0;
        this.uniform = main.length > 255
                && !diagonal
                && IntStream.range(1, main.length)
                        .allMatch(i -> below[i] == below[1] && main[i] == main[0] && above[i - 1] == above[0]);
        this.identity = diagonal && Arrays.stream(main).allMatch(entry -> entry == 1);
    }

    /** The three central diagonals of the given entries. */
    public static Tridiagonal of(int size, Matrix.Entry entry) {
        double[] below = new double[size];
        double[] main = new double[size];
        double[] above = new double[size];
        for (int i = 0; i < size; i++) {
            below[i] = i > 0 ? entry.at(i, i - 1) : 0;
            main[i] = entry.at(i, i);
            above[i] = i < size - 1 ? entry.at(i, i + 1) : 0;
        }
        return new Tridiagonal(below, main, above);
    }

    public static Tridiagonal identity(int size) {
        return of(size, (i, j) -> i == j ? 1 : 0);
    }

    /**
     * Returns this matrix, marked as a derivative: it gives zero for a constant, except in its first and last row. It
     * is then applied to the differences of neighbours. Otherwise a second derivative would lose a share d²·2⁻⁵³ of
     * itself.
     */
    public Tridiagonal onDifferences() {
        return new Tridiagonal(below, main, above, main.length > 1);
    }

    double rowSum(int i) {
        return differences && i > 0 && i < main.length - 1 ? 0 : below[i] + main[i] + above[i];
    }

    private double inner(int i, double before, double here, double after) {
        return below[i] * (before - here) + above[i] * (after - here);
    }

    private double first(double[] x) {
        return main[0] * x[0] + above[0] * x[1];
    }

    private double last(double[] x) {
        int i = main.length - 1;
        return below[i] * x[i - 1] + main[i] * x[i];
    }

    public boolean isDiagonal() {
        return diagonal;
    }

    public boolean isIdentity() {
        return identity;
    }

    @Override
    public int bandwidth() {
        return diagonal ? 0 : 1;
    }

    @Override
    public double get(int i, int j) {
        return switch (j - i) {
            case -1 -> below[i];
            case 0 -> main[i];
            case 1 -> above[i];
            default -> 0;
        };
    }

    /** Returns this + factor·other. */
    public Tridiagonal plus(double factor, Tridiagonal other) {
        return of(rows(), (i, j) -> get(i, j) + factor * other.get(i, j));
    }

    @Override
    public int rows() {
        return main.length;
    }

    @Override
    public void apply(double[] x, double[] out) {
        if (differences) {
            out[0] = first(x);
            for (int i = 1; i < main.length - 1; i++) {
                out[i] = inner(i, x[i - 1], x[i], x[i + 1]);
            }
            out[main.length - 1] = last(x);
            return;
        }
        applyMain(x, out);
        for (int i = 1; !diagonal && i < main.length; i++) {
            out[i] += below[i] * x[i - 1];
            out[i - 1] += above[i - 1] * x[i];
        }
    }

    @Override
    public void applyTransposed(double[] x, double[] out) {
        applyMain(x, out);
        for (int i = 1; !diagonal && i < main.length; i++) {
            out[i] += above[i - 1] * x[i - 1];
            out[i - 1] += below[i] * x[i];
        }
    }

    private void applyMain(double[] x, double[] out) {
        for (int i = 0; i < main.length; i++) {
            out[i] = main[i] * x[i];
        }
    }

    @Override
    public Matrix times(Matrix x) {
        double[][] product = new double[main.length][];
        Arrays.setAll(product, i -> Vectors.scaled(main[i], x.row(i)));
        for (int i = 1; !diagonal && i < main.length; i++) {
            Vectors.axpy(below[i], x.row(i - 1), product[i]);
            Vectors.axpy(above[i - 1], x.row(i), product[i - 1]);
        }
        for (int i = 1; differences && i < main.length - 1; i++) {
            for (int j = 0; j < x.columns(); j++) {
                product[i][j] = inner(i, x.get(i - 1, j), x.get(i, j), x.get(i + 1, j));
            }
        }
        return Matrix.ofRows(product);
    }

    @Override
    public double form(double[] x, double[] y) {
        if (identity) {
            return Vectors.dot(x, y);
        }
        if (uniform && Arrays.equals(x, y)) {
            return uniformSquare(x);
        }
        if (differences) {
            double sum = 0;
            for (int i = 1; i < main.length - 1; i++) {
                sum += x[i] * inner(i, y[i - 1], y[i], y[i + 1]);
            }
            return sum + x[0] * first(y) + x[main.length - 1] * last(y);
        }
        // Two partial sums let the processor add side by side.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < main.length - 1; i += 2) {
            even += x[i] * main[i] * y[i];
            odd += x[i + 1] * main[i + 1] * y[i + 1];
        }
        if (i < main.length) {
            even += x[i] * main[i] * y[i];
        }
        for (int k = 1; !diagonal && k < main.length; k++) {
            even += x[k] * below[k] * y[k - 1];
            odd += x[k - 1] * above[k - 1] * y[k];
        }
        return even + odd;
    }

    /**
     * Computes xᵀA x for a uniform matrix, as (the row sum)·Σ xᵢ² − ½(below + above)·Σ (xᵢ₊₁ − xᵢ)², with zeros beyond
     * both ends.
     */
    private double uniformSquare(double[] x) {
        int last = x.length - 1;
        double squares = x[0] * x[0];
        double steps = squares + x[last] * x[last];
        double moreSquares = 0;
        double moreSteps = 0;
        int i = 1;
        for (; i < last; i += 2) {
            squares += x[i] * x[i];
            moreSquares += x[i + 1] * x[i + 1];
            steps += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
            moreSteps += (x[i + 1] - x[i]) * (x[i + 1] - x[i]);
        }
        if (i == last) {
            squares += x[i] * x[i];
            steps += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
        }
        return rowSum(1) * (squares + moreSquares) - (below[1] + above[0]) / 2 * (steps + moreSteps);
    }

    @Override
    public double normBound() {
        return Vectors.maxAbs(below) + Vectors.maxAbs(main) + Vectors.maxAbs(above);
    }

    @Override
    public Matrix dense() {
        Matrix dense = Matrix.zeros(main.length, main.length);
        for (int i = 0; i < main.length; i++) {
            for (int j = Math.max(0, i - 1); j < Math.min(main.length, i + 2); j++) {
                dense.row(i)[j] = get(i, j);
            }
        }
        return dense;
    }
}
