/** What every layer shares: refusals, limits, cancellation and the spelling of numbers. */
@org.jspecify.annotations.NullMarked
package rankone;
