package rankone.family.pde;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.elements.Mesh;
import rankone.elements.Transfer;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.separated.DualNorm;
import rankone.problem.separated.SeparatedProblem;

/**
 * Estimates how far the exact solution G on a mesh is from that of the PDE, relative and in the energy norm. The square
 * of that error falls by four when the spacing is halved, so it is 4/3 of the square of G's distance from the solution on
 * the finer mesh. The two energies alone do not give that distance, because the meshes may integrate f differently.
 */
final class MeshEnergyError {
    /**
     * The largest d for which the finer mesh is cheap: when its energy comes from the factors of f, from f on the whole
     * grid, and when it needs a solve.
     */
    private static final int MOST_BY_FACTORS = 511;

    private static final int MOST_ON_GRID = 255;
    private static final int MOST_BY_SOLVE = 63;
    private static final int MOST_LOADS = 50;

    private MeshEnergyError() {}

    /** The estimate. It is empty without an energy, and where it would be slow. */
    static OptionalDouble of(Experiment experiment, MeshProblem built) {
        int size = built.size();
        // Where the values of two sides disagree, the energy of the PDE's solution is infinite.
        if (!built.problem().hasEnergy()
                || (built instanceof RectangleProblem rectangle
                        && !rectangle.boundary.jumps().isEmpty())
                || size > (isCheap(experiment, built.problem()) ? MOST_BY_FACTORS : MOST_BY_SOLVE)) {
            return OptionalDouble.empty();
        }
        try {
            MeshProblem finer = PdeBuilder.forComparison(experiment, 2 * size + 1);
            double share =
                    built.problem() instanceof SeparatedProblem own && finer.problem() instanceof SeparatedProblem fine
                            ? squaredDistance(own, fine)
                            : squaredDistance(experiment, built, finer);
            // The PDE's solution has a third of that square beyond the finer mesh's.
            return share > 0 ? OptionalDouble.of(Math.sqrt(4 * share / (3 + share))) : OptionalDouble.empty();
        } catch (InputException | OutOfMemoryError e) {
            // The finer mesh may be refused for its memory, or its exact solution may fail its check.
            return OptionalDouble.empty();
        }
    }

    private static boolean isCheap(Experiment experiment, Problem problem) {
        if (problem instanceof SeparatedProblem separated) {
            return separated.loads().size() <= MOST_LOADS;
        }
        return !experiment.uses(Settings.POTENTIAL)
                && (PlaneProblem.required(problem).factored() != null || problem.size(0) <= MOST_ON_GRID);
    }

    /** Returns ‖G_fine − G‖²/‖G_fine‖² on a rectangle, by expanding it. For the Laplacian ‖G_fine‖ is the H⁻¹ norm of f, and needs no solve. */
    private static double squaredDistance(Experiment experiment, MeshProblem built, MeshProblem finer) {
        PlaneProblem fine = PlaneProblem.required(finer.problem());
        double size = experiment.uses(Settings.POTENTIAL)
                ? finer.exact().values().map(fine.rhs()::rootOfInner).orElse(Double.NaN)
                : fine.residual(Norm.DUAL).norm();
        double share = built.exact()
                .values()
                .map(values -> built.domain()
                        .atUnknowns(Transfer.refined(built.domain().withSidesOf(values)))
                        .scaled(1 / size))
                .map(own -> 1
                        - 2 * fine.rhs().inner(own) / size
                        + fine.operator().apply(own).inner(own))
                .orElse(Double.NaN);
        if (!(built instanceof RectangleProblem rectangle && rectangle.boundary.hasValues())) {
            return share;
        }
        // G leaves out the sides' values, so its energy grows as the mesh is refined. A run's error is a share of its
        // own G.
        double own = built.exact()
                        .values()
                        .map(PlaneProblem.required(built.problem()).rhs()::rootOfInner)
                        .orElse(Double.NaN)
                / size;
        return share / (own * own + share);
    }

    /**
     * Returns the same in N dimensions, where no G is formed. It is what the finer mesh gains on its own load, plus what the
     * difference between the two loads changes on the coarser mesh.
     */
    private static double squaredDistance(SeparatedProblem own, SeparatedProblem fine) {
        double size = fine.residual(Norm.DUAL).norm();
        IdentityHashMap<double[], double[]> coarsened = new IdentityHashMap<>();
        List<Product> fineLoads = fine.loads().stream()
                .map(load -> new Product(
                        load.amplitude(),
                        Arrays.stream(load.factors())
                                .map(factor -> coarsened.computeIfAbsent(factor, Transfer::coarsenedLoad))
                                .toArray(double[][]::new)))
                .toList();
        List<Product> difference = Stream.concat(
                        fineLoads.stream(), own.loads().stream().map(load -> load.withAmplitude(-load.amplitude())))
                .toList();
        double kept = dualNorm(own, fineLoads) / size;
        double changed = dualNorm(own, difference) / size;
        return 1 - kept * kept + changed * changed;
    }

    private static double dualNorm(SeparatedProblem problem, List<Product> loads) {
        DualNorm dual = new DualProducts(new Mesh(problem.size(0)), new double[problem.order()], loads);
        return dual.unit() * Math.sqrt(dual.rhsSquared());
    }
}
