package rankone.family.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Note;
import rankone.experiment.Settings;
import rankone.formula.Formula;
import rankone.formula.SampledProduct;
import rankone.linalg.LowRank;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * Whether the mesh sees f. The load is computed again by Simpson's rule, which has the nodes among its points, and the
 * two are compared in H⁻¹ on the first sines. That is about the share by which g would change.
 */
final class Resolution {
    private static final double TOLERATED = 0.05;
    private static final int LEAST_POINTS = 192;
    private static final int SINES = 24;

    private final Mesh mesh;
    private final double[] fine;
    /** For each sine, what the values at the mesh's points and at the fine ones are multiplied by. */
    private final Matrix byGauss;

    private final Matrix bySimpson;

    Resolution(Mesh mesh) {
        this.mesh = mesh;
        int cells = mesh.size() + 1;
        int count = 2 * cells * (int) Math.ceil(LEAST_POINTS / (2.0 * cells));
        int sines = Math.min(SINES, mesh.size());
        fine = IntStream.range(1, count).mapToDouble(p -> (double) p / count).toArray();
        double[] points = mesh.points();
        Matrix nodal = Matrix.of(sines, cells + 1, (m, i) -> StrictMath.sin(Math.PI * (m + 1) * i / cells));
        byGauss = Matrix.of(sines, points.length, (m, p) -> mesh.weight(p) * between(nodal.row(m), points[p]));
        bySimpson = Matrix.of(
                sines, fine.length, (m, p) -> (p % 2 == 0 ? 4 : 2) / (3.0 * count) * between(nodal.row(m), fine[p]));
    }

    private static double between(double[] nodal, double x) {
        double place = x * (nodal.length - 1);
        int i = (int) place;
        return nodal[i] + (place - i) * (nodal[i + 1] - nodal[i]);
    }

    /** {@code sampled} is f at the mesh's quadrature points. */
    Optional<Note> of(Formula f, LowRank sampled) {
        if (f.isConstant()) {
            return Optional.empty();
        }
        Matrix seen = Matrix.zeros(byGauss.rows(), byGauss.rows());
        Matrix finer = seen.scaled(1);
        for (int k = 0; k < sampled.rank(); k++) {
            seen.addOuter(
                    1,
                    times(byGauss, sampled.left().get(k)),
                    times(byGauss, sampled.right().get(k)));
        }
        double[] row = new double[fine.length];
        for (int i = 0; i < fine.length; i++) {
            Cancellation.check();
            double x = fine[i];
            Arrays.setAll(row, j -> finiteOrZero(f.at(x, fine[j])));
            finer.addOuter(1, bySimpson.column(i), times(bySimpson, row));
        }
        return sampled.rank() == 0 && finer.norm() == 0
                ? Optional.of(note("it is zero at every point that was tried"))
                : judge(difference(seen, finer));
    }

    /** In N dimensions, factor by factor. */
    Optional<Note> of(Formula f, int order) {
        double[] points = mesh.points();
        List<SampledProduct> products;
        try {
            products = f.separate(
                    order,
                    DoubleStream.concat(Arrays.stream(points), Arrays.stream(fine))
                            .toArray());
        } catch (InputException e) {
            return Optional.of(note("it is not finite at some points between the quadrature points"));
        }
        return judge(products.stream()
                .flatMap(product -> Arrays.stream(product.factors()))
                .distinct()
                .mapToDouble(factor -> difference(
                        Matrix.ofRows(times(byGauss, Arrays.copyOf(factor, points.length))),
                        Matrix.ofRows(times(bySimpson, Arrays.copyOfRange(factor, points.length, factor.length)))))
                .max()
                .orElse(0));
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private static double[] times(Matrix weights, double[] values) {
        return IntStream.range(0, weights.rows())
                .mapToDouble(m -> Vectors.dot(weights.row(m), values))
                .toArray();
    }

    private static double difference(Matrix seen, Matrix finer) {
        double size = Math.max(dual(seen), dual(finer));
        return size == 0 ? 0 : dual(seen.plus(-1, finer)) / size;
    }

    private static double dual(Matrix load) {
        return Matrix.of(load.rows(), load.columns(), (m, n) -> load.get(m, n) / Math.hypot(m + 1, n + 1))
                .norm();
    }

    private static Optional<Note> judge(double change) {
        return Optional.of(note("a finer quadrature changes it by " + Numbers.percent(Math.min(1, change))))
                .filter(any -> change > TOLERATED);
    }

    private static Note note(String evidence) {
        return new Note(Settings.RHS, "The mesh does not resolve f: " + evidence + ". Raise d, or make f wider.", true);
    }
}
