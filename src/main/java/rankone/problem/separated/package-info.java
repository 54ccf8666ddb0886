/** Problems in any number of directions, of which nothing is formed but factors. */
@NullMarked
package rankone.problem.separated;

import org.jspecify.annotations.NullMarked;
