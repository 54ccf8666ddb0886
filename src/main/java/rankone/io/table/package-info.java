/** Delimited text, as people and spreadsheets save it. */
@NullMarked
package rankone.io.table;

import org.jspecify.annotations.NullMarked;
