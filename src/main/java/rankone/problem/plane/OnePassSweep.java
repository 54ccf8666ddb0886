package rankone.problem.plane;

import java.util.Arrays;
import rankone.linalg.Matrix;
import rankone.linalg.Products;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.problem.FactorSolver;

/**
 * The Euler–Lagrange equations where the operator is diagonal in r. Entry i of r then needs only row i of the residual,
 * and that row is added into Fᵀr at once, so a sweep can read the residual once and not twice.
 */
public final class OnePassSweep implements FactorSolver {
    private final PlaneProblem problem;
    private final Products residual;
    private final FactorSolver plain;
    private final WeightedSolver solver;
    private final Matrix diagonals;
    private final double[] weights;
    private final double[] divisors;

    /** The last r, and Fᵀr times the length that r had. */
    private final double[] lastR;

    private final double[] back;
    private double length;

    /** {@code plain} solves the same equations in two passes. */
    public OnePassSweep(DenseResidual residual, FactorSolver plain) {
        this.problem = residual.problem();
        this.residual = residual.products();
        this.plain = plain;
        PlaneOperator operator = problem.operator();
        solver = operator.pencil(1).solver();
        diagonals = Matrix.of(
                operator.terms(), problem.size(0), (k, i) -> operator.map(0, k).get(i, i));
        weights = new double[operator.terms()];
        divisors = new double[problem.size(0)];
        lastR = new double[problem.size(0)];
        back = new double[problem.size(1)];
    }

    /** A small residual stays in the cache anyway. */
    public static boolean pays(DenseResidual residual) {
        return Products.pay(residual.values()) && residual.problem().operator().isDiagonalInR();
    }

    @Override
    public double solve(int direction, double[][] factors) {
        double[] r = factors[0];
        double[] s = factors[1];
        if (direction == 0) {
            problem.operator().weigh(0, s, weights);
            diagonals.applyTransposed(weights, divisors);
            residual.thereAndBack(s, divisors, r, back);
            length = problem.metric(0).normalise(r);
            System.arraycopy(r, 0, lastR, 0, r.length);
            return length;
        }
        // Before r was normalised, its products with extreme data may have left the range of numbers.
        if (!Vectors.isWellScaled(length * length)
                || !Vectors.isWellScaled(Vectors.dot(back, back))
                || !Arrays.equals(r, lastR)) {
            return plain.solve(1, factors);
        }
        System.arraycopy(back, 0, s, 0, s.length);
        problem.operator().weigh(1, r, weights);
        solver.solve(weights, s);
        Vectors.scale(1 / length, s);
        return problem.metric(1).normalise(s);
    }
}
