package rankone.family.matrix;

import java.util.List;
import rankone.InputException;
import rankone.Lazy;
import rankone.analysis.DirectSolution;
import rankone.analysis.ExactSolution;
import rankone.linalg.Cholesky;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.SymmetricEigen;
import rankone.linalg.sylvester.Sylvester;
import rankone.problem.Symmetry;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.Eigenbasis;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;

/** Builds the discrete problems of the paper's sections 4.1 and 4.3. */
final class MatrixProblems {
    private MatrixProblems() {}

    /** The problem G = F, whose operator is the identity. */
    static PlaneProblem svd(Matrix f) {
        PlaneOperator identity = PlaneOperator.identity(f.rows(), f.columns());
        Lazy<Eigenbases> halves = new Lazy<>(() -> new Eigenbases(half(f.rows()), half(f.columns())));
        return new PlaneProblem(identity, f, metrics(f), Symmetry.POSITIVE_DEFINITE, halves, null);
    }

    /** The eigenbasis of half the identity. The identity is the Kronecker sum of two halves of itself. */
    private static Eigenbasis half(int size) {
        return Eigenbasis.of(Tridiagonal.of(size, (i, j) -> i == j ? 0.5 : 0));
    }

    /** The problem B G + G Cᵀ = F. It is refused if it is singular. */
    static PlaneProblem sylvester(Matrix b, Matrix c, Matrix f) {
        Symmetry symmetry = classify(b, c);
        if (symmetry == Symmetry.INDEFINITE && new Sylvester(b, c).isSingular()) {
            throw new InputException(
                    "The problem is singular: an eigenvalue of B and one of C sum to zero, so there is no unique G.");
        }
        boolean same = b.equals(c);
        PlaneOperator operator = PlaneOperator.sylvester(b, c);
        Lazy<Eigenbases> bases = new Lazy<>(() -> {
            Eigenbasis first = Eigenbasis.of(operator.direction(0).stiffness());
            return new Eigenbases(
                    first, same ? first : Eigenbasis.of(operator.direction(1).stiffness()));
        });
        return new PlaneProblem(
                operator, f, metrics(f), symmetry, symmetry == Symmetry.POSITIVE_DEFINITE ? bases : null, null);
    }

    /** The exact solution. G is F itself, or comes from diagonalisation or from the method of Bartels and Stewart. */
    static ExactSolution solution(PlaneProblem problem) {
        PlaneOperator operator = problem.operator();
        if (operator.isIdentity()) {
            return new DirectSolution(problem, f -> f, 0, false);
        }
        Lazy<Sylvester> schur = new Lazy<>(() -> new Sylvester(
                operator.direction(0).stiffness().dense(),
                operator.direction(1).stiffness().dense()));
        return problem.hasEigenbases()
                ? DirectSolution.byEigenbases(problem, false)
                : new DirectSolution(problem, f -> schur.get().solve(f), 3e-8, false);
    }

    private static List<Metric> metrics(Matrix f) {
        return List.of(Metric.euclidean(f.rows()), Metric.euclidean(f.columns()));
    }

    private static Symmetry classify(Matrix b, Matrix c) {
        boolean same = b.equals(c);
        Symmetry positive =
                b.isSymmetric() && (same || c.isSymmetric()) ? Symmetry.POSITIVE_DEFINITE : Symmetry.DEFINITE_PART;
        Matrix left = b.symmetricPart();
        Matrix right = same ? left : c.symmetricPart();
        if (Cholesky.isPositiveDefinite(left) && (same || Cholesky.isPositiveDefinite(right))) {
            return positive;
        }
        // The sum can be definite although one of B and C is not.
        double[] x = SymmetricEigen.valuesOf(left);
        double[] y = same ? x : SymmetricEigen.valuesOf(right);
        double roundOff = 10 * Vectors.EPS * (b.norm() + c.norm());
        if (x[0] + y[0] > roundOff) {
            return positive;
        }
        return x[x.length - 1] + y[y.length - 1] < -roundOff ? Symmetry.NEGATIVE : Symmetry.INDEFINITE;
    }
}
