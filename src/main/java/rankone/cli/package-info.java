/** The command line. */
@NullMarked
package rankone.cli;

import org.jspecify.annotations.NullMarked;
