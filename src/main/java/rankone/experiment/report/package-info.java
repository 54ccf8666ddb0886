/** A run for use elsewhere: as JSON, a table, matrix files or a command. */
@NullMarked
package rankone.experiment.report;

import org.jspecify.annotations.NullMarked;
