/** Figures of many runs. */
@NullMarked
package rankone.figure.batch;

import org.jspecify.annotations.NullMarked;
