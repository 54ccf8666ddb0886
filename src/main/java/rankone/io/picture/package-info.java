/** Pictures as matrices, and PNGs that carry a text. */
@NullMarked
package rankone.io.picture;

import org.jspecify.annotations.NullMarked;
