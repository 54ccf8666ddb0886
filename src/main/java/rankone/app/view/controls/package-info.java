/** What the parts of the window share: the actions, and the controls that ask for them. */
@NullMarked
package rankone.app.view.controls;

import org.jspecify.annotations.NullMarked;
