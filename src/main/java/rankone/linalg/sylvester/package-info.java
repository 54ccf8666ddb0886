/** The direct solution of B X + X Cᵀ = F. */
@NullMarked
package rankone.linalg.sylvester;

import org.jspecify.annotations.NullMarked;
