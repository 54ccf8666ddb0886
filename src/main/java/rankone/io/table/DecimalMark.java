package rankone.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rankone.io.stream.NumberText;

/** The point or the comma that stands before a number's fraction. The other mark may then separate thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char other;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
        // The lookahead holds every group to the same separator.
        grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}+(?=([" + other + "'’\u00A0\u2009\u202F]))(?:\\1\\d{3}){1,6}(?:["
                + mark + "]\\d++)?");
    }

    /** The cell's value with this mark, or NaN. */
    double parse(String cell) {
        double value = parseUngrouped(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        Matcher matcher = grouped.matcher(NumberText.ascii(cell));
        return matcher.matches() ? parseUngrouped(matcher.group().replace(matcher.group(1), "")) : Double.NaN;
    }

    /** The cell's value with this mark and no thousands separators, or NaN. */
    double parseUngrouped(String cell) {
        if (this == POINT) {
            return NumberText.parse(cell);
        }
        String plain = NumberText.ascii(cell);
        // "1," is a number and a separator, not 1.0.
        return plain.indexOf(other) >= 0 || plain.endsWith(",")
                ? Double.NaN
                : NumberText.parse(plain.replace(mark, '.'));
    }

    /** The only mark with which the cell is a number. There is none for 12, nor for 1,234. */
    static Optional<DecimalMark> shownBy(String cell) {
        boolean point = !Double.isNaN(POINT.parse(cell));
        boolean comma = !Double.isNaN(COMMA.parse(cell));
        return point == comma ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }
}
