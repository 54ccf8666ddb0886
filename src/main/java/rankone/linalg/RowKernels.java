package rankone.linalg;

import java.util.Arrays;

/** The products of a matrix with a vector. They take four rows at a time, and sum in a fixed order. */
final class RowKernels {
    private RowKernels() {}

    /** out = A x, for the rows from {@code from} to {@code to}. */
    static void dots(boolean lanes, double[][] rows, int from, int to, double[] x, double[] out) {
        int i = from;
        for (; i < to - 3; i += 4) {
            fourDots(lanes, rows, i, x, out);
        }
        for (; i < to; i++) {
            out[i] = Vectors.dot(rows[i], x);
        }
    }

    /** One of the four partial sums of {@link Vectors#dot}, for every entry of A x at once, from the columns of A. */
    static void partialDots(double[][] columns, int part, double[] x, double[] out) {
        int whole = x.length / 4 * 4;
        Arrays.fill(out, 0);
        addInTurn(columns, part, whole, 4, x, out);
        if (part == 0) {
            addInTurn(columns, whole, x.length, 1, x, out);
        }
    }

    /** Adds the weighted rows from, from + step, … to {@code out}, one after another. It may be longer than they are. */
    static void addInTurn(double[][] rows, int from, int to, int step, double[] weights, double[] out) {
        int i = from;
        for (; i < to - 3 * step; i += 4 * step) {
            addFourInTurn(rows, i, step, weights, out);
        }
        for (; i < to; i += step) {
            Vectors.axpy(weights[i], rows[i], out, rows[i].length);
        }
    }

    /** out = Aᵀw, as a sum of rows, which the JIT vectorises by itself. */
    static void combine(double[][] rows, double[] weights, double[] out) {
        Arrays.fill(out, 0);
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            addFour(rows, i, weights, out);
        }
        for (; i < rows.length; i++) {
            Vectors.axpy(weights[i], rows[i], out);
        }
    }

    /** r = (A x)/divisors by the Vector API, and back = Aᵀr while the rows are in the cache. */
    static void thereAndBack(
            double[][] rows, int from, int to, double[] x, double[] divisors, double[] r, double[] back) {
        Arrays.fill(back, 0);
        int i = from;
        for (; i < to - 3; i += 4) {
            Lanes.dots(rows, i, x, r);
            for (int k = i; k < i + 4; k++) {
                r[k] /= divisors[k];
            }
            addFourInTurn(rows, i, 1, r, back);
        }
        for (; i < to; i++) {
            r[i] = Vectors.dot(rows[i], x) / divisors[i];
            Vectors.axpy(r[i], rows[i], back, x.length);
        }
    }

    private static void fourDots(boolean lanes, double[][] rows, int first, double[] x, double[] out) {
        if (lanes) {
            Lanes.dots(rows, first, x, out);
        } else {
            twoDots(rows, first, x, out);
            twoDots(rows, first + 2, x, out);
        }
    }

    /** Two of {@link Vectors#dot} that share their loads of x. Four would need more registers than there are. */
    private static void twoDots(double[][] rows, int first, double[] x, double[] out) {
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double p0 = 0;
        double p1 = 0;
        double p2 = 0;
        double p3 = 0;
        double q0 = 0;
        double q1 = 0;
        double q2 = 0;
        double q3 = 0;
        int j = 0;
        for (; j < x.length - 3; j += 4) {
            p0 += p[j] * x[j];
            q0 += q[j] * x[j];
            p1 += p[j + 1] * x[j + 1];
            q1 += q[j + 1] * x[j + 1];
            p2 += p[j + 2] * x[j + 2];
            q2 += q[j + 2] * x[j + 2];
            p3 += p[j + 3] * x[j + 3];
            q3 += q[j + 3] * x[j + 3];
        }
        for (; j < x.length; j++) {
            p0 += p[j] * x[j];
            q0 += q[j] * x[j];
        }
        out[first] = (p0 + p1) + (p2 + p3);
        out[first + 1] = (q0 + q1) + (q2 + q3);
    }

    /** Unlike {@link #addFour} it adds in the order of a dot product, and so rounds differently. */
    private static void addFourInTurn(double[][] rows, int i, int step, double[] weights, double[] out) {
        double a = weights[i];
        double b = weights[i + step];
        double c = weights[i + 2 * step];
        double d = weights[i + 3 * step];
        double[] p = rows[i];
        double[] q = rows[i + step];
        double[] r = rows[i + 2 * step];
        double[] s = rows[i + 3 * step];
        for (int j = 0; j < p.length; j++) {
            out[j] = out[j] + a * p[j] + b * q[j] + c * r[j] + d * s[j];
        }
    }

    private static void addFour(double[][] rows, int i, double[] weights, double[] out) {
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
}
