/** The small equation that the subspace update solves: the problem projected on the factors found so far. */
@NullMarked
package rankone.greedy.projected;

import org.jspecify.annotations.NullMarked;
