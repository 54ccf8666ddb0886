package rankone.problem.plane;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Cholesky;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.WeightedSolver;

/**
 * The matrices Aₖ that the operator 𝒜 = Σ Aₖ⊗Bₖ has in one direction, prepared so that a system with any weighted sum Σ
 * wₖAₖ is cheap to solve. Such a family of weighted sums is called a pencil.
 */
public sealed interface Pencil permits BandedPencil, DensePencil, ShiftedPencil {
    List<? extends LinearMap> maps();

    /** A solver of (Σ wₖAₖ) x = b, with work space of its own. */
    WeightedSolver solver();

    /** The factor of Σ gram(k, l) AₖᵀAₗ, or null if that is singular. */
    @Nullable
    Cholesky normalEquations(Matrix gram);

    /** The same operators in the opposite order. */
    Pencil reversed();
}
