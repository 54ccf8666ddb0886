package rankone.family.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.linalg.Matrix;
import rankone.linalg.Sparse;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;

/**
 * The unit square divided into blocks, with bilinear finite elements. Node (i, j) has the index i·d + j, and block b =
 * i + across·j.
 *
 * @param stiffness that of each block, at conductivity one
 */
record Plate(int across, int up, int size, List<Sparse> stiffness) {
    private static final Pattern BLOCKS = Pattern.compile("([1-3])\\s*[xX×]\\s*([1-3])");
    private static final int MOST_NODES = 119;

    static Plate of(Experiment experiment) {
        Matcher blocks = BLOCKS.matcher(experiment.get(BlocksFamily.BLOCKS));
        if (!blocks.matches()) {
            throw BlocksFamily.BLOCKS.refusal(
                    InputException.quote(experiment.get(BlocksFamily.BLOCKS)) + " is not a layout from 1x1 to 3x3.");
        }
        int across = Integer.parseInt(blocks.group(1));
        int up = Integer.parseInt(blocks.group(2));
        int size = experiment.get(Settings.SIZE);
        if (size < 3 || size > MOST_NODES || (size + 1) % across != 0 || (size + 1) % up != 0) {
            throw Settings.SIZE.refusal("The blocks must end on mesh lines, so " + across + " and " + up
                    + " must divide d + 1, with d from 3 to " + MOST_NODES + ". Try 11, 23, 35 or 59.");
        }
        int[] offsets = IntStream.rangeClosed(-1, 1)
                .flatMap(i -> IntStream.rangeClosed(-1, 1).map(j -> i * size + j))
                .toArray();
        return new Plate(
                across,
                up,
                size,
                IntStream.range(0, across * up)
                        .mapToObj(b -> {
                            Tridiagonal kx = strip(size, across, b % across, 1, -1);
                            Tridiagonal mx = strip(size, across, b % across, 1.0 / 3, 1.0 / 6);
                            Tridiagonal ky = strip(size, up, b / across, 1, -1);
                            Tridiagonal my = strip(size, up, b / across, 1.0 / 3, 1.0 / 6);
                            return new Sparse(
                                    size * size,
                                    offsets,
                                    (p, q) -> kx.get(p / size, q / size) * my.get(p % size, q % size)
                                            + mx.get(p / size, q / size) * ky.get(p % size, q % size));
                        })
                        .toList());
    }

    /**
     * The one-dimensional stiffness or mass over one strip of blocks. Their powers of h cancel in the product, and are
     * left out.
     */
    private static Tridiagonal strip(int size, int strips, int strip, double same, double other) {
        // Hat i lies on the elements i and i + 1.
        return Tridiagonal.of(
                size,
                (i, j) -> (i == j ? same : other)
                        * (double) IntStream.rangeClosed(Math.max(i, j), Math.min(i, j) + 1)
                                .filter(element -> element * strips / (size + 1) == strip)
                                .count());
    }

    int count() {
        return across * up;
    }

    double[] load() {
        double[] load = new double[size * size];
        Arrays.fill(load, 1.0 / (size + 1) / (size + 1));
        return load;
    }

    double[] solve(double[] mu) {
        double[] u = load();
        WeightedSolver.of(stiffness).solve(mu, u);
        return u;
    }

    double energyNorm(double[] mu, double[] u) {
        return Math.sqrt(Math.max(
                0,
                IntStream.range(0, count())
                        .mapToDouble(b -> mu[b] * stiffness.get(b).form(u, u))
                        .sum()));
    }

    Matrix picture(double[] u) {
        return Matrix.of(size, size, (i, j) -> u[i * size + j]);
    }

    double integral(double[] u) {
        return Vectors.dot(load(), u);
    }

    double centre(double[] u) {
        int low = (size - 1) / 2;
        int high = size / 2;
        return (u[low * size + low] + u[low * size + high] + u[high * size + low] + u[high * size + high]) / 4;
    }

    int blockAt(double x, double y) {
        return Math.max(0, Math.min(across - 1, (int) (x * across)))
                + across * Math.max(0, Math.min(up - 1, (int) (y * up)));
    }
}
