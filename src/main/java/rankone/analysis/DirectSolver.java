package rankone.analysis;

import rankone.linalg.Matrix;
import rankone.linalg.Sylvester;
import rankone.linalg.Tridiagonal;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;

/** G by a direct method: diagonalisation, a Schur method or sparse LU. None is used by the paper's greedy loop. */
public final class DirectSolver {
    private DirectSolver() {}

    public static Matrix solve(PlaneProblem problem) {
        PlaneOperator operator = problem.operator();
        if (operator.isIdentity()) {
            return problem.rhs();
        }
        if (problem.hasEigenbases()) {
            Eigenbases bases = problem.eigenbases();
            return bases.function(bases.divide(bases.test(problem.rhs())));
        }
        return problem.hasElements()
                ? GridSolver.solve(operator, problem.rhs())
                : new Sylvester(
                                operator.direction(0).stiffness().dense(),
                                operator.direction(1).stiffness().dense())
                        .solve(problem.rhs());
    }

    /** A rough guess, from the sizes alone, of the seconds that G and its singular triplets take. */
    public static double estimateSeconds(PlaneProblem problem) {
        double small = Math.min(problem.size(0), problem.size(1));
        double large = Math.max(problem.size(0), problem.size(1));
        double triplets = 3.5e-9 * small * small * large;
        double cube = large * large * large;
        if (problem.operator().isIdentity()) {
            return triplets;
        }
        if (problem.hasEigenbases()) {
            boolean diagonal = problem.operator().map(0, 0) instanceof Tridiagonal banded && banded.isDiagonal();
            return triplets + (diagonal ? 0 : 2.5e-9 * cube);
        }
        return triplets + (problem.hasElements() ? 1.5e-7 : 3e-8) * cube;
    }
}
