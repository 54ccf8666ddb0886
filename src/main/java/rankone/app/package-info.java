/** Starts the window, and joins its model, view and controller. */
@NullMarked
package rankone.app;

import org.jspecify.annotations.NullMarked;
