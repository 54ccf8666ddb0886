/** Writes a run for use elsewhere: as JSON, a table, matrix files, a script or a command. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.report;
