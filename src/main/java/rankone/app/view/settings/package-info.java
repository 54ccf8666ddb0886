/** The panel of settings. */
@NullMarked
package rankone.app.view.settings;

import org.jspecify.annotations.NullMarked;
