/** The global search for the best term, and its proof. */
@NullMarked
package rankone.greedy.certified;

import org.jspecify.annotations.NullMarked;
