package rankone.family.pde;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.analysis.DirectSolution;
import rankone.analysis.ExactSolution;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Note;
import rankone.experiment.Settings;
import rankone.formula.Bump;
import rankone.linalg.Matrix;
import rankone.plot.Flow;
import rankone.problem.plane.PlaneProblem;

/** The problem in two dimensions, with what its figures draw besides G. */
final class SquareProblem extends BuiltProblem {
    final Optional<Flow> flow;
    final Optional<Bump> bump;

    SquareProblem(PlaneProblem problem, List<Note> notes, Matrix nodalF, Optional<Flow> flow, Optional<Bump> bump) {
        super(problem, solution(problem), notes, Map.of(Settings.RHS, nodalF), false);
        this.flow = flow;
        this.bump = bump;
    }

    private static ExactSolution solution(PlaneProblem problem) {
        return problem.hasEigenbases()
                ? DirectSolution.byEigenbases(problem, true)
                : new DirectSolution(
                        problem,
                        () -> GridSolver.solve(problem.operator(), problem.rhs()),
                        1.5e-7,
                        problem.hasEnergy());
    }
}
