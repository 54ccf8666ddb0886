package rankone.analysis;

import java.util.Optional;
import java.util.function.UnaryOperator;
import rankone.InputException;
import rankone.Numbers;
import rankone.linalg.Matrix;
import rankone.problem.plane.PlaneProblem;

/**
 * A direct solution that has been checked by putting it back into its equation.
 *
 * @param doubt why it cannot be trusted, if it cannot
 */
record CheckedSolve(Matrix solution, Optional<String> doubt) {
    private static final double GOOD = 1e-13;
    private static final double TOLERABLE = 1e-10;
    private static final double MOST_FORWARD = 1e-3;
    private static final int REFINEMENTS = 3;
    /** Up to this size a second solve costs too little to notice. */
    private static final int ALWAYS_TWICE = 40;

    static CheckedSolve of(PlaneProblem problem, UnaryOperator<Matrix> solver) {
        Matrix g = solver.apply(problem.rhs());
        if (!Double.isFinite(g.norm())) {
            throw new InputException("The solution is too large to represent. Scale F down or the operator up.");
        }
        if (problem.operator().isIdentity()) {
            return new CheckedSolve(g, Optional.empty());
        }
        Matrix residual = residual(problem, g);
        double backward = backwardError(problem, g, residual);
        for (int k = 0; k < REFINEMENTS && backward > GOOD; k++) {
            g = g.plus(1, solver.apply(residual));
            residual = residual(problem, g);
            backward = backwardError(problem, g, residual);
        }
        if (!(backward <= TOLERABLE)) {
            return new CheckedSolve(
                    g, Optional.of("it satisfies its equations only to a relative " + Numbers.rounded(backward, 2)));
        }
        // The correction that the residual asks for is about as large as the error.
        double forward = Math.max(g.rows(), g.columns()) > ALWAYS_TWICE
                ? 0
                : Analyser.ratio(solver.apply(residual).norm(), g.norm());
        if (forward <= MOST_FORWARD) {
            return new CheckedSolve(g, Optional.empty());
        }
        return new CheckedSolve(
                g,
                Optional.of("the operator is so ill-conditioned that round-off changes it by "
                        + Numbers.percent(Math.min(1, forward))));
    }

    private static Matrix residual(PlaneProblem problem, Matrix g) {
        return problem.rhs().plus(-1, problem.operator().apply(g));
    }

    /**
     * Returns the largest relative residual. Each equation is measured against its own size, so that a weight cannot
     * hide one.
     */
    private static double backwardError(PlaneProblem problem, Matrix g, Matrix residual) {
        Matrix sizes = problem.operator().equationSizes().scaled(g.maxAbs());
        return Matrix.of(
                        g.rows(),
                        g.columns(),
                        (i, j) -> Analyser.ratio(
                                residual.get(i, j),
                                sizes.get(i, j) + Math.abs(problem.rhs().get(i, j))))
                .maxAbs();
    }
}
