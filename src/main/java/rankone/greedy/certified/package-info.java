/** The global search for the best term, and its proof. */
@org.jspecify.annotations.NullMarked
package rankone.greedy.certified;
