/** What the greedy loop asks of an equation. */
@org.jspecify.annotations.NullMarked
package rankone.problem;
