/** Figures of the seed, and of where it leads. */
@NullMarked
package rankone.figure.seeds;

import org.jspecify.annotations.NullMarked;
