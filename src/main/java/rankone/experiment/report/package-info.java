/** A run for use elsewhere: as JSON, a table, matrix files or a command. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.report;
