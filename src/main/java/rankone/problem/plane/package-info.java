/** Problems in two directions, whose unknown is a matrix. Their residual is held as a dense matrix or in factors. */
@org.jspecify.annotations.NullMarked
package rankone.problem.plane;
