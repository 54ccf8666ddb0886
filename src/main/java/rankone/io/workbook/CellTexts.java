package rankone.io.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.BoundedXml;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;

/**
 * Turns the cells of a workbook into the text that pasting them would give. For that it holds the shared strings, and
 * knows which styles show dates.
 */
final class CellTexts {
    /** The characters of a label that are kept. A label is only ever skipped or quoted. */
    private static final int KEPT = 60;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\p{Zl}\\p{Zp}\\x85\"]");
    private static final int MOST_STYLES = 1 << 17;
    private static final int MOST_STRINGS = 1 << 24;

    private final List<String> shared = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private int styles;
    private boolean inCellStyles;

    /** Reads the styles and the shared strings. A workbook may have neither. */
    CellTexts(Parts parts, String workbook) throws IOException {
        Set<Integer> dates = new HashSet<>();
        Set<Integer> redefined = new HashSet<>();
        for (String part : parts.linked(workbook, "styles")) {
            parts.read(part, xml -> {
                int id = xml.starts("numFmt") || xml.starts("xf") ? Parts.whole(xml.attribute("numFmtId"), 0) : -1;
                inCellStyles |= xml.starts("cellXfs");
                if (xml.starts("numFmt")) {
                    (showsDate(xml.attribute("formatCode")) ? dates : redefined).add(id);
                } else if (inCellStyles && xml.starts("xf")) {
                    dateStyles.set(styles++, dates.contains(id) || (isBuiltInDate(id) && !redefined.contains(id)));
                }
                return !xml.ends("cellXfs") && styles + dates.size() + redefined.size() < MOST_STYLES;
            });
        }
        for (String part : parts.linked(workbook, "sharedStrings")) {
            parts.read(part, xml -> {
                if (xml.starts("si")) {
                    share(words(richText(xml, "si")));
                }
                return true;
            });
        }
    }

    private void share(String text) {
        if (shared.size() % 4096 == 0) {
            Limits.checkHeap(250.0 * shared.size(), "Keeping its " + shared.size() + " or more different texts");
        }
        if (shared.size() == MOST_STRINGS) {
            throw new InputException(
                    "It has more different texts than the limit of " + MOST_STRINGS + ". Save the sheet as CSV.");
        }
        shared.add(text);
    }

    /** The formats of dates and times that need no definition: the Western, the East Asian and the Thai ones. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }

    /**
     * Whether a format shows a date, a time or a duration. Its literal texts, colours and conditions say nothing about
     * that.
     */
    private static boolean showsDate(String format) {
        return Pattern.compile("(?i)[ymdhs]")
                .matcher(format.replaceAll("(?i)\"[^\"]*+\"|\\[(?![hms]++])[^\\]]*+]|[\\\\_*].|standard", ""))
                .find();
    }

    /** Reads the runs of text up to the end of an element. A guide to their pronunciation is left out. */
    static String richText(BoundedXml xml, String element) {
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (xml.nextTag() && !xml.ends(element)) {
            guide = xml.starts("rPh") || (guide && !xml.ends("rPh"));
            if (xml.starts("t") && !guide) {
                text.append(xml.text());
            }
        }
        return text.toString();
    }

    /** The text of a cell, from its type, its style and its stored value. */
    String of(String type, int style, String value) {
        if (value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "", "n" ->
                dateStyles.get(style)
                        ? "date " + words(value).replace("\"", "")
                        : isPlain(value) ? value : stored(value);
            case "d" -> "date";
            case "b" -> Parts.isTrue(value.toLowerCase(Locale.ROOT)) ? "1" : "0";
            case "s" -> {
                int index = Parts.whole(value.strip(), -1);
                if (index < 0 || index >= shared.size()) {
                    throw Refusals.damaged("a cell names a text that is not there");
                }
                yield shared.get(index);
            }
            default -> words(value);
        };
    }

    private static boolean isPlain(String value) {
        for (int k = 0; k < value.length(); k++) {
            if (value.charAt(k) < '+' || value.charAt(k) > 'e') {
                return false;
            }
        }
        return true;
    }

    /** A stored number with white space or the like in it. */
    private static String stored(String value) {
        return Double.isNaN(NumberText.parse(value.strip())) ? words(value) : value.strip();
    }

    /**
     * A text on one line. It is put in quotes, so that it is never taken for a comment, nor its point for that of a stored number.
     * Only a text that spells a number without a point needs none.
     */
    private static String words(String text) {
        String line = UNPRINTABLE.matcher(text).replaceAll(" ").strip();
        boolean number = !Double.isNaN(NumberText.parse(line));
        if (line.isEmpty() || (number && !line.contains("."))) {
            return line;
        }
        return '"' + (line.length() > KEPT && !number ? line.substring(0, KEPT) + "…" : line) + '"';
    }
}
