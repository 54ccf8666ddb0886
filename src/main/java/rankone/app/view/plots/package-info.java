/** The tabs, and the figures on them. */
@NullMarked
package rankone.app.view.plots;

import org.jspecify.annotations.NullMarked;
