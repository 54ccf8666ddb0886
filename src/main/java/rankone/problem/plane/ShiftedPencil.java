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

/** A dense matrix and the identity. The matrix is reduced once, after which a solve costs O(d²). */
public final class ShiftedPencil implements Pencil {
    private final Matrix matrix;
    private final List<LinearMap> maps;
    private final Lazy<Hessenberg> reduced;
    private final Lazy<Matrix> square;

    public ShiftedPencil(Matrix matrix) {
        this.matrix = matrix;
        this.maps = List.of(matrix, Tridiagonal.identity(matrix.rows()));
        this.reduced = new Lazy<>(() -> new Hessenberg(matrix));
        this.square = new Lazy<>(() -> matrix.transposed().times(matrix));
    }

    @Override
    public List<LinearMap> maps() {
        return maps;
    }

    @Override
    public WeightedSolver solver() {
        return reduced.get().solver();
    }

    @Override
    public @Nullable Cholesky normalEquations(Matrix gram) {
        Matrix squared = square.get();
        return Cholesky.of(
                matrix.rows(),
                matrix.rows() - 1,
                (i, j) -> gram.get(0, 0) * squared.get(i, j)
                        + gram.get(0, 1) * (matrix.get(i, j) + matrix.get(j, i))
                        + (i == j ? gram.get(1, 1) : 0));
    }
}
