package rankone.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.Imported;
import rankone.io.stream.NumberText;
import rankone.io.stream.Text;
import rankone.io.stream.VariableFile;
import rankone.io.table.TableReader;
import rankone.linalg.Matrix;

/** Reads a sheet of an .xlsx workbook as its cells would be pasted, so that headers and labels are treated alike. */
final class WorkbookReader implements VariableFile {
    private static final int MOST_LINES = 2 * Limits.SIDE;
    private final Path file;
    private final List<String> notes = new ArrayList<>();

    private interface Work<T> {
        T on(ReadableWorkbook workbook) throws IOException;
    }

    WorkbookReader(Path file) {
        this.file = file;
    }

    private <T> T opened(Work<T> work) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            return work.on(workbook);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library answers bad data with exceptions of many kinds.
            Cancellation.check();
            throw new InputException(
                    "The workbook is damaged, or of a rare kind. Save the sheet as CSV, or paste its cells.", e);
        }
    }

    @Override
    public List<Variable> list() {
        return opened(workbook -> {
            List<Variable> sheets = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    boolean numbers = rows.limit(MOST_LINES)
                            .flatMap(Row::stream)
                            .anyMatch(cell ->
                                    cell != null && !Double.isNaN(NumberText.parse(String.valueOf(cell.getValue()))));
                    VariableFile.add(
                            sheets, new Variable(sheet.getName(), sheet.getIndex(), numbers ? null : Flaw.EMPTY));
                }
            }
            return sheets;
        });
    }

    @Override
    public Matrix read(Variable variable) throws IOException {
        String cells = opened(workbook -> {
            try (Stream<Row> rows =
                    workbook.getSheet((int) variable.position()).orElseThrow().openStream()) {
                return tabulate(rows.iterator());
            }
        });
        Imported table = TableReader.readCells(Text.of(cells));
        notes.addAll(table.notes());
        return table.matrix();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    /** Writes the rows as lines of text. Line n is row n of the sheet, so a refusal names the right place. */
    private static String tabulate(Iterator<Row> rows) {
        StringBuilder table = new StringBuilder();
        int line = 1;
        while (rows.hasNext()) {
            Cancellation.check();
            Row row = rows.next();
            String cells = row.stream()
                    .map(WorkbookReader::text)
                    .collect(Collectors.joining("\t"))
                    .stripTrailing();
            if (!cells.isEmpty()) {
                if (row.getRowNum() > MOST_LINES || table.length() > Limits.FILE_BYTES) {
                    throw new InputException(
                            "It has more rows than the limit of " + Limits.SIDE + ". Save a smaller part of it.");
                }
                table.append("\n".repeat(Math.max(0, row.getRowNum() - line))).append(cells);
                line = row.getRowNum();
            }
        }
        return table.toString();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        Object value = cell.getValue();
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (value instanceof BigDecimal) {
            return isDate(cell) ? "date " + raw : raw;
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        if (cell.getFormula() != null && raw.isEmpty()) {
            throw new InputException("The formula in " + cell.getAddress()
                    + " has no saved value. Open the workbook in a spreadsheet program, and save it.");
        }
        String words = (value instanceof String string ? string : raw)
                .replaceAll("[\\p{Cntrl}\\p{Zl}\\p{Zp}\\x85\"]", " ")
                .strip();
        return words.isEmpty() || !Double.isNaN(NumberText.parse(words)) ? words : '"' + words + '"';
    }

    /** Whether a cell holds a date. A date is stored as a count of days, and only its format tells. */
    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .replaceAll("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.", "")
                        .matches("(?i).*(yy|dd|mmm|h:m).*");
    }
}
