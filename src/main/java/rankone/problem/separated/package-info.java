/** Problems in any number of directions, of which nothing is formed but factors. */
@org.jspecify.annotations.NullMarked
package rankone.problem.separated;
