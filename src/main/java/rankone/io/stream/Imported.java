package rankone.io.stream;

import java.util.List;
import rankone.linalg.Matrix;

/**
 * A matrix read from a file or from pasted text.
 *
 * @param picture whether the entries are a picture's grey levels, 0 to 255
 * @param notes short sentences for the user on what was skipped or done
 */
public record Imported(Matrix matrix, boolean picture, List<String> notes) {
    public Imported {
        notes = List.copyOf(notes);
    }
}
