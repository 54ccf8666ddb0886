package rankone.greedy.accelerated;

import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.problem.FactorSolver;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/**
 * The faster fixed point for which section 4.1.4 asks. After a plain sweep from (r, s) to (r₁, s₁), it minimises the
 * energy over span{r, r₁ − r, the last change of r} ⊗ the same for s. It still makes two products with F a sweep.
 */
public final class AcceleratedSweep implements FactorSolver {
    private final PlaneResidual.Contraction contraction;
    private final PlaneProblem problem;
    private final PlaneOperator operator;
    private final WeightedSolver[] solvers;
    private final double[] weights;
    private final SearchSpace x;
    private final SearchSpace y;
    private final SmallProblem small;
    private boolean started;

    public AcceleratedSweep(PlaneResidual residual) {
        contraction = residual.contraction();
        problem = residual.problem();
        operator = problem.operator();
        solvers = new WeightedSolver[] {
            operator.pencil(0).solver(), operator.pencil(1).solver()
        };
        weights = new double[operator.terms()];
        x = new SearchSpace(problem.metric(0), problem.size(1));
        y = new SearchSpace(problem.metric(1), 0);
        small = new SmallProblem(operator.terms());
    }

    @Override
    public double solve(int direction, double[][] factors) {
        double[] r = factors[0];
        double[] s = factors[1];
        if (direction == 0) {
            contraction.apply(0, s, r);
            return solveInPlace(0, s, r);
        }
        // F is applied to the change of r, and Fᵀr follows by linearity; the other way round, round-off would grow.
        contraction.apply(1, x.propose(r), x.imageOfProposal());
        x.imageOfProposed(s);
        double amplitude = solveInPlace(1, r, s);
        if (amplitude == 0 || !Double.isFinite(amplitude)) {
            return amplitude;
        }
        if (!started) {
            started = true;
            x.acceptProposal();
            y.propose(s);
            y.acceptProposal();
            return amplitude;
        }
        y.propose(s);
        return minimise(amplitude, r, s);
    }

    private double solveInPlace(int direction, double[] other, double[] factor) {
        operator.weigh(direction, other, weights);
        solvers[direction].solve(weights, factor);
        return problem.metric(direction).normalise(factor);
    }

    private double minimise(double amplitude, double[] r, double[] s) {
        int rows = x.orthonormalise();
        int columns = y.orthonormalise();
        small.resize(rows, columns);
        for (int k = 0; k < operator.terms(); k++) {
            x.project(operator.map(0, k), small.left(k));
            y.project(operator.map(1, k), small.right(k));
        }
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                small.load()[i][j] = Vectors.dot(x.image(i), y.vector(j)) / amplitude;
            }
        }
        double[] a = x.coordinates(r);
        double[] b = y.coordinates(s);
        small.minimise(a, b);
        return amplitude * x.moveTo(a, r) * y.moveTo(b, s);
    }
}
