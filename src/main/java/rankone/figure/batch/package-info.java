/** Figures of many runs. */
@org.jspecify.annotations.NullMarked
package rankone.figure.batch;
