package rankone.homework;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.io.AtomicFile;
import rankone.plot.FigureCsv;

/** Writes the rows of a marking as a CSV file for a spreadsheet. */
public final class GradeBook {
    /** What a spreadsheet would take for a number, a date or a truth value, and write in another way. */
    private static final Pattern CHANGED_BY_SPREADSHEET =
            Pattern.compile("(?![1-9]\\d{0,10}$)[\\d.,][\\d .,:/eE+%-]*|(?i:true|false)");

    private GradeBook() {}

    public static void write(Path file, List<Row> rows) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without a byte-order mark, Excel misreads every name that has an accent.
            text.write('\uFEFF');
            CsvWriter csv = CsvWriter.builder().build(text);
            try {
                csv.writeRecord("file", "author", "lesson", "met", "why", "sameAs");
                rows.forEach(row -> csv.writeRecord(
                        text(row.file()),
                        text(row.author()),
                        text(row.lesson()),
                        String.valueOf(row.met()),
                        text(row.why()),
                        text(row.sameAs())));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            csv.flush();
        });
    }

    private static String text(@Nullable String cell) {
        if (cell == null) {
            return "";
        }
        // Where a semicolon separates the cells, one in a name would start a new cell, which could be a formula.
        String guarded = cell.replaceAll(";(?=[\\s\"]*[=+@-])", ";'");
        return CHANGED_BY_SPREADSHEET.matcher(guarded).matches() ? "'" + guarded : FigureCsv.text(guarded);
    }
}
