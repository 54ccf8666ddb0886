package rankone.homework;

import java.util.Arrays;
import rankone.InputException;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/**
 * One file that was handed in.
 *
 * @param name its path, in which an archive stands as if it were a folder
 * @param bytes gives its bytes, or fails with the reason. Within an archive it works only until the next entry is visited
 */
record Entry(String name, Refusals.Reading<FileBytes> bytes) {
    /** Stands for a file, a folder or an archive that cannot be read. */
    static Entry refused(String name, String reason) {
        return new Entry(name, () -> {
            throw new InputException(reason);
        });
    }

    /** Whether a path leads to something that the system has added by itself, such as __MACOSX or .DS_Store. */
    static boolean isSystems(String path) {
        return Arrays.stream(path.split("[/\\\\]"))
                .anyMatch(part -> part.matches("(?i)__MACOSX|Thumbs\\.db|desktop\\.ini|\\.[^.].*"));
    }
}
