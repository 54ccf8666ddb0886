/** What every figure of a run is made from, and the parts that they share. */
@NullMarked
package rankone.figure;

import org.jspecify.annotations.NullMarked;
