/** Every figure, by name. */
@NullMarked
package rankone.figure.catalogue;

import org.jspecify.annotations.NullMarked;
