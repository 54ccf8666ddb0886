package rankone.family.pde;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import rankone.InputException;
import rankone.analysis.ExactSolution;
import rankone.elements.Transfer;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.linalg.Matrix;
import rankone.plot.Domain;

/**
 * An estimate of how far the exact values on a mesh of a rectangle are from the PDE's solution. Their error is about C·h²,
 * so the difference between the solutions on two meshes gives C, as in Richardson's extrapolation.
 *
 * @param error relative to the solution on the finer of the two meshes
 * @param ofPde the extrapolated solution, at the unknowns of the coarser one; empty if neither is the problem's own mesh
 */
record MeshValueError(double error, Optional<Matrix> ofPde) {
    /** Up to this d the mesh is compared with a finer one at once, since a coarser one would say too little. */
    private static final int MOST_SMALL = 31;

    /** The largest d whose finer mesh is solved within a few seconds, with a flow and without. */
    private static final int MOST_WITH_FLOW = 127;

    private static final int MOST_WITHOUT_FLOW = 255;

    /** Up to this estimate the coarser mesh is itself within 1%, so that its error does follow h². */
    private static final double SURELY_SMALL = 0.0025;

    /** An exact solution that takes more seconds than this is not computed only for the estimate. */
    private static final double MOST_SECONDS = 10;

    /** The estimate. It is empty if the problem could be solved on no two meshes. */
    static Optional<MeshValueError> of(Experiment experiment, MeshProblem built) {
        int size = built.size();
        if (!isAffordable(built.exact())) {
            return fromSmallerMesh(experiment, size);
        }
        return solved(() -> built).flatMap(own -> {
            Optional<MeshValueError> byCoarser =
                    size > MOST_SMALL ? compare(built, own, experiment, (size - 1) / 2) : Optional.empty();
            boolean sure =
                    byCoarser.filter(estimate -> estimate.error <= SURELY_SMALL).isPresent();
            return sure || size > (hasFlow(experiment) ? MOST_WITH_FLOW : MOST_WITHOUT_FLOW)
                    ? byCoarser
                    : compare(built, own, experiment, 2 * size + 1).or(() -> byCoarser);
        });
    }

    /** A rough guess of the seconds that the first comparison takes. */
    static double seconds(Experiment experiment, int size) {
        double other = size > MOST_SMALL ? Math.min(size / 2.0, hasFlow(experiment) ? 200 : size) : 2 * size + 1;
        return other * other * (2e-6 + (hasFlow(experiment) ? 1.5e-7 * other : 0));
    }

    private static boolean hasFlow(Experiment experiment) {
        return Settings.STRENGTH.matters(experiment);
    }

    private static boolean isAffordable(ExactSolution exact) {
        return exact.fitsHeap() && exact.secondsLeft() <= MOST_SECONDS;
    }

    /** Estimates the error of a mesh that can be solved, and scales it by h². */
    private static Optional<MeshValueError> fromSmallerMesh(Experiment experiment, int size) {
        int smaller = Math.min(MOST_WITH_FLOW, (size - 1) / 2);
        double ratio = (smaller + 1.0) / (size + 1);
        return smaller < 1
                ? Optional.empty()
                : unlessRefused(() -> of(experiment, PdeBuilder.forComparison(experiment, smaller)))
                        .map(estimate -> new MeshValueError(estimate.error * ratio * ratio, Optional.empty()));
    }

    /** Compares the exact values on the problem's own mesh with those on the mesh of another size. */
    private static Optional<MeshValueError> compare(MeshProblem built, Matrix own, Experiment experiment, int size) {
        return solved(() -> PdeBuilder.forComparison(experiment, size)).map(other -> {
            int shared = Math.min(size, built.size());
            Matrix ours = built.domain().atUnknowns(Transfer.atNodes(own, shared));
            Matrix theirs = built.domain().atUnknowns(Transfer.atNodes(other, shared));
            double spacing = (built.size() + 1.0) / (size + 1);
            Matrix error = theirs.plus(-1, ours).scaled(1 / (spacing * spacing - 1));
            double norm = (size > built.size() ? theirs : ours).norm();
            // Nothing is the same as nothing, and infinitely far from anything else.
            return new MeshValueError(error.norm() == 0 ? 0 : error.norm() / norm, Optional.of(ours.plus(-1, error)));
        });
    }

    /** The exact values at all the nodes of a problem, the sides included. */
    private static Optional<Matrix> solved(Supplier<MeshProblem> problem) {
        return unlessRefused(() -> {
            MeshProblem built = problem.get();
            return built.exact().values().map(built.domain()::withSidesOf);
        });
    }

    /** Another mesh may be singular, may meet a pole, or may not fit the heap. That must not cost the user the run. */
    private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (InputException | OutOfMemoryError e) {
            return Optional.empty();
        }
    }

    /** How far these values at the unknowns of the problem's own mesh are from the extrapolated solution. */
    OptionalDouble distanceOf(Matrix values, Domain domain) {
        return ofPde.filter(solution -> solution.norm() > 0).stream()
                .mapToDouble(solution -> {
                    Matrix there = Transfer.atNodes(
                            domain.withSidesOf(values),
                            solution.rows() - domain.x().freeEnds());
                    return domain.atUnknowns(there).plus(-1, solution).norm() / solution.norm();
                })
                .findFirst();
    }
}
