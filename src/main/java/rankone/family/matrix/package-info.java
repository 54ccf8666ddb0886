/** The discrete problems of the paper: matrix and svd. */
@NullMarked
package rankone.family.matrix;

import org.jspecify.annotations.NullMarked;
