/** Figures that follow a run term by term. */
@NullMarked
package rankone.figure.convergence;

import org.jspecify.annotations.NullMarked;
