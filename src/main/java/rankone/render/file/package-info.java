/** Figures as PNG, PDF and SVG files. */
@NullMarked
package rankone.render.file;

import org.jspecify.annotations.NullMarked;
