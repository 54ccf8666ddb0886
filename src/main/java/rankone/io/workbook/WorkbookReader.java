package rankone.io.workbook;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Imported;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.io.stream.VariableFile;
import rankone.io.table.TableReader;
import rankone.linalg.Matrix;

/** Reads a sheet of an .xlsx workbook as its cells would be pasted, so that headers and labels are treated alike. */
public final class WorkbookReader implements VariableFile {

    /**
     * The size of XML from which a sheet's text goes through a temporary file, so that only its numbers take memory.
     */
    private static final int LARGE = 16 << 20;

    private final Path file;

    /** The name of the main part. */
    private final String workbook;

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Whether the program that wrote the workbook says that it has calculated no formula, as XlsxWriter does. */
    private boolean awaitsCalculation;

    private record Sheet(String name, String part, boolean hidden) {}

    /** The reader of a zip archive that is a workbook. */
    public static Optional<WorkbookReader> of(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Optional<String> workbook = Parts.of(zip).workbook();
            return workbook.isPresent() ? Optional.of(new WorkbookReader(file, workbook.get())) : Optional.empty();
        }
    }

    private WorkbookReader(Path file, String workbook) throws IOException {
        this.file = file;
        this.workbook = workbook;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Parts parts = Parts.of(zip);
            Map<String, String> targets = new HashMap<>();
            parts.relations(workbook).stream()
                    .filter(relation -> relation.type().equals("worksheet"))
                    .forEach(relation -> targets.put(relation.id(), relation.target()));
            parts.read(workbook, xml -> {
                String part = xml.starts("sheet") ? targets.remove(xml.attribute("id")) : null;
                if (part != null) {
                    sheets.add(new Sheet(
                            xml.attribute("name"),
                            part,
                            xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")));
                }
                if (xml.starts("calcPr")) {
                    awaitsCalculation = Parts.isTrue(xml.attribute("fullCalcOnLoad"))
                            || xml.attribute("calcOnSave").equals("0");
                }
                return true;
            });
        }
        if (sheets.isEmpty()) {
            throw Refusals.damaged("it lists no sheet of cells");
        }
    }

    @Override
    public String noun() {
        return "sheet";
    }

    @Override
    public List<Variable> list() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Parts parts = Parts.of(zip);
            CellTexts texts = new CellTexts(parts, workbook);
            List<Variable> all = new ArrayList<>();
            for (Sheet sheet : sheets) {
                VariableFile.add(all, new Variable(sheet.name, all.size(), flaw(parts, texts, sheet), sheet.hidden));
            }
            return all;
        }
    }

    /** Reads a sheet up to its first number or formula, to tell whether it has any. */
    private static @Nullable Flaw flaw(Parts parts, CellTexts texts, Sheet sheet) throws IOException {
        @Nullable Flaw[] flaw = {Flaw.EMPTY};
        String[] type = {""};
        int[] style = {0};
        parts.read(sheet.part, xml -> {
            if (xml.starts("c")) {
                type[0] = xml.attribute("t");
                style[0] = Parts.whole(xml.attribute("s"), 0);
            }
            boolean formula = xml.starts("f") && !type[0].equals("str");
            String text = texts.of(
                    type[0],
                    style[0],
                    xml.starts("v") ? xml.text() : xml.starts("is") ? CellTexts.richText(xml, "is") : "");
            if (formula || !text.isEmpty()) {
                flaw[0] = formula || TableReader.isNumber(text) ? null : Flaw.WORDS;
            }
            return flaw[0] != null;
        });
        return flaw[0];
    }

    @Override
    public Matrix read(Variable variable) throws IOException {
        Sheet sheet = sheets.get((int) variable.position());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Parts parts = Parts.of(zip);
            if (parts.size(sheet.part) < LARGE) {
                StringWriter text = new StringWriter();
                return readTable(
                        parts,
                        sheet,
                        () -> {
                            text.getBuffer().setLength(0);
                            return text;
                        },
                        () -> Text.of(text.toString()));
            }
            SheetText.countRows(parts.open(sheet.part));
            Path text = Files.createTempFile("rankone", ".tsv");
            try {
                return readTable(parts, sheet, () -> Files.newBufferedWriter(text), () -> Text.of(FileBytes.of(text)));
            } finally {
                Files.deleteIfExists(text);
            }
        }
    }

    /**
     * Writes the sheet as text, and reads that. It is written twice if a filter, which is stored after the cells, hides
     * rows.
     */
    private Matrix readTable(Parts parts, Sheet sheet, Refusals.Reading<Writer> writer, Refusals.Reading<Text> written)
            throws IOException {
        CellTexts texts = new CellTexts(parts, workbook);
        BitSet leftOut = new BitSet();
        List<String> tables = parts.linked(sheet.part, "table");
        for (String table : tables) {
            parts.read(table, xml -> {
                if (xml.starts("table") && Parts.whole(xml.attribute("totalsRowCount"), 0) > 0) {
                    leftOut.set(SheetText.lastRow(xml.attribute("ref")));
                    notes.add("Skipped the totals row of the table, row " + SheetText.lastRow(xml.attribute("ref"))
                            + ".");
                }
                return false;
            });
        }
        SheetText text = write(parts, sheet, texts, writer, leftOut);
        for (String table : tables) {
            parts.read(table, xml -> {
                text.visitFilter(xml);
                return true;
            });
        }
        text.filteredRows.and(text.hiddenRows);
        leftOut.or(text.filteredRows);
        if (!text.filteredRows.isEmpty()) {
            notes.add("Left out " + Numbers.count(text.filteredRows.cardinality(), "row") + " that a filter hides.");
        }
        judge(text.filteredRows.isEmpty() ? text : write(parts, sheet, texts, writer, leftOut));
        // The rows that were left out are blank lines of the text, and have a note already.
        Imported table = TableReader.readCells(written.get(), leftOut.isEmpty());
        notes.addAll(table.notes());
        return table.matrix();
    }

    private static SheetText write(
            Parts parts, Sheet sheet, CellTexts texts, Refusals.Reading<Writer> writer, BitSet leftOut)
            throws IOException {
        try (Writer out = writer.get()) {
            SheetText text = new SheetText(texts, out, leftOut::get);
            parts.read(sheet.part, xml -> {
                text.visit(xml);
                return true;
            });
            return text;
        }
    }

    /** Refuses formulas that were never calculated, and tells of hidden cells that were read. */
    private void judge(SheetText text) {
        if (awaitsCalculation && !text.zeroFormula.isEmpty()) {
            if (!text.hasOtherFormula) {
                throw SheetText.uncalculated(
                        text.zeroFormula, "has never been calculated, and 0 only stands in for its value");
            }
            notes.add("Read the formula in " + text.zeroFormula
                    + " as 0. The workbook has not been calculated, so that may be wrong: open and save it once.");
        }
        text.hiddenColumns.and(text.usedColumns);
        if (!text.hiddenRows.isEmpty()) {
            notes.add("Read " + Numbers.count(text.hiddenRows.cardinality(), "hidden row") + " too, as a paste would.");
        }
        if (!text.hiddenColumns.isEmpty()) {
            notes.add("Read " + Numbers.count(text.hiddenColumns.cardinality(), "hidden column")
                    + " too, as a paste would.");
        }
    }

    @Override
    public List<String> notes() {
        return notes;
    }
}
