package rankone.family.pde;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.analysis.DirectSolution;
import rankone.analysis.ExactSolution;
import rankone.analysis.NoSolution;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.formula.Bump;
import rankone.linalg.Matrix;
import rankone.plot.Flow;
import rankone.problem.Coordinate;
import rankone.problem.plane.Factored;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;

/** The PDE on a rectangle, with the field and the source that its figures draw. */
final class RectangleProblem extends MeshProblem {
    private static final int FEW_PRODUCTS = 16;

    final Boundary boundary;
    final Optional<Flow> flow;
    final Optional<Bump> bump;

    RectangleProblem(
            Experiment experiment,
            PlaneProblem problem,
            Boundary boundary,
            List<Note> notes,
            Matrix nodalF,
            Optional<Flow> flow,
            Optional<Bump> bump,
            double divergence) {
        super(
                experiment,
                problem,
                solution(problem),
                notes,
                Map.of(Settings.RHS, nodalF),
                boundary.grid().leastEigenvalue(),
                divergence);
        this.boundary = boundary;
        this.flow = flow;
        this.bump = bump;
    }

    @Override
    public int size() {
        return boundary.grid().size();
    }

    @Override
    public List<Coordinate> coordinates() {
        return boundary.grid().coordinates();
    }

    @Override
    public DoubleBinaryOperator sideValues() {
        return boundary.hasValues() ? boundary::valueAt : super.sideValues();
    }

    @Override
    public Matrix written(Result result, int n) {
        Matrix all = domain().withSidesOf(result.approximation(n));
        return Matrix.of(size(), size(), (i, j) -> all.get(i + 1, j + 1));
    }

    private static ExactSolution solution(PlaneProblem problem) {
        Factored factored = problem.factored();
        boolean laplacian = factored != null && factored.isLaplacian();
        if (!problem.isFormed()) {
            return laplacian
                    ? new ResidualAsError(problem)
                    : new NoSolution(
                            "With a field, the exact solution is not computed above d = " + Limits.PDE_SIZE + ".");
        }
        if (factored != null && laplacian && factored.load().rank() <= FEW_PRODUCTS) {
            // Only a correction, which is hardly ever needed, has a load that is not in factors.
            return new DirectSolution(
                    problem,
                    f -> f.equals(problem.rhs())
                            ? factored.inverse().solve(factored.load())
                            : problem.eigenbases().solve(f),
                    0,
                    true);
        }
        return problem.hasEigenbases() && !isSteep(problem)
                ? DirectSolution.byEigenbases(problem, true)
                : new DirectSolution(
                        problem,
                        f -> GridSolver.solve(problem.operator(), f),
                        1.5e-7,
                        GridSolver.bytes(problem.size(0)),
                        problem.hasEnergy());
    }

    /**
     * Whether the weight is too steep to solve by eigenvectors. They are accurate only where the weight is large, while
     * the grid solver scales each equation.
     */
    private static boolean isSteep(PlaneProblem problem) {
        double range = 1;
        for (PlaneOperator.Direction direction : problem.operator().directions()) {
            DoubleSummaryStatistics mass = IntStream.range(0, direction.mass().rows())
                    .mapToDouble(i -> direction.mass().get(i, i))
                    .summaryStatistics();
            range *= mass.getMax() / mass.getMin();
        }
        return range > 1e8;
    }
}
