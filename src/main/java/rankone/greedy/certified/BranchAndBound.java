package rankone.greedy.certified;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.SymmetricEigen;

/**
 * Finds the best gain of a diagonal Kronecker sum. With a = rᵀDx r, a unit r gains at most
 * h(a, μ) = λmax(F (Dy + a)⁻¹ Fᵀ − μ (Dx − a)) for any μ, and h is convex in a, so the ends of an interval of a bound
 * all of it. docs/mathematics.md has the argument.
 */
final class BranchAndBound {
    private static final int MAX_INTERVALS = 2000;
    private static final int MAX_CUTS = 30;

    /** An end of an interval, with F (Dy + a)⁻¹ Fᵀ. */
    private record End(double a, Matrix gains) {}

    private record Interval(End low, End high, double mu, double bound) {}

    /** The bound of an interval at one μ, with its slope in μ and the eigenvector that gives it. */
    private record Cut(double mu, double value, double slope, double[] r) {}

    private final Matrix f;
    private final Matrix transposed;
    private final double[] x;
    private final double[] y;
    private final double normUnit;
    private double best;
    private double[] bestS;

    BranchAndBound(Matrix load, double[] valuesX, double[] valuesY) {
        double loadUnit = Vectors.powerOfTwo(load.maxAbs());
        double unit = Vectors.powerOfTwo(Math.max(Vectors.maxAbs(valuesX), Vectors.maxAbs(valuesY)));
        // Only sums of eigenvalues matter. Sharing the least of them evenly makes both sets positive.
        double shift = (Arrays.stream(valuesY).min().orElseThrow()
                        - Arrays.stream(valuesX).min().orElseThrow())
                / 2;
        x = Arrays.stream(valuesX).map(value -> (value + shift) / unit).toArray();
        y = Arrays.stream(valuesY).map(value -> (value - shift) / unit).toArray();
        f = load.scaled(1 / loadUnit);
        transposed = f.transposed();
        normUnit = loadUnit / Math.sqrt(unit);
        bestS = new double[y.length];
    }

    Certificate search() {
        PriorityQueue<Interval> open = new PriorityQueue<>(Comparator.comparingDouble(interval -> -interval.bound));
        open.add(bound(end(Arrays.stream(x).min().orElseThrow()), end(Vectors.maxAbs(x)), Double.POSITIVE_INFINITY));
        double closed = 0;
        for (int count = 1; !open.isEmpty() && open.element().bound > goal() && count < MAX_INTERVALS; count += 2) {
            Interval widest = open.remove();
            End middle = end(Math.sqrt(widest.low.a * widest.high.a));
            for (Interval half : List.of(bound(widest.low, middle, widest.mu), bound(middle, widest.high, widest.mu))) {
                if (half.bound > goal()) {
                    open.add(half);
                } else {
                    closed = Math.max(closed, half.bound);
                }
            }
        }
        double bound = Math.max(Math.max(best, closed), open.isEmpty() ? 0 : open.element().bound);
        return new Certificate(normUnit * Math.sqrt(best), normUnit * Math.sqrt(bound), bestS);
    }

    private double goal() {
        return best * (1 + Certificate.GAP);
    }

    private End end(double a) {
        return new End(
                a,
                Matrix.of(x.length, y.length, (i, j) -> f.get(i, j) / (y[j] + a))
                        .times(transposed));
    }

    /** Lowers the bound over μ by cutting planes, until the interval is closed or is seen to need a split. */
    private Interval bound(End low, End high, double start) {
        Cut cut = cut(low, high, Double.isFinite(start) ? start : 0);
        raiseLowerBound(cut.r);
        Cut least = cut;
        Cut falling = null;
        Cut rising = null;
        double stride =
                0.5 * Math.max(Math.abs(cut.mu), best / (2 * high.a)) * Math.min(1, StrictMath.log(high.a / low.a));
        for (int i = 0; i < MAX_CUTS && least.value > goal() && cut.slope != 0 && stride > 0; i++) {
            if (cut.slope < 0) {
                falling = cut;
            } else {
                rising = cut;
            }
            double mu = cut.mu - Math.copySign(stride, cut.slope);
            stride *= 3;
            if (falling != null && rising != null) {
                mu = (rising.value - falling.value + falling.slope * falling.mu - rising.slope * rising.mu)
                        / (falling.slope - rising.slope);
                double floor = falling.value + falling.slope * (mu - falling.mu);
                if (floor > goal() && least.value - floor < 4 * (floor - best)) {
                    break;
                }
            }
            cut = cut(low, high, mu);
            least = cut.value < least.value ? cut : least;
        }
        raiseLowerBound(least.r);
        return new Interval(low, high, least.mu, least.value);
    }

    private Cut cut(End low, End high, double mu) {
        Cut first = cut(low, mu);
        Cut second = cut(high, mu);
        return first.value >= second.value ? first : second;
    }

    private Cut cut(End end, double mu) {
        Matrix shifted = end.gains.copy();
        for (int i = 0; i < x.length; i++) {
            shifted.row(i)[i] -= mu * (x[i] - end.a);
        }
        SymmetricEigen eigen = SymmetricEigen.of(shifted);
        double[] r = eigen.vectors().row(x.length - 1);
        return new Cut(mu, eigen.values()[x.length - 1], end.a - rayleigh(x, r), r);
    }

    /**
     * Raises the lower bound by sweeps from r. They are followed to their end only if they beat the best gain so far.
     */
    private void raiseLowerBound(double[] start) {
        double[] r = start.clone();
        double[] s = new double[y.length];
        double gain = 0;
        for (int sweep = 0; sweep < 20 || (sweep < 5000 && gain >= best); sweep++) {
            double last = gain;
            gain = halfSweep(f, r, rayleigh(x, r), y, s);
            if (gain > best) {
                best = gain;
                bestS = s.clone();
            }
            if (gain <= last * (1 + 1e-13)) {
                return;
            }
            halfSweep(transposed, s, rayleigh(y, s), x, r);
        }
    }

    /** Solves for the unit factor {@code out}, and returns the gain. */
    private static double halfSweep(Matrix load, double[] other, double shift, double[] values, double[] out) {
        load.applyTransposed(other, out);
        double gain = 0;
        for (int j = 0; j < out.length; j++) {
            gain += out[j] * out[j] / (values[j] + shift);
            out[j] /= values[j] + shift;
        }
        if (gain > 0) {
            Vectors.scale(1 / Vectors.norm(out), out);
        }
        return gain;
    }

    private static double rayleigh(double[] values, double[] unit) {
        double sum = 0;
        for (int i = 0; i < unit.length; i++) {
            sum += values[i] * unit[i] * unit[i];
        }
        return sum;
    }
}
