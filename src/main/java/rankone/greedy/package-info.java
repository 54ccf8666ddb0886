/** The greedy loop, and its steps, updates, seeds and stops. */
@NullMarked
package rankone.greedy;

import org.jspecify.annotations.NullMarked;
