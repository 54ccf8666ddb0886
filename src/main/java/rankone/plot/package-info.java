/** Plots as data: axes, layers, and what a click or a drag on them means. */
@NullMarked
package rankone.plot;

import org.jspecify.annotations.NullMarked;
