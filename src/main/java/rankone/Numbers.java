package rankone;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people to read, in the same way in every locale. */
public final class Numbers {
    private static final String PLAIN = "0123456789-";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋";

    private Numbers() {}

    /** The shortest text that reads back as the same double, such as 0.25, 10 or 1e-6. */
    public static String exact(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : String.valueOf(value);
        }
        // Double.toString is not always shortest before Java 19, and settings must read alike on every JDK.
        for (int digits = 1; ; digits++) {
            String text = rounded(value, digits);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
    }

    /** Writes a number with at most this many significant digits, in a form that can be typed back. */
    public static String rounded(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** Rounds a number to this many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Writes a rounded number with a true minus sign and a power of ten, such as −2.5×10⁻⁷. */
    public static String typeset(double value, int digits) {
        String text = rounded(value, digits);
        int split = text.indexOf('e');
        if (split >= 0) {
            String mantissa = text.substring(0, split);
            String power = "10" + superscript(Integer.parseInt(text.substring(split + 1)));
            text = mantissa.replace("-", "").equals("1") ? mantissa.replace("1", power) : mantissa + "×" + power;
        }
        return text.replace('-', '−');
    }

    /** The square of a number, typeset, also where a double could not hold it. */
    public static String typesetSquare(double value, int digits) {
        double square = value * value;
        if (value == 0 || (square >= Double.MIN_NORMAL && Double.isFinite(square))) {
            return typeset(square, digits);
        }
        return "(" + typeset(Math.abs(value), digits) + ")²";
    }

    /** Writes a share as a percentage, such as "87%". One under 0.001 or over 100 is written as a plain number. */
    public static String percent(double share) {
        return share >= 0.001 && share < 100 ? rounded(100 * share, share < 0.995 ? 2 : 3) + "%" : rounded(share, 2);
    }

    /** Words for how large something is beside a whole: "12% of", or "330000 times". */
    public static String shareOf(double share) {
        return share < 1 ? (share >= 0.001 ? percent(share) : typeset(share, 2)) + " of" : typeset(share, 2) + " times";
    }

    public static String superscript(int value) {
        return translate(value, RAISED);
    }

    public static String subscript(int value) {
        return translate(value, LOWERED);
    }

    /** Writes a count with its noun, such as "1 term" or "2 terms". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String translate(int value, String alphabet) {
        StringBuilder text = new StringBuilder();
        Integer.toString(value).chars().forEach(digit -> text.append(alphabet.charAt(PLAIN.indexOf(digit))));
        return text.toString();
    }
}
