package rankone.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.InputException;
import rankone.linalg.Cholesky;
import rankone.linalg.Gmres;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Sylvester;
import rankone.problem.plane.PlaneOperator;

/**
 * The operator on the span of the rows of P ⊗ the span of the rows of Q. Its leading Kronecker sum is a Sylvester
 * equation, solved directly; any further terms are left to GMRES, which that solve preconditions.
 */
final class ProjectedEquation {
    private final List<Matrix> left = new ArrayList<>();
    private final List<Matrix> rightTransposed = new ArrayList<>();
    private final Matrix inverseRootX;
    private final Matrix inverseRootY;
    private final Sylvester leading;
    private final int rows;
    private final int columns;

    ProjectedEquation(PlaneOperator operator, Matrix p, Matrix q) {
        rows = p.rows();
        columns = q.rows();
        Matrix dx = project(operator.direction(0).stiffness(), p);
        Matrix mx = project(operator.direction(0).mass(), p);
        Matrix dy = project(operator.direction(1).stiffness(), q);
        Matrix my = project(operator.direction(1).mass(), q);
        addTerm(dx, my);
        addTerm(mx, dy);
        operator.further().forEach(term -> addTerm(project(term.x(), p), project(term.y(), q)));
        // With M = L Lᵀ these are L⁻ᵀ, so a symmetric stiffness stays symmetric.
        inverseRootX = inverseRoot(mx);
        inverseRootY = inverseRoot(my);
        leading = new Sylvester(
                inverseRootX.transposed().times(dx).times(inverseRootX),
                inverseRootY.transposed().times(dy).times(inverseRootY));
    }

    private static Matrix project(LinearMap map, Matrix basis) {
        return basis.times(map.times(basis.transposed()));
    }

    private void addTerm(Matrix x, Matrix y) {
        left.add(x);
        rightTransposed.add(y.transposed());
    }

    private static Matrix inverseRoot(Matrix mass) {
        Cholesky factor = Cholesky.of(mass.rows(), mass.rows(), mass::get);
        if (factor == null) {
            throw new InputException("The weight varies too widely for the subspace update.").about("algorithm");
        }
        Matrix inverse = Matrix.identity(mass.rows());
        for (int i = 0; i < mass.rows(); i++) {
            factor.forward(inverse.row(i));
        }
        return inverse;
    }

    /** The solution; {@code last} is that on the smaller space before. */
    Matrix solve(Matrix load, Matrix last) {
        if (left.size() == 2) {
            return solveLeading(load);
        }
        double[] x =
                flatten(Matrix.of(rows, columns, (i, j) -> i < last.rows() && j < last.columns() ? last.get(i, j) : 0));
        Gmres.improve(v -> flatten(apply(fold(v))), v -> flatten(solveLeading(fold(v))), flatten(load), x);
        return fold(x);
    }

    private Matrix solveLeading(Matrix load) {
        Matrix reduced = leading.solve(inverseRootX.transposed().times(load).times(inverseRootY));
        return inverseRootX.times(reduced).times(inverseRootY.transposed());
    }

    private Matrix apply(Matrix y) {
        Matrix image = Matrix.zeros(rows, columns);
        for (int k = 0; k < left.size(); k++) {
            image.add(1, left.get(k).times(y).times(rightTransposed.get(k)));
        }
        return image;
    }

    private double[] flatten(Matrix matrix) {
        double[] flat = new double[rows * columns];
        Arrays.setAll(flat, k -> matrix.get(k / columns, k % columns));
        return flat;
    }

    private Matrix fold(double[] flat) {
        return Matrix.of(rows, columns, (i, j) -> flat[i * columns + j]);
    }
}
