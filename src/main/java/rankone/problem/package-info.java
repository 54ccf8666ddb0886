/** What is solved: separated operators and right-hand sides; matrix, SVD and finite-element problems. */
@NullMarked
package rankone.problem;

import org.jspecify.annotations.NullMarked;
