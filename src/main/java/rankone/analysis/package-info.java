/** What a run means: reference solutions, missed triplets, optimality and bounds. */
@org.jspecify.annotations.NullMarked
package rankone.analysis;
