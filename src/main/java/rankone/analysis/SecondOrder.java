package rankone.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.SpectralNorm;
import rankone.problem.Norm;
import rankone.problem.Product;
import rankone.problem.plane.DenseResidual;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/** The second-order test of lemma 5, for symmetric Kronecker sums. */
public final class SecondOrder {
    private SecondOrder() {}

    /** Whether ρ shows a saddle. A margin keeps round-off from making a saddle of ρ = 1. */
    public static boolean isSaddle(double rho) {
        return rho > 1 + 1e-6;
    }

    /** Returns ρ for the first term of a run. */
    public static double ofFirstTerm(Run run) {
        return of(
                new DenseResidual(PlaneProblem.required(run.problem()), Norm.FROBENIUS),
                run.term(1).product());
    }

    /**
     * Returns ρ for a term and the residual before it. Below 1 the term is a local minimum, and above 1 a saddle. A
     * sweep contracts by ρ².
     */
    static double of(PlaneResidual before, Product term) {
        Eigenbases bases = before.problem().eigenbases();
        double[] r = bases.x().coordinates(term.r());
        double[] s = bases.y().coordinates(term.s());
        double amplitude = term.amplitude() * Vectors.norm(r) * Vectors.norm(s);
        Vectors.scale(1 / Vectors.norm(r), r);
        Vectors.scale(1 / Vectors.norm(s), s);
        double[] rootX = rootOfHessian(bases.x().values(), bases.y().values(), s);
        double[] rootY = rootOfHessian(bases.y().values(), bases.x().values(), r);
        Matrix load = bases.test(before.values());
        Matrix coupling = Matrix.of(
                r.length,
                s.length,
                (i, j) -> (2 * bases.value(i, j) * r[i] * s[j] - load.get(i, j) / amplitude) / rootX[i] / rootY[j]);
        // Trading size between r and s is a singular pair of value 1, which says nothing.
        return SpectralNorm.of(without(without(coupling, rootX, r).transposed(), rootY, s));
    }

    private static double[] rootOfHessian(double[] own, double[] other, double[] factor) {
        double shift = IntStream.range(0, factor.length)
                .mapToDouble(j -> other[j] * factor[j] * factor[j])
                .sum();
        return Arrays.stream(own).map(value -> Math.sqrt(value + shift)).toArray();
    }

    /** Projects the columns, in place, off the direction root·factor. */
    private static Matrix without(Matrix matrix, double[] root, double[] factor) {
        double[] direction = new double[factor.length];
        Arrays.setAll(direction, i -> root[i] * factor[i]);
        Vectors.scale(1 / Vectors.norm(direction), direction);
        double[] along = new double[matrix.columns()];
        matrix.applyTransposed(direction, along);
        matrix.addOuter(-1, direction, along);
        return matrix;
    }
}
