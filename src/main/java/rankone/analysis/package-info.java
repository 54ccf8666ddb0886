/** What a run means: reference solutions, missed triplets, optimality and bounds. */
@NullMarked
package rankone.analysis;

import org.jspecify.annotations.NullMarked;
