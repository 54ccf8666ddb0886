package rankone.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a lesson's text into words and the formulas that stand between dollar signs. */
public final class Prose {
    /** The most formulas in one paragraph. The rest stays text, so that a file cannot keep the typesetter busy. */
    private static final int MOST_FORMULAS = 40;

    /** A formula has no space just inside its signs and no digit after them, so that "$5 and $10" stays text. */
    private static final Pattern FORMULA =
            Pattern.compile("(?<![\\\\$])\\$([^\\s$][^$\\n]{0,400}+)(?<![\\s\\\\])\\$(?![\\d$])");

    /** A stretch of words, or a formula in TeX. */
    public record Part(String text, boolean isFormula) {}

    private Prose() {}

    /** The parts of a paragraph, in their order. A dollar sign after a backslash is an ordinary one. */
    public static List<Part> parts(String text) {
        List<Part> parts = new ArrayList<>();
        int end = 0;
        for (MatchResult found :
                FORMULA.matcher(text).results().limit(MOST_FORMULAS).toList()) {
            parts.addAll(List.of(words(text.substring(end, found.start())), new Part(found.group(1), true)));
            end = found.end();
        }
        parts.add(words(text.substring(end)));
        return parts;
    }

    private static Part words(String text) {
        return new Part(text.replace("\\$", "$"), false);
    }
}
