package rankone.greedy.projected;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import rankone.linalg.Cholesky;
import rankone.linalg.Gmres;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.sylvester.Sylvester;
import rankone.problem.plane.Pencil;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.RingSolver;

/**
 * The operator on the span of the rows of P ⊗ the span of the rows of Q. Its leading Kronecker sum is a Sylvester
 * equation, solved directly; any further terms are left to GMRES, which that solve preconditions.
 */
public final class ProjectedEquation {
    /** Up to this many unknowns, elimination is quicker than GMRES for a dense operator. */
    private static final int MOST_DIRECT = 750;

    private final List<Matrix> left;
    private final List<Matrix> rightTransposed;
    private final Matrix inverseRootX;
    private final Matrix inverseRootY;
    private final Sylvester leading;
    private final int rows;
    private final int columns;
    private final boolean direct;
    private final UnaryOperator<Matrix> preconditioner;

    public ProjectedEquation(PlaneOperator operator, Matrix p, Matrix q) {
        rows = p.rows();
        columns = q.rows();
        direct = operator.isDense() && rows * columns <= MOST_DIRECT;
        left = project(operator.pencil(0), p);
        List<Matrix> right = project(operator.pencil(1), q);
        rightTransposed = right.stream().map(Matrix::transposed).toList();
        Matrix dx = left.get(0);
        Matrix my = right.get(0);
        Matrix mx = left.get(1);
        Matrix dy = right.get(1);
        // With M = L Lᵀ these are L⁻ᵀ, so a symmetric stiffness stays symmetric.
        inverseRootX = inverseRoot(mx);
        inverseRootY = inverseRoot(my);
        leading = new Sylvester(
                inverseRootX.transposed().times(dx).times(inverseRootX),
                inverseRootY.transposed().times(dy).times(inverseRootY));
        preconditioner = operator.isDense() && !direct ? byRings(operator, p, right) : this::solveLeading;
    }

    /**
     * Solves on the whole first direction, and projects back. With the Kronecker sum in its place, GMRES would need
     * hundreds of steps in a strong flow.
     */
    private static UnaryOperator<Matrix> byRings(PlaneOperator operator, Matrix p, List<Matrix> right) {
        RingSolver rings = new RingSolver(operator, right);
        return load -> p.times(rings.eliminate(p.transposed().times(load)));
    }

    /** The matrices of one direction, on the span of the rows of a basis. */
    static List<Matrix> project(Pencil pencil, Matrix basis) {
        Matrix columns = basis.transposed();
        return pencil.maps().stream()
                .map(map -> basis.times(map.times(columns)))
                .toList();
    }

    private static Matrix inverseRoot(Matrix mass) {
        // The bases are orthonormal, so a projected mass is far from singular.
        Cholesky factor = Objects.requireNonNull(Cholesky.of(mass.rows(), mass.rows(), mass::get));
        Matrix inverse = Matrix.identity(mass.rows());
        for (int i = 0; i < mass.rows(); i++) {
            factor.forward(inverse.row(i));
        }
        return inverse;
    }

    /** The solution; {@code last} is that on the smaller space before. */
    public Matrix solve(Matrix load, Matrix last) {
        if (left.size() == 2) {
            return solveLeading(load);
        }
        if (direct) {
            return fold(new Lu(assembled()).solve(flatten(load)));
        }
        double[] x =
                flatten(Matrix.of(rows, columns, (i, j) -> i < last.rows() && j < last.columns() ? last.get(i, j) : 0));
        Gmres.improve(v -> flatten(apply(fold(v))), v -> flatten(preconditioner.apply(fold(v))), flatten(load), x);
        return fold(x);
    }

    private Matrix assembled() {
        Matrix system = Matrix.zeros(rows * columns, rows * columns);
        for (int k = 0; k < left.size(); k++) {
            Matrix right = rightTransposed.get(k).transposed();
            for (int p = 0; p < rows * columns; p++) {
                double[] row = system.row(p);
                double[] y = right.row(p % columns);
                for (int i = 0; i < rows; i++) {
                    double x = left.get(k).get(p / columns, i);
                    for (int j = 0; j < columns; j++) {
                        row[i * columns + j] += x * y[j];
                    }
                }
            }
        }
        return system;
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
