/** Plots as plain data. The screen, the PNG and the CSV are all made from the same {@link rankone.figure.Figure}. */
@NullMarked
package rankone.figure;

import org.jspecify.annotations.NullMarked;
