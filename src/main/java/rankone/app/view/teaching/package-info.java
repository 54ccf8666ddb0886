/** Lessons and help. */
@NullMarked
package rankone.app.view.teaching;

import org.jspecify.annotations.NullMarked;
