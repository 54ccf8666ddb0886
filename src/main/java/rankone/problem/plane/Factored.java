package rankone.problem.plane;

import rankone.linalg.Tridiagonal;
import rankone.linalg.spectral.LowRank;

/**
 * What lets a finite-element problem do without its grid.
 *
 * @param load F as a few products
 * @param inverse that of the Laplacian, which defines the dual norm
 * @param isLaplacian whether that is the operator itself. The dual norm of the residual is then the error in energy
 */
public record Factored(LowRank load, LaplaceInverse inverse, boolean isLaplacian) {
    /** Such a run finds its error by subtracting from ‖G‖², which must therefore have every digit. */
    public static Factored of(LowRank load, Tridiagonal stiffness, Tridiagonal mass, boolean isLaplacian) {
        return new Factored(load, LaplaceInverse.of(stiffness, mass, isLaplacian ? 1e-15 : 1e-9), isLaplacian);
    }
}
