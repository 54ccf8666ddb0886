package rankone.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import rankone.linalg.Cholesky;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.plane.PlaneProblem;

/**
 * Tests whether the residual of a sum proves that its values are good. If the symmetric part of the operator has no
 * eigenvalue under μ, then ‖G − U‖ ≤ ‖F − 𝒜U‖/μ. A residual says nothing of the error without such a bound.
 */
public final class Conditioning {
    private Conditioning() {}

    /** Whether the residual proves that the values of a matrix problem are off by no more than this share. */
    public static boolean proves(PlaneProblem problem, List<Product> sum, double share) {
        Matrix values = problem.sum(sum);
        double residual =
                problem.rhs().plus(-1, problem.operator().apply(values)).norm();
        double needed = residual / (share * values.norm());
        if (residual == 0 || problem.operator().isIdentity()) {
            return !(needed > 1);
        }
        if (problem.symmetry() == Symmetry.INDEFINITE) {
            return false;
        }
        double sign = problem.symmetry() == Symmetry.NEGATIVE ? -1 : 1;
        LinearMap left = problem.operator().direction(0).stiffness();
        LinearMap right = problem.operator().direction(1).stiffness();
        // The least eigenvalue of the operator is the sum of those of its two matrices.
        return left.equals(right)
                ? exceeds(left, sign, needed / 2)
                : DoubleStream.of(0.5, 1, 0)
                        .anyMatch(part ->
                                exceeds(left, sign, part * needed) && exceeds(right, sign, (1 - part) * needed));
    }

    /** Whether all eigenvalues of the symmetric part of sign·matrix are over a bound. Cholesky's method tells that soonest. */
    private static boolean exceeds(LinearMap matrix, double sign, double bound) {
        return Cholesky.of(
                        matrix.rows(),
                        matrix.bandwidth(),
                        (i, j) -> sign * (matrix.get(i, j) + matrix.get(j, i)) / 2 - (i == j ? bound : 0))
                != null;
    }
}
