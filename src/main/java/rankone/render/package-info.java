/** Lays out and paints figures on any surface. It knows no JavaFX. */
@org.jspecify.annotations.NullMarked
package rankone.render;
