/** Draws a {@link rankone.figure.Figure} with ChartFX, on screen or to PNG. */
@org.jspecify.annotations.NullMarked
package rankone.chart;
