package rankone.linalg;

import java.util.List;

/** The basic operations on vectors. Each sums in a fixed order, so results are the same on every machine. */
public final class Vectors {
    /** The spacing of doubles at 1. */
    public static final double EPS = Math.ulp(1.0);

    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        // The JIT may not reorder a sum. Four partial sums let the processor add side by side.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    /** The Euclidean norm, also where the squares would overflow or underflow. */
    public static double norm(double[] x) {
        double squares = dot(x, x);
        if (isWellScaled(squares)) {
            return Math.sqrt(squares);
        }
        double unit = powerOfTwo(maxAbs(x));
        double[] scaled = scaled(1 / unit, x);
        return unit * Math.sqrt(dot(scaled, scaled));
    }

    /** Whether a sum of squares is far from both ends of the range of numbers. */
    static boolean isWellScaled(double squares) {
        return squares > 1e-250 && squares < 1e250;
    }

    /** A power of two near the magnitude, by which one can divide without rounding; 1 for zero. */
    public static double powerOfTwo(double magnitude) {
        return magnitude > 0 && Double.isFinite(magnitude)
                ? Math.scalb(1.0, Math.max(Math.getExponent(magnitude), Double.MIN_EXPONENT))
                : 1;
    }

    /** Returns the largest absolute value, or NaN if any entry is NaN. */
    public static double maxAbs(double[] x) {
        // Without their sign, doubles are ordered as their bits are, and those compare several times as fast.
        long largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** Adds a·x to y. */
    public static void axpy(double a, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += a * x[i];
        }
    }

    /** Multiplies x by a, in place. */
    public static void scale(double a, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= a;
        }
    }

    public static double[] scaled(double a, double[] x) {
        double[] copy = x.clone();
        scale(a, copy);
        return copy;
    }

    /** Removes from x its components along orthonormal vectors, and returns them. */
    public static double[] orthogonalise(List<double[]> basis, double[] x) {
        double[] components = new double[basis.size()];
        // The second pass removes what cancellation left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < components.length; k++) {
                double along = dot(basis.get(k), x);
                axpy(-along, basis.get(k), x);
                components[k] += along;
            }
        }
        return components;
    }

    public static boolean isZero(double[] x) {
        for (double entry : x) {
            if (entry != 0) {
                return false;
            }
        }
        return true;
    }
}
