package rankone.analysis;

import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Lazy;
import rankone.linalg.Matrix;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.PlaneProblem;

/**
 * The exact solution of a two-dimensional problem, and what follows from it.
 *
 * @param energyNorm ‖G‖_𝒜, which means something only for a symmetric problem
 * @param inEnergy whether relative errors are measured in that norm
 */
public record Reference(
        PlaneProblem problem,
        Matrix solution,
        Triplets triplets,
        double energyNorm,
        boolean inEnergy,
        Lazy<Optional<BestErrors>> best) {
    static Reference of(PlaneProblem problem, Matrix solution, boolean inEnergy) {
        Triplets triplets = Triplets.of(problem, solution);
        return new Reference(
                problem,
                solution,
                triplets,
                problem.rhs().rootOfInner(solution),
                inEnergy,
                new Lazy<>(() -> BestErrors.of(problem, triplets, inEnergy)));
    }

    /** An upper bound of ‖g‖ in ℒ¹: the sum of the terms' norms, in the SVD or the eigenbases, whichever is less. */
    double sumOfNorms() {
        double bySvd =
                IntStream.range(0, triplets.count()).mapToDouble(triplets::norm).sum();
        if (!problem.hasEigenbases()) {
            return bySvd;
        }
        Eigenbases bases = problem.eigenbases();
        Matrix load = bases.test(problem.rhs());
        double byModes = 0;
        for (int i = 0; i < load.rows(); i++) {
            for (int j = 0; j < load.columns(); j++) {
                byModes += Math.abs(load.get(i, j)) / Math.sqrt(bases.value(i, j));
            }
        }
        return Math.min(bySvd, byModes);
    }
}
