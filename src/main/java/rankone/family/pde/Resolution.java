package rankone.family.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.elements.Sampler;
import rankone.elements.Separator;
import rankone.experiment.Note;
import rankone.experiment.Settings;
import rankone.formula.Formula;
import rankone.formula.SampledProduct;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;

/**
 * Checks whether the mesh is fine enough for f. The load is computed again by Simpson's rule, which has the nodes among
 * its points, and the two are compared in H⁻¹ on the first sines. That is about the share by which g would change.
 */
final class Resolution {
    private static final double TOLERATED = 0.05;
    private static final int LEAST_POINTS = 192;
    private static final int SINES = 24;
    private static final int PROBES = 400;
    private static final int MOST_SPIKES = 8;
    private static final String UNSEEN = "it is zero at every point that was tried";

    private final Mesh mesh;
    private final double[] fine;
    /** The quadrature points of the mesh itself. */
    private final double[] points;

    /** A row of nodal values for each sine. */
    private final Matrix nodal;

    private Resolution(Mesh mesh) {
        this.mesh = mesh;
        int cells = mesh.size() + 1;
        int count = 2 * cells * (int) Math.ceil(LEAST_POINTS / (2.0 * cells));
        int sines = Math.min(SINES, mesh.size());
        fine = IntStream.range(1, count).mapToDouble(p -> (double) p / count).toArray();
        points = mesh.points();
        double[] sine = IntStream.range(0, 2 * cells)
                .mapToDouble(k -> StrictMath.sin(Math.PI * k / cells))
                .toArray();
        nodal = Matrix.of(sines, cells + 1, (m, i) -> sine[(m + 1) * i % sine.length]);
    }

    /** The load that these values at the mesh's points give, on each sine. */
    private double[] byGauss(double[] values) {
        return onSines(values, points, mesh::weight);
    }

    /** The load that these values at the fine points give, on each sine. */
    private double[] bySimpson(double[] values) {
        return onSines(values, fine, this::simpson);
    }

    private double simpson(int point) {
        return (point % 2 == 0 ? 4 : 2) / (3.0 * (fine.length + 1));
    }

    private double[] onSines(double[] values, double[] places, IntToDoubleFunction weight) {
        double[] load = new double[nodal.columns()];
        for (int p = 0; p < places.length; p++) {
            double place = places[p] * (load.length - 1);
            int i = (int) place;
            double part = weight.applyAsDouble(p) * values[p];
            load[i] += (i + 1 - place) * part;
            load[i + 1] += (place - i) * part;
        }
        return nodal.times(load);
    }

    /**
     * Checks f in two dimensions, and returns a warning if the mesh does not resolve it. {@code sampled} is f at the
     * grid's quadrature points.
     */
    static Optional<Note> checkOnGrid(Grid grid, Formula given, LowRank sampled) {
        // What a mesh resolves does not depend on the lengths of the sides.
        Mesh mesh = new Mesh(grid.size());
        Formula f = given.onUnitCube(List.of(grid.x().interval(), grid.y().interval()));
        if (f.isConstant() || mesh.size() > Limits.PDE_SIZE) {
            return checkByFactors(mesh, f, 2);
        }
        Resolution resolution = new Resolution(mesh);
        return resolution
                .faultOnGrid(f, sampled)
                .map(fault -> note("f", fault))
                .or(() -> checkSpikes(
                        f,
                        2,
                        spike -> resolution.faultOnGrid(
                                spike, new Separator(new Sampler(new Grid(mesh, mesh))).source(spike))));
    }

    /** Checks f in N dimensions, factor by factor. */
    static Optional<Note> checkByFactors(Mesh mesh, Formula f, int order) {
        if (f.isConstant()) {
            return Optional.empty();
        }
        Resolution resolution = new Resolution(mesh);
        return resolution
                .faultOfFactors(f, order)
                .map(fault -> note("f", fault))
                .or(() -> checkSpikes(f, order, spike -> resolution.faultOfFactors(spike, order)));
    }

    /**
     * Checks each narrow part of f by itself. Both rules may miss such a part, and then they agree on the rest of f.
     */
    private static Optional<Note> checkSpikes(Formula f, int order, Function<Formula, Optional<String>> fault) {
        try {
            return f.addedParts().stream()
                    .filter(part -> isNarrow(part, order))
                    .limit(MOST_SPIKES)
                    .flatMap(spike -> fault.apply(spike).stream())
                    .findFirst()
                    .map(found -> note("f, which has a narrow part", found));
        } catch (InputException e) {
            // A part may be infinite where the whole of f is not, and then it cannot be judged alone.
            return Optional.empty();
        }
    }

    /** Whether a formula is next to zero at nearly all of some random points. */
    private static boolean isNarrow(Formula part, int order) {
        Random random = RandomStream.INTERNAL.open(order, 0);
        double[] sizes = new double[PROBES];
        Arrays.setAll(
                sizes, k -> Math.abs(finiteOrZero(part.at(random.doubles(order).toArray()))));
        double largest = Vectors.maxAbs(sizes);
        return Arrays.stream(sizes).filter(size -> size > 0.01 * largest).count() < 0.02 * PROBES;
    }

    private Optional<String> faultOnGrid(Formula f, LowRank sampled) {
        Matrix seen = Matrix.zeros(nodal.rows(), nodal.rows());

        for (int k = 0; k < sampled.rank(); k++) {
            seen.addOuter(
                    1, byGauss(sampled.left().get(k)), byGauss(sampled.right().get(k)));
        }
        double[] row = new double[fine.length];
        Matrix alongY = Matrix.zeros(fine.length, nodal.rows());
        for (int i = 0; i < fine.length; i++) {
            Cancellation.check();
            double x = fine[i];
            Arrays.setAll(row, j -> finiteOrZero(f.at(x, fine[j])));
            System.arraycopy(bySimpson(row), 0, alongY.row(i), 0, nodal.rows());
        }
        Matrix finer = Matrix.ofRows(IntStream.range(0, nodal.rows())
                        .mapToObj(m -> bySimpson(alongY.column(m)))
                        .toArray(double[][]::new))
                .transposed();
        return sampled.rank() == 0 && finer.norm() == 0 ? Optional.of(UNSEEN) : judge(difference(seen, finer));
    }

    private Optional<String> faultOfFactors(Formula f, int order) {
        List<SampledProduct> products;
        try {
            products = f.separate(
                    order,
                    DoubleStream.concat(Arrays.stream(points), Arrays.stream(fine))
                            .toArray());
        } catch (InputException e) {
            return Optional.of("it is not finite at some points between the quadrature points");
        }
        if (products.stream()
                .allMatch(
                        product -> Arrays.stream(product.factors()).anyMatch(factor -> Vectors.maxAbs(factor) == 0))) {
            return Optional.of(UNSEEN);
        }
        return judge(products.stream()
                .flatMap(product -> Arrays.stream(product.factors()))
                .distinct()
                .mapToDouble(factor -> difference(
                        Matrix.ofRows(byGauss(Arrays.copyOf(factor, points.length))),
                        Matrix.ofRows(bySimpson(Arrays.copyOfRange(factor, points.length, factor.length)))))
                .max()
                .orElse(0));
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private static double difference(Matrix seen, Matrix finer) {
        double size = Math.max(dual(seen), dual(finer));
        return size == 0 ? 0 : dual(seen.plus(-1, finer)) / size;
    }

    private static double dual(Matrix load) {
        return Matrix.of(load.rows(), load.columns(), (m, n) -> load.get(m, n) / Math.hypot(m + 1, n + 1))
                .norm();
    }

    private static Optional<String> judge(double change) {
        return change > TOLERATED
                ? Optional.of("a finer quadrature changes it by " + Numbers.percent(Math.min(1, change)))
                : Optional.empty();
    }

    private static Note note(String what, String evidence) {
        return new Note(
                Settings.RHS,
                "The mesh does not resolve " + what + ": " + evidence + ". Raise d, or make f wider.",
                true);
    }
}
