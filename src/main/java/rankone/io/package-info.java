/** Matrix files in and out: the formats told apart, and writes that are whole or not at all. */
@NullMarked
package rankone.io;

import org.jspecify.annotations.NullMarked;
