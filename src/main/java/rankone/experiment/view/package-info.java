/** How a result is shown. Nothing here changes a run. */
@NullMarked
package rankone.experiment.view;

import org.jspecify.annotations.NullMarked;
