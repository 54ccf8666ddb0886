package rankone.homework;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;

/**
 * What came of one file.
 *
 * @param author the name that the file carries
 * @param lesson the name of the lesson that it was marked against
 * @param why why the goal is not met; it is empty if the goal is met
 * @param sameAs the first earlier file with the very same settings
 */
public record Row(
        String file,
        @Nullable String author,
        @Nullable String lesson,
        boolean met,
        String why,
        @Nullable String sameAs) {
    /** One sentence that counts the files that met their goal. */
    public static String summary(List<Row> rows) {
        return rows.stream().filter(Row::met).count() + " of " + Numbers.count(rows.size(), "file") + " met the goal.";
    }
}
