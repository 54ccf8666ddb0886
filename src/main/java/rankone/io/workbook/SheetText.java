package rankone.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.BitSet;
import java.util.function.IntPredicate;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.BoundedXml;
import rankone.io.stream.Refusals;
import rankone.io.stream.TextChunks;

/** Writes one sheet as lines of cells with tabs between them. Line n is row n, so a refusal names the right place. */
final class SheetText {
    /** The most rows or columns with cells: those of the largest matrix, and some for titles and labels. */
    private static final int MOST = Limits.SIDE + 100;

    private static final int LAST_ROW = 1 << 20;

    private final CellTexts texts;
    private final Writer out;
    private final IntPredicate leftOut;

    /** The rows with cells that are hidden, and the ranges of rows that have a filter. */
    final BitSet hiddenRows = new BitSet();

    final BitSet filteredRows = new BitSet();
    final BitSet hiddenColumns = new BitSet();
    final BitSet usedColumns = new BitSet();

    /** The first cell whose formula has the stored value 0, and whether any formula has another. */
    String zeroFormula = "";

    boolean hasOtherFormula;

    private final StringBuilder cells = new StringBuilder();
    private String filterRange = "";
    /** Whether the tags are those of the views that a user has saved, whose filters are not in force. */
    private boolean inSavedViews;

    private boolean rowHidden;
    private int row;
    private int column;
    private int tabs;
    private int line = 1;
    private int rowsWritten;

    /**
     * The empty columns at the left that are not written, when the cells lie far to the right. It is −1 until the first
     * cell.
     */
    private int shift = -1;

    SheetText(CellTexts texts, Writer out, IntPredicate leftOut) {
        this.texts = texts;
        this.out = out;
        this.leftOut = leftOut;
    }

    static InputException tooMany(String what) {
        return new InputException(
                "It has more " + what + " than the limit of " + Limits.SIDE + ". Save a smaller part of it.");
    }

    /** Refuses a long sheet with too many rows at once. Parsing it up to the limit would take several seconds. */
    static void countRows(InputStream sheet) throws IOException {
        int[] rows = {0};
        boolean[] filled = {false};
        TextChunks.read(sheet, (chunk, start) -> {
            int from = start == 0 ? 0 : TextChunks.OVERLAP - "</row>".length() + 1;
            for (int end = chunk.indexOf("</row>", from); end >= 0; end = chunk.indexOf("</row>", from)) {
                rows[0] += filled[0] || chunk.substring(from, end).contains("</v>") ? 1 : 0;
                filled[0] = false;
                from = end + 1;
            }
            filled[0] |= chunk.indexOf("</v>", from) >= 0;
            if (rows[0] > MOST) {
                throw tooMany("rows");
            }
            // A filter may leave few enough.
            return !chunk.contains("hidden=\"1") && !chunk.contains("hidden=\"t");
        });
    }

    /** Takes the next tag of the sheet. */
    void visit(BoundedXml xml) throws IOException {
        if (xml.starts("c")) {
            cell(xml);
        } else if (xml.starts("row")) {
            row = Parts.whole(xml.attribute("r"), row + 1);
            rowHidden = Parts.isTrue(xml.attribute("hidden"));
            column = 0;
            if (row > LAST_ROW || row < line) {
                throw Refusals.damaged("its rows are out of order");
            }
        } else if (xml.ends("row")) {
            endRow();
        } else if (xml.starts("col") && Parts.isTrue(xml.attribute("hidden"))) {
            int first = Math.min(LAST_ROW, Parts.whole(xml.attribute("min"), 1));
            hiddenColumns.set(first, Math.max(first, Math.min(LAST_ROW, Parts.whole(xml.attribute("max"), first))) + 1);
        } else {
            visitFilter(xml);
        }
    }

    /** Takes a tag of the sheet or of one of its tables, if it belongs to a filter that is in use. */
    void visitFilter(BoundedXml xml) {
        inSavedViews = xml.starts("customSheetViews") || (inSavedViews && !xml.ends("customSheetViews"));
        if (inSavedViews) {
            return;
        }
        if (xml.starts("autoFilter")) {
            filterRange = xml.attribute("ref");
        } else if (xml.starts("filterColumn")
                && lastRow(filterRange) >= rowOf(filterRange.split(":", -1)[0])) {
            filteredRows.set(rowOf(filterRange.split(":", -1)[0]), lastRow(filterRange) + 1);
        }
    }

    /** The last row of a range such as A1:C5. */
    static int lastRow(String range) {
        return rowOf(range.substring(range.indexOf(':') + 1));
    }

    private static int rowOf(String address) {
        return Math.min(LAST_ROW, Parts.whole(address.replaceAll("\\D", ""), 0));
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int k = 0; k < Math.min(3, address.length()) && address.charAt(k) >= 'A'; k++) {
            column = 26 * column + (address.charAt(k) & 31);
        }
        return column;
    }

    private void cell(BoundedXml xml) {
        String address = xml.attribute("r");
        String type = xml.attribute("t");
        int style = Parts.whole(xml.attribute("s"), 0);
        int next = address.isEmpty() ? column + 1 : columnOf(address);
        if (next <= column) {
            throw Refusals.damaged("the cells of row " + row + " are out of order");
        }
        column = next;
        String value = "";
        boolean formula = false;
        while (xml.nextTag() && !xml.ends("c")) {
            formula |= xml.starts("f");
            if (xml.starts("v")) {
                value = xml.text();
            } else if (xml.starts("is")) {
                value = CellTexts.richText(xml, "is");
            }
        }
        if (formula && !leftOut.test(row)) {
            noteFormula(
                    address.isEmpty()
                            ? "row " + row + ", column " + column
                            : Refusals.quote(address).replace("\"", ""),
                    type,
                    value);
        }
        String text = texts.of(type, style, value);
        if (!text.isEmpty() && !leftOut.test(row)) {
            append(text);
        }
    }

    private void noteFormula(String place, String type, String value) {
        // A formula may well give an empty text.
        if (value.isEmpty() && !type.equals("str")) {
            throw uncalculated(place, "has no saved value");
        }
        boolean zero = value.equals("0");
        hasOtherFormula |= !zero;
        zeroFormula = zero && zeroFormula.isEmpty() ? place : zeroFormula;
    }

    static InputException uncalculated(String place, String fault) {
        return new InputException("The formula in " + place + " " + fault
                + ". Open the workbook in a spreadsheet program, recalculate it, and save it once.");
    }

    private void append(String text) {
        if (shift < 0) {
            shift = column > MOST ? column - 100 : 0;
        }
        if (column <= shift || (!usedColumns.isEmpty() && column - usedColumns.nextSetBit(0) >= MOST)) {
            throw tooMany("columns");
        }
        usedColumns.set(column);
        for (; tabs < column - shift - 1; tabs++) {
            cells.append('\t');
        }
        cells.append(text);
    }

    private void endRow() throws IOException {
        if (!cells.isEmpty()) {
            hiddenRows.set(row, rowHidden);
            // Hidden rows are written but not counted, since a filter that leaves them out is known only at the end of
            // the sheet.
            if (!rowHidden && ++rowsWritten > MOST) {
                throw tooMany("rows");
            }
            out.append("\n".repeat(row - line)).append(cells).append('\n');
            line = row + 1;
        }
        cells.setLength(0);
        tabs = 0;
    }
}
