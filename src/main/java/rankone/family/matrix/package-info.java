/** The discrete problems of the paper: matrix and svd. */
@org.jspecify.annotations.NullMarked
package rankone.family.matrix;
