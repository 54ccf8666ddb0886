/** The settings, their checks and file format; running an experiment; surveys, studies and lessons. */
@NullMarked
package rankone.experiment;

import org.jspecify.annotations.NullMarked;
