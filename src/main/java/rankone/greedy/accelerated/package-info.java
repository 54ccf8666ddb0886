/** The accelerated fixed point. */
@NullMarked
package rankone.greedy.accelerated;

import org.jspecify.annotations.NullMarked;
