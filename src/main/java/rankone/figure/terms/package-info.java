/** Pictures of the terms and of their sum. */
@NullMarked
package rankone.figure.terms;

import org.jspecify.annotations.NullMarked;
