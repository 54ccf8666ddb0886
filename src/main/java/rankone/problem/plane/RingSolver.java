package rankone.problem.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.Gmres;
import rankone.linalg.LinearMap;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * A solver for an operator whose matrices in the first direction are tridiagonal, apart from a few that it leaves out.
 * In the dumbbell's equation each ring of nodes meets only its neighbours, but for the term of the mass. So the rings
 * are eliminated in turn. Without that term the equation is singular, and so it is shifted a little. GMRES makes up for
 * both changes.
 */
public final class RingSolver {
    private static final double SHIFT = 1e-2;

    private final List<Matrix> x = new ArrayList<>();
    private final List<Matrix> y = new ArrayList<>();
    private final int rings;
    private final int around;
    private final List<Lu> pivots = new ArrayList<>();
    private final List<Matrix> inner = new ArrayList<>();
    private final List<Matrix> outer = new ArrayList<>();

    /**
     * Prepares the elimination. {@code second} has the operator's matrices of the second direction, which may have been
     * projected.
     */
    public RingSolver(PlaneOperator operator, List<? extends LinearMap> second) {
        for (int k = 0; k < operator.terms(); k++) {
            if (operator.map(0, k).bandwidth() <= 1) {
                x.add(operator.map(0, k).dense());
                y.add(second.get(k).dense());
            }
        }
        rings = x.get(0).rows();
        around = y.get(0).rows();
        for (int i = 0; i < rings; i++) {
            Cancellation.check();
            Matrix pivot = block(i, i).plus(SHIFT, Matrix.identity(around));
            if (i > 0) {
                inner.add(block(i, i - 1));
                pivot.add(-1, inner.get(i - 1).times(outer.get(i - 1)));
            }
            Lu factor = new Lu(pivot);
            pivots.add(factor);
            if (i + 1 < rings) {
                Matrix next = block(i, i + 1);
                outer.add(Matrix.ofRows(IntStream.range(0, around)
                                .mapToObj(j -> factor.solve(next.column(j)))
                                .toArray(double[][]::new))
                        .transposed());
            }
        }
    }

    private Matrix block(int i, int j) {
        Matrix sum = Matrix.zeros(around, around);
        for (int k = 0; k < x.size(); k++) {
            sum.add(x.get(k).get(i, j), y.get(k));
        }
        return sum;
    }

    /** Solves the equation of the whole operator, to round-off. */
    public Matrix solve(PlaneOperator whole, Matrix f) {
        double[] u = new double[rings * around];
        Gmres.improve(v -> flat(whole.apply(folded(v))), v -> flat(eliminate(folded(v))), flat(f), u);
        return folded(u);
    }

    /** Solves the changed equation, which is near the whole one. It overwrites f. */
    public Matrix eliminate(Matrix f) {
        double[][] u = new double[rings][];
        for (int i = 0; i < rings; i++) {
            if (i > 0) {
                Vectors.axpy(-1, inner.get(i - 1).times(u[i - 1]), f.row(i));
            }
            u[i] = pivots.get(i).solve(f.row(i));
        }
        for (int i = rings - 2; i >= 0; i--) {
            Vectors.axpy(-1, outer.get(i).times(u[i + 1]), u[i]);
        }
        return Matrix.ofRows(u);
    }

    private double[] flat(Matrix u) {
        return IntStream.range(0, rings * around)
                .mapToDouble(k -> u.get(k / around, k % around))
                .toArray();
    }

    private Matrix folded(double[] u) {
        return Matrix.of(rings, around, (i, j) -> u[i * around + j]);
    }
}
