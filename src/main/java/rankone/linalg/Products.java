package rankone.linalg;

import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * Repeated products with a matrix whose transpose is at hand, on two cores if it is large. The way is chosen for speed,
 * and every way gives the same bits. Each calling thread needs its own.
 */
public final class Products implements Multiplier {
    /** Below this many entries, handing over costs more than it saves. */
    private static final int LEAST_TO_SHARE = 40_000;

    /** Each buffer ends in this many spare entries, so that the two cores never write to one cache line. */
    private static final int PADDING = 16;

    private final double[][] rows;
    private final double[][] columns;
    private final long entries;
    private final LongPredicate lanesAreFast;

    /** The first row of each half, and the end of the last. A small matrix has no second half. */
    private final int[] bounds;

    private final double[][] partialDots;
    private final double[] secondSum;
    private final Halves dotsByRows;
    private final Halves dotsByColumns;
    private final Halves sumOfRows;
    private final Halves onePass;

    // The arguments of the product in hand, kept here so that a product allocates nothing.
    private double[] x = {};
    private double[] divisors = {};
    private double[] r = {};
    private double[] back = {};

    /** A small matrix does as well with its own products. */
    public static boolean pay(Matrix matrix) {
        return matrix.rows() * matrix.columns() >= 4096;
    }

    /** These products where they {@link #pay}, and otherwise the matrix itself. */
    public static Multiplier quickest(Matrix matrix, Matrix transposed) {
        return pay(matrix) ? new Products(matrix, transposed) : matrix;
    }

    /** Either matrix may change between products, as long as the other follows. */
    public Products(Matrix matrix, Matrix transposed) {
        this(matrix, transposed, Lanes::isFast);
    }

    Products(Matrix matrix, Matrix transposed, LongPredicate lanesAreFast) {
        this.lanesAreFast = lanesAreFast;
        rows = matrix.storage();
        columns = transposed.storage();
        entries = (long) rows.length * columns.length;
        boolean shared = entries >= LEAST_TO_SHARE;
        bounds = new int[] {0, shared ? rows.length / 8 * 4 : rows.length, rows.length};
        partialDots = new double[4][rows.length + PADDING];
        secondSum = new double[shared ? columns.length + PADDING : 0];
        long work = shared ? entries : 0;
        dotsByRows = new Halves(work, half -> RowKernels.dots(true, rows, bounds[half], bounds[half + 1], x, r));
        dotsByColumns = new Halves(work, half -> {
            double[] even = partialDots[2 * half];
            double[] odd = partialDots[2 * half + 1];
            RowKernels.partialDots(columns, 2 * half, x, even);
            RowKernels.partialDots(columns, 2 * half + 1, x, odd);
            Vectors.axpy(1, odd, even);
        });
        sumOfRows = new Halves(work, half -> {
            Arrays.fill(sum(half), 0);
            RowKernels.addInTurn(rows, bounds[half], bounds[half + 1], 1, r, sum(half));
        });
        onePass = new Halves(
                work, half -> RowKernels.thereAndBack(rows, bounds[half], bounds[half + 1], x, divisors, r, sum(half)));
    }

    @Override
    public void apply(double[] x, double[] r) {
        this.x = x;
        this.r = r;
        if (lanesAreFast.test(entries)) {
            dotsByRows.run();
        } else {
            applyByColumns();
        }
    }

    @Override
    public void applyTransposed(double[] r, double[] back) {
        this.r = r;
        this.back = back;
        sumOfRows.run();
        addSecondSum();
    }

    /** r = (A x)/divisors, entry by entry, and back = Aᵀr. With the Vector API that is one pass over the matrix. */
    public void thereAndBack(double[] x, double[] divisors, double[] r, double[] back) {
        this.x = x;
        this.divisors = divisors;
        this.r = r;
        this.back = back;
        if (lanesAreFast.test(entries)) {
            onePass.run();
        } else {
            applyByColumns();
            divide(r, divisors);
            sumOfRows.run();
        }
        addSecondSum();
    }

    /** The JIT vectorises sums of rows but not dot products, which is what the transpose is for. */
    private void applyByColumns() {
        dotsByColumns.run();
        System.arraycopy(partialDots[0], 0, r, 0, r.length);
        Vectors.axpy(1, partialDots[2], r);
    }

    private static void divide(double[] r, double[] divisors) {
        for (int i = 0; i < r.length; i++) {
            r[i] /= divisors[i];
        }
    }

    private double[] sum(int half) {
        return half == 0 ? back : secondSum;
    }

    private void addSecondSum() {
        if (secondSum.length > 0) {
            Vectors.axpy(1, secondSum, back);
        }
    }
}
