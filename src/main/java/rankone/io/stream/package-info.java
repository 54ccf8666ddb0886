/** What the readers share: the bytes and text of a file, its numbers, and the refusals. */
@NullMarked
package rankone.io.stream;

import org.jspecify.annotations.NullMarked;
