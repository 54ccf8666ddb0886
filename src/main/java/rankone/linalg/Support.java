package rankone.linalg;

import java.util.BitSet;

/**
 * The part of a square matrix outside which it is zero. The stiffness of one thermal block is zero on the rest of the
 * plate, and products that leave that rest out make the blocks' refit quicker.
 *
 * @param indices the rows, and the same columns, that hold all entries other than zero
 * @param inside the smaller matrix of those rows and columns
 */
public record Support(BitSet indices, LinearMap inside) {
    /** Returns these rows of a matrix. They are not copies, so a change to them changes that matrix. */
    public Matrix rowsOf(Matrix x) {
        return x.rowsAt(indices);
    }

    /** Returns these rows of the product A X. Its other rows are zero. */
    public Matrix times(Matrix x) {
        return inside.times(rowsOf(x));
    }
}
