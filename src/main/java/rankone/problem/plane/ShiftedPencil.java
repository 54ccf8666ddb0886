package rankone.problem.plane;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.linalg.Cholesky;
import rankone.linalg.Hessenberg;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.WeightedSolver;

/**
 * A pencil of one dense matrix and the identity. The matrix is reduced once, after which a solve costs O(d²).
 *
 * @param place the index of the matrix among the two
 */
record ShiftedPencil(Matrix matrix, int place, Lazy<Hessenberg> reduced, Lazy<Matrix> square, List<LinearMap> maps)
        implements Pencil {
    static ShiftedPencil of(Matrix matrix) {
        return new ShiftedPencil(
                matrix,
                0,
                new Lazy<>(() -> new Hessenberg(matrix)),
                new Lazy<>(() -> matrix.transposed().times(matrix)),
                List.of(matrix, Tridiagonal.identity(matrix.rows())));
    }

    @Override
    public Pencil reversed() {
        return new ShiftedPencil(matrix, 1 - place, reduced, square, List.of(maps.get(1), maps.get(0)));
    }

    @Override
    public WeightedSolver solver() {
        WeightedSolver shifted = reduced.get().solver();
        double[] scaleAndShift = new double[2];
        return (weights, x) -> {
            scaleAndShift[0] = weights[place];
            scaleAndShift[1] = weights[1 - place];
            shifted.solve(scaleAndShift, x);
        };
    }

    @Override
    public @Nullable Cholesky normalEquations(Matrix gram) {
        Matrix squared = square.get();
        return Cholesky.of(
                matrix.rows(),
                matrix.rows() - 1,
                (i, j) -> gram.get(place, place) * squared.get(i, j)
                        + gram.get(0, 1) * (matrix.get(i, j) + matrix.get(j, i))
                        + (i == j ? gram.get(1 - place, 1 - place) : 0));
    }
}
