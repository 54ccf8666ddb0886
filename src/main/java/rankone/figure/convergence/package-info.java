/** Figures that follow a run term by term. */
@org.jspecify.annotations.NullMarked
package rankone.figure.convergence;
