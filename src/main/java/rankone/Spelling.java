package rankone;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that the user probably meant, for the message about an unknown one. */
public final class Spelling {
    private Spelling() {}

    /** Returns the known name that is the fewest edits away from this one, unless those are too many for a guess. */
    static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        // No name is so long, and comparing a long text takes time.
        if (typed.length() >= 40) {
            return Optional.empty();
        }
        return known.stream()
                .sorted()
                .min(Comparator.comparingInt(other -> edits(typed, other)))
                .filter(other -> edits(typed, other) <= Math.min(typed.length() - 2, 1 + typed.length() / 4));
    }

    /** Returns a sentence that suggests the nearest name, with a space before it. It is empty if no name is near. */
    public static String hint(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> " Perhaps you mean " + near + ".")
                .orElse("");
    }

    /** Counts the letters that must be added, dropped, changed or swapped with a neighbour to make b of a. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                1 + Math.min(cost[i - 1][j], cost[i][j - 1]),
                                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
