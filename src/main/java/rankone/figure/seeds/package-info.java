/** Figures of the seed, and of where it leads. */
@org.jspecify.annotations.NullMarked
package rankone.figure.seeds;
