package rankone.family.polymer;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import rankone.linalg.Gauss;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * The hat functions φᵢ of P1 elements on an interval, under a weight that is scaled to integrate to one. Every node is
 * free. Each hat is divided by the root of its integral, so that the Euclidean norms of coefficients and residuals are
 * close to the weighted L² ones.
 */
final class Hats {
    /** b, the square of a spring's greatest length. */
    static final double B = 10;

    static final double REACH = Math.sqrt(B);
    static final DoubleUnaryOperator ONE = x -> 1;

    final int size;
    private final double from;
    private final double h;
    private final int elements;
    private final double[] weights;
    private final double[] roots;

    Hats(double from, double to, int elements, boolean periodic, DoubleUnaryOperator weight) {
        this.from = from;
        this.elements = elements;
        h = (to - from) / elements;
        size = periodic ? elements : elements + 1;
        weights = IntStream.range(0, 3 * elements)
                .mapToDouble(p -> Gauss.weight(p) * weight.applyAsDouble(point(p)))
                .toArray();
        Vectors.scale(1 / Arrays.stream(weights).sum(), weights);
        roots = Arrays.stream(integrals(ONE)).map(Math::sqrt).toArray();
    }

    /** 1 − q²/b, by which a FENE spring is stiffer than Hooke's. */
    static double slack(double q) {
        return 1 - q * q / B;
    }

    private double point(int p) {
        return from + h * Gauss.position(p);
    }

    private int node(int p, int end) {
        return (p / 3 + end) % size;
    }

    private double hat(int p, int end, boolean slope) {
        return slope ? (2 * end - 1) / h : end == 1 ? Gauss.place(p) : 1 - Gauss.place(p);
    }

    private double[] integrals(DoubleUnaryOperator g) {
        double[] sums = new double[size];
        for (int p = 0; p < weights.length; p++) {
            for (int end = 0; end < 2; end++) {
                sums[node(p, end)] += weights[p] * g.applyAsDouble(point(p)) * hat(p, end, false);
            }
        }
        return sums;
    }

    /** The weighted integrals of g φᵢ. */
    double[] moments(DoubleUnaryOperator g) {
        double[] sums = integrals(g);
        Arrays.setAll(sums, i -> sums[i] / roots[i]);
        return sums;
    }

    /**
     * The weighted integrals of φᵢ g φⱼ, with a derivative on the test function φᵢ or the trial function φⱼ as asked.
     */
    Matrix form(boolean testSlope, DoubleUnaryOperator g, boolean trialSlope) {
        Matrix form = Matrix.zeros(size, size);
        for (int p = 0; p < weights.length; p++) {
            for (int ends = 0; ends < 4; ends++) {
                int i = node(p, ends / 2);
                int j = node(p, ends % 2);
                form.row(i)[j] += weights[p]
                        * g.applyAsDouble(point(p))
                        * (hat(p, ends / 2, testSlope) * hat(p, ends % 2, trialSlope))
                        / (roots[i] * roots[j]);
            }
        }
        return form;
    }

    /** The form of (∫u)(∫v). */
    Matrix masses() {
        return Matrix.of(size, size, (i, j) -> roots[i] * roots[j]);
    }

    /** The value of the function with these coefficients. */
    double at(double[] coefficients, double x) {
        double[] hats = hatsAt(x);
        int left = (int) hats[0];
        return hats[1] * coefficients[left] + hats[2] * coefficients[(left + 1) % size];
    }

    /** The value at x of each of the two hats that meet there: the first hat's index, and then the two values. */
    double[] hatsAt(double x) {
        double place = Math.max(0, (x - from) / h);
        int left = Math.min(elements - 1, (int) place);
        return new double[] {left, (left + 1 - place) / roots[left], (place - left) / roots[(left + 1) % size]};
    }
}
