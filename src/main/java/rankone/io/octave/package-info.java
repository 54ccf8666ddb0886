/** Octave's text saves. */
@NullMarked
package rankone.io.octave;

import org.jspecify.annotations.NullMarked;
