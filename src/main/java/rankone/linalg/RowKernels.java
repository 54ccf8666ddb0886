package rankone.linalg;

import java.util.Arrays;

/** The products of a matrix with a vector. They take four rows at a time, and sum in a fixed order. */
final class RowKernels {
    private RowKernels() {}

    /** out = A x. */
    static void dots(double[][] rows, double[] x, double[] out) {
        boolean lanes = Lanes.isFast((long) rows.length * x.length);
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            fourDots(lanes, rows, i, x, out);
        }
        for (; i < rows.length; i++) {
            out[i] = Vectors.dot(rows[i], x);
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

    /** r = (A x)/divisors and back = Aᵀr. The rows are used for the second product while they are in the cache. */
    static void thereAndBack(double[][] rows, double[] x, double[] divisors, double[] r, double[] back) {
        boolean lanes = Lanes.isFast((long) rows.length * x.length);
        Arrays.fill(back, 0);
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            fourDots(lanes, rows, i, x, r);
            for (int k = i; k < i + 4; k++) {
                r[k] /= divisors[k];
            }
            addFour(rows, i, r, back);
        }
        for (; i < rows.length; i++) {
            r[i] = Vectors.dot(rows[i], x) / divisors[i];
            Vectors.axpy(r[i], rows[i], back);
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
