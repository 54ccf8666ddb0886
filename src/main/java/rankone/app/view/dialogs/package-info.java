/** Dialogs, and the file pickers. */
@NullMarked
package rankone.app.view.dialogs;

import org.jspecify.annotations.NullMarked;
