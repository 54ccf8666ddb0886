/** Problems in two directions, whose residual is a dense matrix. */
@org.jspecify.annotations.NullMarked
package rankone.problem.plane;
