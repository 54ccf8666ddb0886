package rankone.experiment;

import java.util.List;

/**
 * What is known of a setting that takes a MATRIX.
 *
 * @param words the values that are not read as a MATRIX
 */
public record MatrixForm(Structure structure, List<String> words) {
    /** How the matrix must be related to its transpose. */
    public enum Structure {
        ANY,
        SYMMETRIC,
        ANTISYMMETRIC
    }
}
