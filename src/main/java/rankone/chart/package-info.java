/** Draws a {@link rankone.figure.Figure} with ChartFX, on screen or to PNG. */
@NullMarked
package rankone.chart;

import org.jspecify.annotations.NullMarked;
