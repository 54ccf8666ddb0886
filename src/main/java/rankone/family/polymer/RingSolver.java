package rankone.family.polymer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.Gmres;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.plane.PlaneOperator;

/**
 * The direct solver of the dumbbell's equation. Without the term of the mass, each ring of nodes meets only its
 * neighbours, so the rings are eliminated in turn. That part is singular, and is shifted a little; GMRES makes up for
 * both changes.
 */
final class RingSolver {
    private static final double SHIFT = 1e-2;

    private final PlaneOperator whole;
    private final List<Matrix> x;
    private final List<Matrix> y;
    private final int rings;
    private final int around;
    private final List<Lu> pivots = new ArrayList<>();
    private final List<Matrix> inner = new ArrayList<>();
    private final List<Matrix> outer = new ArrayList<>();

    RingSolver(PlaneOperator whole, List<Matrix> x, List<Matrix> y) {
        this.whole = whole;
        this.x = x;
        this.y = y;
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

    Matrix solve(Matrix f) {
        double[] u = new double[rings * around];
        Gmres.improve(v -> flat(whole.apply(folded(v))), v -> flat(eliminate(folded(v))), flat(f), u);
        return folded(u);
    }

    private Matrix eliminate(Matrix f) {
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
