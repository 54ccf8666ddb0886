package rankone.elements;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;
import rankone.formula.Formula;
import rankone.linalg.Gauss;
import rankone.linalg.Matrix;
import rankone.linalg.spectral.LowRank;

/** Evaluates functions of x and y on a mesh, and refuses those that are singular there. */
public record Sampler(Mesh mesh) {
    /**
     * The most products into which a function is separated. That is enough for any function up to d = 63, and bounds
     * the work for rough functions on finer meshes.
     */
    private static final int MAX_RANK = 192;

    private static final int PROBES = 96;

    /** Two Fibonacci numbers, which give points that are spread evenly in a rectangle and along each of its sides. */
    private static final int LATTICE_POINTS = 13;

    private static final int LATTICE_STEP = 8;

    /** The values at the quadrature points; {@code name} starts a refusal. */
    public Matrix sample(String name, DoubleBinaryOperator function) {
        return sample(name, function, mesh.nodes());
    }

    /**
     * The values of f at the quadrature points. It may be infinite on the boundary, where every test function is zero.
     */
    public Matrix sampleSource(DoubleBinaryOperator f) {
        return sample("f", f, mesh.unknownNodes());
    }

    private Matrix sample(String name, DoubleBinaryOperator function, double[] nodes) {
        // No Gauss point lies on a node, so the quadrature would step over a pole there without a sign.
        for (double x : nodes) {
            Cancellation.check();
            for (double y : nodes) {
                if (Double.isInfinite(function.applyAsDouble(x, y))) {
                    throw singular(name + " is infinite at the mesh point", x, y);
                }
            }
        }
        double[] points = mesh.points();
        return Matrix.of(points.length, points.length, (i, j) -> {
            if (j == 0) {
                Cancellation.check();
            }
            double value = function.applyAsDouble(points[i], points[j]);
            if (!Double.isFinite(value)) {
                throw singular(name + " is not finite at the quadrature point", points[i], points[j]);
            }
            return value;
        });
    }

    /** Refuses an f in N dimensions that is infinite at a node. It looks along one line in each direction. */
    public static void refusePoles(Formula f, int order, Mesh mesh) {
        double[] point = new double[order];
        for (int k = 0; k < order; k++) {
            Cancellation.check();
            Arrays.fill(point, mesh.points()[0]);
            for (double node : mesh.unknownNodes()) {
                point[k] = node;
                if (Double.isInfinite(f.at(point))) {
                    throw new InputException(
                            "f is infinite at the mesh point x" + (k + 1) + " = " + Numbers.rounded(node, 6) + ".");
                }
            }
        }
    }

    private static InputException singular(String what, double x, double y) {
        return new InputException(what + " (x, y) = (" + Numbers.rounded(x, 6) + ", " + Numbers.rounded(y, 6) + ").");
    }

    public LowRank separate(String name, DoubleBinaryOperator function) {
        return separate(sample(name, function));
    }

    public static LowRank separate(Matrix samples) {
        return LowRank.of(samples, MAX_RANK);
    }

    /**
     * Replaces the value at each quadrature point by the mean over the part of the element that the point's weight stands
     * for. The three Gauss points alone misplace a jump by up to a fifth of an element.
     */
    public DoubleBinaryOperator averaged(DoubleBinaryOperator function) {
        return (x, y) -> {
            double sum = 0;
            for (int k = 0; k < LATTICE_POINTS; k++) {
                sum += function.applyAsDouble(nearby(x, k), nearby(y, k * LATTICE_STEP % LATTICE_POINTS));
            }
            return sum / LATTICE_POINTS;
        };
    }

    /** Place k of those that are spread evenly over the part of an element around a quadrature point. */
    private double nearby(double point, int k) {
        double element = Math.floor(point / mesh.spacing());
        double place = point / mesh.spacing() - element;
        int part = place < Gauss.weight(0) ? 0 : place < 1 - Gauss.weight(2) ? 1 : 2;
        double start = part == 2 ? 1 - Gauss.weight(2) : part * Gauss.weight(0);
        return (element + start + Gauss.weight(part) * (k + 0.5) / LATTICE_POINTS) * mesh.spacing();
    }

    /** The derivative along (dx, dy), by a central difference. */
    public static double slope(DoubleBinaryOperator function, double x, double y, int dx, int dy) {
        double h = 1e-5;
        return (function.applyAsDouble(x + h * dx, y + h * dy) - function.applyAsDouble(x - h * dx, y - h * dy))
                / (2 * h);
    }

    /** The largest finite value of a function, at up to 96 quadrature points in each direction. */
    public double largest(DoubleBinaryOperator function) {
        double[] points = mesh.points();
        int count = Math.min(PROBES, points.length);
        double[] probes = IntStream.range(0, count)
                .mapToDouble(p -> points[p * (points.length - 1) / (count - 1)])
                .toArray();
        return Arrays.stream(probes)
                .flatMap(x -> Arrays.stream(probes).map(y -> function.applyAsDouble(x, y)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
