/** The greedy loop, and its steps, updates, seeds and stops. */
@org.jspecify.annotations.NullMarked
package rankone.greedy;
