/** Problems in two directions, whose residual is a dense matrix. */
@NullMarked
package rankone.problem.plane;

import org.jspecify.annotations.NullMarked;
