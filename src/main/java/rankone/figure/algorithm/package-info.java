/** Figures that show the method at work. */
@NullMarked
package rankone.figure.algorithm;

import org.jspecify.annotations.NullMarked;
