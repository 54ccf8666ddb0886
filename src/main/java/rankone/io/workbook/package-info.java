/** Reads Excel's .xlsx workbooks as a stream, in both the usual and the strict dialect. */
@NullMarked
package rankone.io.workbook;

import org.jspecify.annotations.NullMarked;
