/** What every layer shares: refusals, limits, cancellation and the spelling of numbers. */
@NullMarked
package rankone;

import org.jspecify.annotations.NullMarked;
