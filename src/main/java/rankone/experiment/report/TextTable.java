package rankone.experiment.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rankone.Numbers;

/**
 * Writes a list of JSON objects as aligned columns. The text output is made from the JSON, so the two cannot disagree.
 */
public final class TextTable {
    private TextTable() {}

    /** Writes the table. Columns that are null throughout are left out. */
    public static String of(JsonNode rows) {
        List<List<String>> columns = new ArrayList<>();
        rows.path(0).fieldNames().forEachRemaining(name -> {
            if (rows.valueStream().anyMatch(row -> row.hasNonNull(name))) {
                columns.add(Stream.concat(Stream.of(name), rows.valueStream().map(row -> cell(row.path(name))))
                        .toList());
            }
        });
        int[] widths = columns.stream()
                .mapToInt(
                        column -> column.stream().mapToInt(String::length).max().orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (int line = 0; line <= rows.size() && !columns.isEmpty(); line++) {
            for (int k = 0; k < widths.length; k++) {
                String cell = columns.get(k).get(line);
                text.append(" ".repeat(widths[k] - cell.length() + (k == 0 ? 0 : 2)))
                        .append(cell);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String cell(JsonNode value) {
        if (value.isBoolean()) {
            return value.asBoolean() ? "yes" : "no";
        }
        return value.isNull() ? "-" : value.isDouble() ? Numbers.rounded(value.asDouble(), 6) : value.asText();
    }
}
