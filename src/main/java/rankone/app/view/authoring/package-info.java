/** The editor in which a lecturer writes a course. */
@NullMarked
package rankone.app.view.authoring;

import org.jspecify.annotations.NullMarked;
