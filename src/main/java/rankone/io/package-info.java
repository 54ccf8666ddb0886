/** Matrix files, pictures and formulas. */
@NullMarked
package rankone.io;

import org.jspecify.annotations.NullMarked;
