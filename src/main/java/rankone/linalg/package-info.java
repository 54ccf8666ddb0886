/** Kernels and factorisations that EJML lacks or does too slowly. */
@NullMarked
package rankone.linalg;

import org.jspecify.annotations.NullMarked;
