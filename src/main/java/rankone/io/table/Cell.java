package rankone.io.table;

import java.util.regex.Pattern;
import rankone.io.stream.NumberText;

/** A table's cell, without its padding and its quotes. */
record Cell(String text, boolean quoted) {
    /** Dates, times, and the [1,] and [,1] that R prints. */
    private static final Pattern LABEL_WITHOUT_LETTERS = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?|\\d{4}-(?:\\d\\d|Q\\d)|\\d{1,2}:\\d\\d.*|\\[\\d++,]|\\[,\\d++]");

    /**
     * A word. It has two letters in a row, or a letter before any digit, so that "1x", "1+2i" and "1.2.e3" count as
     * faulty numbers.
     */
    private static final Pattern NAME = Pattern.compile("^[^\\p{L}\\d]*+\\p{L}|\\p{L}{2}");

    /** A line drawn with punctuation. */
    private static final Pattern RULE = Pattern.compile("[-=_*~:+| ]{3,}+");

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it stands for a number, with either decimal mark. NaN does, so that it is never skipped as a name. */
    boolean isNumber() {
        return !Double.isNaN(DecimalMark.POINT.parse(text))
                || !Double.isNaN(DecimalMark.COMMA.parse(text))
                || NumberText.isMissing(text);
    }

    /** Whether it can be part of a title, a column's name or a row's label. */
    boolean isWord() {
        return !isNumber()
                && (NAME.matcher(text).find()
                        || LABEL_WITHOUT_LETTERS.matcher(text).matches()
                        || RULE.matcher(text).matches());
    }

    /** The value of plain digits, or −1. */
    int count() {
        boolean digits = !text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        return digits ? Integer.parseInt(text) : -1;
    }

    /** Whether it is the dots that a printout has in place of the entries that it leaves out. */
    boolean isEllipsis() {
        return text.matches("\\.{2,3}|[…\\u22ee⋯\\u22f1]");
    }

    /** Whether it is a whole number in quotes. R quotes the numbers that are names, and no others. */
    boolean isQuotedCount() {
        return quoted && count() >= 0;
    }
}
