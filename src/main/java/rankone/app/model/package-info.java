/** The observable state of the window, and the background tasks that compute it. It knows no view. */
@NullMarked
package rankone.app.model;

import org.jspecify.annotations.NullMarked;
