package rankone.family.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;
import rankone.greedy.Run;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * The span of a run's spatial factors as they were found, with each block's stiffness projected onto it. Unless the run
 * has refitted them, a solution in this span is never worse in energy than the run's sum.
 *
 * @param sizes the number of vectors after n terms
 * @param load projected, as the blocks are
 */
record ReducedBasis(int unknowns, List<double[]> vectors, int[] sizes, List<Matrix> blocks, double[] load) {
    private static final double DEPENDENT = 1e-8;
    /** The most vectors that are kept. By then the error is round-off, and more vectors would only slow a drag. */
    private static final int MOST = 200;

    static ReducedBasis of(Plate plate, Run run) {
        List<double[]> vectors = new ArrayList<>();
        int[] sizes = new int[run.length() + 1];
        for (int n = 1; n <= run.length(); n++) {
            Cancellation.check();
            double[] rest = run.term(n).product().r().clone();
            Vectors.orthogonalise(vectors, rest);
            double length = Vectors.norm(rest);
            if (length > DEPENDENT && vectors.size() < MOST) {
                vectors.add(Vectors.scaled(1 / length, rest));
            }
            sizes[n] = vectors.size();
        }
        double[] load = plate.load();
        if (vectors.isEmpty()) {
            return new ReducedBasis(load.length, vectors, sizes, List.of(), new double[0]);
        }
        Matrix q = Matrix.ofRows(vectors.toArray(double[][]::new));
        Matrix columns = q.transposed();
        return new ReducedBasis(
                load.length,
                vectors,
                sizes,
                plate.stiffness().stream()
                        .map(block -> q.times(block.times(columns)))
                        .toList(),
                vectors.stream()
                        .mapToDouble(vector -> Vectors.dot(vector, load))
                        .toArray());
    }

    double[] solve(double[] mu, int n) {
        int size = sizes[n];
        double[] u = new double[unknowns];
        if (size > 0) {
            Matrix system = Matrix.zeros(size, size);
            for (int b = 0; b < mu.length; b++) {
                for (int i = 0; i < size; i++) {
                    Vectors.axpy(mu[b], Arrays.copyOf(blocks.get(b).row(i), size), system.row(i));
                }
            }
            double[] weights = new Lu(system).solve(Arrays.copyOf(load, size));
            for (int k = 0; k < size; k++) {
                Vectors.axpy(weights[k], vectors.get(k), u);
            }
        }
        return u;
    }
}
