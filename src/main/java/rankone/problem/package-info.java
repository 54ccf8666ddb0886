/** What the greedy loop asks of an equation. */
@NullMarked
package rankone.problem;

import org.jspecify.annotations.NullMarked;
