package rankone.problem.plane;

import rankone.linalg.Tridiagonal;
import rankone.linalg.spectral.LowRank;

/**
 * The parts with which a finite-element problem can be solved from factors alone, without any d×d matrix.
 *
 * @param load F as a few products
 * @param inverse that of the Laplacian, which defines the dual norm
 * @param isLaplacian whether that is the operator itself. The dual norm of the residual is then the error in energy
 */
public record Factored(LowRank load, LaplaceInverse inverse, boolean isLaplacian) {
    /**
     * Prepares the parts. For the Laplacian the inverse is kept to full precision, because the run finds its error by
     * subtracting from ‖G‖².
     */
    public static Factored of(LowRank load, Tridiagonal stiffness, Tridiagonal mass, boolean isLaplacian) {
        return new Factored(load, LaplaceInverse.of(stiffness, mass, isLaplacian ? 1e-15 : 1e-9), isLaplacian);
    }
}
