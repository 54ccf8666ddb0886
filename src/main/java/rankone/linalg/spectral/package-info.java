/** Singular values, eigenvalues, and the separation of a matrix into products. */
@NullMarked
package rankone.linalg.spectral;

import org.jspecify.annotations.NullMarked;
