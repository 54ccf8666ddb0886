package rankone.elements;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;
import rankone.formula.Formula;
import rankone.linalg.Matrix;
import rankone.linalg.spectral.LowRank;

/** Evaluates functions of x and y on a grid, and refuses those that are singular there. */
public record Sampler(Grid grid) {
    /**
     * The most products into which a function is separated. That is enough for any function up to d = 63, and bounds
     * the work for rough functions on finer meshes.
     */
    private static final int MAX_RANK = 192;

    private static final int PROBES = 96;

    /** With {@link Mesh#PLACES} it makes two Fibonacci numbers, which spread points evenly in a rectangle and along each of its sides. */
    private static final int LATTICE_STEP = 8;

    /** The values at the quadrature points; {@code name} starts a refusal. */
    public Matrix sample(String name, DoubleBinaryOperator function) {
        return sample(name, function, Mesh::nodes);
    }

    /**
     * The values of f at the quadrature points. It may be infinite on a fixed side, where every test function is zero.
     */
    public Matrix sampleSource(DoubleBinaryOperator f) {
        return sample("f", f, Mesh::unknownNodes);
    }

    private Matrix sample(String name, DoubleBinaryOperator function, Function<Mesh, double[]> nodes) {
        double[] up = nodes.apply(grid.y());
        // No Gauss point lies on a node, so the quadrature would step over a pole there without a sign.
        for (double x : nodes.apply(grid.x())) {
            Cancellation.check();
            for (double y : up) {
                if (Double.isInfinite(function.applyAsDouble(x, y))) {
                    throw singular(name + " is infinite at the mesh point", x, y);
                }
            }
        }
        double[] xs = grid.x().points();
        double[] ys = grid.y().points();
        return Matrix.of(xs.length, ys.length, (i, j) -> {
            if (j == 0) {
                Cancellation.check();
            }
            double value = function.applyAsDouble(xs[i], ys[j]);
            if (!Double.isFinite(value)) {
                throw singular(name + " is not finite at the quadrature point", xs[i], ys[j]);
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

    /** Replaces the value at each quadrature point by the mean around it, as {@link Mesh#means} does in one direction. */
    public DoubleBinaryOperator averaged(DoubleBinaryOperator function) {
        return (x, y) -> {
            double sum = 0;
            for (int k = 0; k < Mesh.PLACES; k++) {
                sum += function.applyAsDouble(
                        grid.x().nearby(x, k), grid.y().nearby(y, k * LATTICE_STEP % Mesh.PLACES));
            }
            return sum / Mesh.PLACES;
        };
    }

    /** The derivative along (dx, dy), which is (1, 0) or (0, 1), by a central difference. */
    public double slope(DoubleBinaryOperator function, double x, double y, int dx, int dy) {
        double h = 1e-5 * grid.mesh(dy).coordinate().length();
        return (function.applyAsDouble(x + h * dx, y + h * dy) - function.applyAsDouble(x - h * dx, y - h * dy))
                / (2 * h);
    }

    /** The largest finite value of a function, at up to 96 quadrature points in each direction. */
    public double largest(DoubleBinaryOperator function) {
        double[] up = spread(grid.y().points(), PROBES);
        return Arrays.stream(spread(grid.x().points(), PROBES))
                .flatMap(x -> Arrays.stream(up).map(y -> function.applyAsDouble(x, y)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** At most this many of some values, evenly spread, with the first and the last among them. */
    static double[] spread(double[] values, int most) {
        int count = Math.min(most, values.length);
        return IntStream.range(0, count)
                .mapToDouble(p -> values[p * (values.length - 1) / Math.max(1, count - 1)])
                .toArray();
    }
}
