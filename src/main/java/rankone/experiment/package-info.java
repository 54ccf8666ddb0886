/** The settings, their checks and file format; running an experiment; surveys, studies and lessons. */
@org.jspecify.annotations.NullMarked
package rankone.experiment;
