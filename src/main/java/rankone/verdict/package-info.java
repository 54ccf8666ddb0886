/** Judges a finished run: how far off it is, why, and what kind of change might help. Start at {@code Findings}. */
@org.jspecify.annotations.NullMarked
package rankone.verdict;
