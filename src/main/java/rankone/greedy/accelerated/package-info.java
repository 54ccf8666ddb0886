/** The accelerated fixed point. */
@org.jspecify.annotations.NullMarked
package rankone.greedy.accelerated;
