/** Lays out and paints figures on any surface. It knows no JavaFX. */
@NullMarked
package rankone.render;

import org.jspecify.annotations.NullMarked;
