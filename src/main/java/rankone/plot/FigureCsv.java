package rankone.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import rankone.Cancellation;
import rankone.io.AtomicFile;

/** Writes a figure's numbers as one CSV table with a header, to full precision. */
public final class FigureCsv {
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]");

    private FigureCsv() {}

    public static void write(Path file, Figure figure) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
            try {
                Layer.Table table = FigureTable.of(figure);
                csv.writeRecord(table.header().stream().map(FigureCsv::text).toList());
                table.rows().get().forEach(row -> {
                    Cancellation.check();
                    csv.writeRecord(row.stream().map(FigureCsv::cell).toList());
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            csv.flush();
        });
    }

    /** Puts an apostrophe before a text that starts like a formula, which a spreadsheet would otherwise run. */
    public static String text(String cell) {
        return FORMULA_START.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    private static String cell(Object value) {
        return value instanceof Number amount ? number(amount.doubleValue()) : text(value.toString());
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == (int) value ? String.valueOf((int) value) : String.valueOf(value);
    }
}
