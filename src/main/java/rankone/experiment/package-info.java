/** An experiment's settings and their checks, the building of its problem, and its result. */
@org.jspecify.annotations.NullMarked
package rankone.experiment;
