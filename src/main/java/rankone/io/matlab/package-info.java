/** MATLAB's level 5 files. */
@NullMarked
package rankone.io.matlab;

import org.jspecify.annotations.NullMarked;
