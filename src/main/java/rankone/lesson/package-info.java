/** The lessons that come with the program. */
@NullMarked
package rankone.lesson;

import org.jspecify.annotations.NullMarked;
