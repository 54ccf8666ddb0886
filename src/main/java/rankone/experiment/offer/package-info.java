/** How the window offers each kind of problem, apart from what the problem is. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.offer;
