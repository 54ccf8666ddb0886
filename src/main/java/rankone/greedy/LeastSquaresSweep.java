package rankone.greedy;

import java.util.Arrays;
import rankone.linalg.Cholesky;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.FactorSolver;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneResidual;

/**
 * The solves of the minimal-residual step. Each minimises the Frobenius norm of Fₙ₋₁ − 𝒜(r⊗s) over one factor, by the
 * normal equations.
 */
final class LeastSquaresSweep implements FactorSolver {
    private final PlaneResidual residual;
    private final PlaneOperator operator;
    private final PlaneResidual.Contraction contraction;
    private final double unit;

    LeastSquaresSweep(PlaneResidual residual) {
        this.residual = residual;
        this.contraction = residual.contraction();
        this.operator = residual.problem().operator();
        this.unit = Vectors.powerOfTwo(operator.normBound());
    }

    @Override
    public double solve(int direction, double[][] factors) {
        // The normal equations square the operator, so its scale is taken out first.
        double[][] images = new double[operator.terms()][];
        Arrays.setAll(
                images,
                k -> Vectors.scaled(1 / unit, operator.map(1 - direction, k).times(factors[1 - direction])));
        Matrix gram = Matrix.of(images.length, images.length, (k, l) -> Vectors.dot(images[k], images[l]));
        Cholesky normal = operator.pencil(direction).normalEquations(gram);
        if (normal == null) {
            return Double.NaN;
        }
        double[] x = factors[direction];
        double[] tested = new double[x.length];
        double[] part = new double[x.length];
        Arrays.fill(x, 0);
        for (int k = 0; k < images.length; k++) {
            contraction.apply(direction, images[k], tested);
            operator.map(direction, k).applyTransposed(tested, part);
            Vectors.axpy(1, part, x);
        }
        normal.solve(x);
        return residual.problem().metric(direction).normalise(x) / unit;
    }
}
