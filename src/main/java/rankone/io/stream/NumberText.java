package rankone.io.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rankone.InputException;

/** Reads numbers as text files spell them, in any locale. */
public final class NumberText {
    /** What programs write for a value that is missing or not finite, spreadsheet errors included. */
    private static final Pattern MISSING = Pattern.compile(
            "[-+−]?(?:nan|inf|infinity|∞|na|n/a|<na>|null|none|missing|1[.,]#(?:inf|ind|qnan)\\d*+)"
                    + "|#(?:n/a|nv|n/d|[a-z/0]++[!?])",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern COMPLEX = Pattern.compile("\\(?[-+−]?[\\d.][-+−\\d.eE ]*+(?:[ijIJ]|im)\\)?");

    private NumberText() {}

    /**
     * The value of a decimal with a point, or NaN if it is none. Double.parseDouble alone would take "1f", "2d" and
     * "0x1p3", and refuse a Unicode minus and Fortran's 1D-3.
     */
    public static double parse(String text) {
        String plain = ascii(text);
        int start = afterSign(plain, 0);
        int k = afterDigits(plain, start);
        int digits = k - start;
        if (k < plain.length() && plain.charAt(k) == '.') {
            int fraction = k + 1;
            k = afterDigits(plain, fraction);
            digits += k - fraction;
        }
        if (digits == 0) {
            return Double.NaN;
        }
        if (k == plain.length()) {
            return Double.parseDouble(plain);
        }
        char letter = plain.charAt(k);
        int exponent = afterSign(plain, k + 1);
        if ("eEdD".indexOf(letter) < 0 || exponent == plain.length() || afterDigits(plain, exponent) < plain.length()) {
            return Double.NaN;
        }
        return Double.parseDouble(letter == 'd' || letter == 'D' ? plain.replace(letter, 'e') : plain);
    }

    /** The finite number that the text spells, or a refusal that names its place. */
    public static double finite(String text, int line, int column) {
        double value = parse(text);
        if (!Double.isFinite(value)) {
            throw refusal(text, line, column);
        }
        return value;
    }

    public static InputException refusal(String text, int line, int column) {
        String place = place(line, column);
        if (text.isEmpty()) {
            return new InputException("At " + place + ", the cell is empty. Fill it in, with 0 if that is meant.");
        }
        if (isMissing(text) || Double.isInfinite(parse(text))) {
            return Refusals.notFinite(place, Refusals.quote(text));
        }
        return new InputException("At " + place + ", " + Refusals.quote(text)
                + (COMPLEX.matcher(text).matches()
                        ? " is a complex number. Save the real part or the modulus instead."
                        : " is not a number. Write it like -1.5e3, or start the line with # to skip it."));
    }

    public static String place(int line, int column) {
        return "line " + line + ", column " + column;
    }

    /** The value of a count or an index, or −1 if the text is none. */
    public static long whole(String text) {
        double value = parse(text);
        return value >= 0 && value < 1e18 && value == Math.rint(value) ? (long) value : -1;
    }

    /** Turns an index from 1 into one from 0. */
    public static int index(String text, int size, int line, int column) {
        long index = whole(text);
        if (index < 1 || index > size) {
            throw new InputException("At " + place(line, column) + ", " + Refusals.quote(text)
                    + " is not an index from 1 to " + size + ". Correct it, or the size in the header.");
        }
        return (int) index - 1;
    }

    public static boolean isMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** Replaces typographic minus signs and full-width characters. NFKC would also turn 10² into 102. */
    public static String ascii(String text) {
        int k = 0;
        while (k < text.length() && text.charAt(k) < 0x2010) {
            k++;
        }
        if (k == text.length()) {
            return text;
        }
        char[] chars = text.toCharArray();
        for (; k < chars.length; k++) {
            if (chars[k] == '−' || (chars[k] >= 0x2010 && chars[k] <= 0x2013)) {
                chars[k] = '-';
            } else if (chars[k] >= 0xFF01 && chars[k] <= 0xFF5E) {
                chars[k] = (char) (chars[k] - 0xFEE0);
            }
        }
        return new String(chars);
    }

    /** Strips spaces, also those that do not break, invisible marks, and the Ctrl-Z that ends a DOS file. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isPadding(char c) {
        return c < 0x80
                ? c == ' ' || c == '\t' || c == '\f' || c == 0x1A
                : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** The parts of a line between its spaces. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= line.length(); k++) {
            if (k == line.length() || isPadding(line.charAt(k))) {
                if (k > start) {
                    words.add(line.substring(start, k));
                }
                start = k + 1;
            }
        }
        return words;
    }

    private static int afterSign(String text, int k) {
        return k < text.length() && (text.charAt(k) == '-' || text.charAt(k) == '+') ? k + 1 : k;
    }

    private static int afterDigits(String text, int from) {
        int k = from;
        while (k < text.length() && text.charAt(k) >= '0' && text.charAt(k) <= '9') {
            k++;
        }
        return k;
    }
}
