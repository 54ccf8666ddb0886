/** Plots as data: axes, layers, and what a click or a drag on them means. */
@org.jspecify.annotations.NullMarked
package rankone.plot;
