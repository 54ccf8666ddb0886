/** Shows a {@link rankone.plot.Figure} on screen with ChartFX, and handles the pointer on it. */
@org.jspecify.annotations.NullMarked
package rankone.chart;
