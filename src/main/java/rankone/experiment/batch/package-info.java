/** Many runs of one experiment: surveys, studies, and maps of where a step ends. */
@NullMarked
package rankone.experiment.batch;

import org.jspecify.annotations.NullMarked;
