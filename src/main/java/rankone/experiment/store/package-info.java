/** What is saved: a workspace, and its file format. */
@NullMarked
package rankone.experiment.store;

import org.jspecify.annotations.NullMarked;
