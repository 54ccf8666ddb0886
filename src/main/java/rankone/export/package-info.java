/** What the user decides about an exported figure, and the files that come of it. */
@NullMarked
package rankone.export;

import org.jspecify.annotations.NullMarked;
