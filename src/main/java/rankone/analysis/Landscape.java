package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/**
 * The energy over the angles of r and s, as each turns in a plane. It is the change of energy by the best multiple of
 * r⊗s, −½ (Fₙ₋₁ : r⊗s)² / 𝒜(r⊗s) : r⊗s. Angles are in degrees, and repeat after 180.
 */
public final class Landscape {
    private static final int SCAN = 720;

    /** A point at which both Euler–Lagrange equations hold within the planes. */
    public record Point(double s, double r, double energy, boolean minimum) {}

    private final PlaneProblem problem;

    /** For each direction, the two orthonormal vectors of its plane. */
    private final double[][][] planes;

    private final Matrix load;

    /** For each direction, the operator's terms within its plane. */
    private final List<List<Matrix>> forms;

    public Landscape(PlaneResidual before, double[][] ofR, double[][] ofS) {
        problem = before.problem();
        planes = new double[][][] {ofR, ofS};
        load = Matrix.of(2, 2, (a, b) -> before.work(Product.of(1, ofR[a], ofS[b])));
        forms = IntStream.of(0, 1)
                .mapToObj(direction -> IntStream.range(0, problem.operator().terms())
                        .mapToObj(k -> Matrix.of(
                                2,
                                2,
                                (a, b) -> problem.operator()
                                        .map(direction, k)
                                        .form(planes[direction][a], planes[direction][b])))
                        .toList())
                .toList();
    }

    private static double[] unit(double angle) {
        return new double[] {Math.cos(Math.toRadians(angle)), Math.sin(Math.toRadians(angle))};
    }

    double energy(double s, double r) {
        return energies(new double[] {s}, new double[] {r}).get(0, 0);
    }

    /** Returns the energies for all pairs of these angles, with a row for each angle of s. */
    public Matrix energies(double[] ofS, double[] ofR) {
        double[][] s = Arrays.stream(ofS).mapToObj(Landscape::unit).toArray(double[][]::new);
        double[][] r = Arrays.stream(ofR).mapToObj(Landscape::unit).toArray(double[][]::new);
        double[][] loads = Arrays.stream(s).map(load::times).toArray(double[][]::new);
        double[][] alongS = Arrays.stream(s).map(unit -> weights(1, unit)).toArray(double[][]::new);
        double[][] alongR = Arrays.stream(r).map(unit -> weights(0, unit)).toArray(double[][]::new);
        return Matrix.of(s.length, r.length, (i, j) -> {
            double work = Vectors.dot(loads[i], r[j]);
            return -work / Vectors.dot(alongS[i], alongR[j]) * work / 2;
        });
    }

    private double[] weights(int direction, double[] unit) {
        return forms.get(direction).stream()
                .mapToDouble(form -> form.form(unit, unit))
                .toArray();
    }

    /** The angle of the best r for an s: the first Euler–Lagrange equation, by Cramer's rule. */
    double bestR(double s) {
        double[] weights = weights(1, unit(s));
        Matrix system = Matrix.zeros(2, 2);
        IntStream.range(0, weights.length)
                .forEach(k -> system.add(weights[k], forms.get(0).get(k)));
        Matrix a = system.scaled(1 / system.maxAbs());
        double[] b = load.times(unit(s));
        return Math.toDegrees(
                Math.atan2(a.get(0, 0) * b[1] - a.get(1, 0) * b[0], a.get(1, 1) * b[0] - a.get(0, 1) * b[1]));
    }

    /** The angle of a factor's projection on its plane. */
    public double angle(int direction, double[] factor) {
        Metric metric = problem.metric(direction);
        return Math.toDegrees(
                Math.atan2(metric.inner(planes[direction][1], factor), metric.inner(planes[direction][0], factor)));
    }

    /** The vector of the plane of s that has these coordinates. */
    public double[] s(double first, double second) {
        double[] s = Vectors.scaled(first, planes[1][0]);
        Vectors.axpy(second, planes[1][1], s);
        return s;
    }

    /**
     * Returns the minima and the saddles, the lowest first. Each s has one best r, so they are the local minima and
     * maxima of the energy along that curve. A constant energy has none, and a point that gains nothing is left out.
     */
    public List<Point> points() {
        double step = 180.0 / SCAN;
        DoubleUnaryOperator floor = s -> energy(s, bestR(s));
        double[] scan = IntStream.range(0, SCAN)
                .mapToDouble(k -> floor.applyAsDouble(k * step))
                .toArray();
        double depth = Vectors.maxAbs(scan);
        boolean flat = Arrays.stream(scan).allMatch(energy -> energy + depth <= 1e-9 * depth);
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < SCAN && !flat; k++) {
            double rise = scan[k] - scan[Math.floorMod(k - 1, SCAN)];
            double next = scan[(k + 1) % SCAN] - scan[k];
            if ((rise < 0 && next >= 0) || (rise > 0 && next <= 0)) {
                double s = least(
                        angle -> (rise < 0 ? 1 : -1) * floor.applyAsDouble(angle), (k - 1) * step, (k + 1) * step);
                points.add(new Point(s, bestR(s), floor.applyAsDouble(s), rise < 0));
            }
        }
        return points.stream()
                .filter(point -> point.energy < -1e-9 * depth)
                .sorted(Comparator.comparingDouble(Point::energy))
                .toList();
    }

    private static double least(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-7) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return (low + high) / 2;
    }
}
