package rankone.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import rankone.Cancellation;
import rankone.io.AtomicFile;
import rankone.linalg.Matrix;

/** Writes a figure's numbers as one CSV table with a header, to full precision. */
public final class FigureCsv {
    private final CsvWriter csv;

    private FigureCsv(CsvWriter csv) {
        this.csv = csv;
    }

    public static void write(Path file, Figure figure) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
            try {
                new FigureCsv(csv).write(figure);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            csv.flush();
        });
    }

    private void write(Figure figure) {
        Plot plot = figure.plots().get(0);
        if (figure.isEmpty()) {
            header(List.of("note"));
            csv.writeRecord(text(plot.note()));
        } else if (!plot.layers(Layer.Table.class).isEmpty()) {
            Layer.Table table = plot.layers(Layer.Table.class).get(0);
            header(table.header());
            table.rows().get().forEach(row -> {
                Cancellation.check();
                csv.writeRecord(row.stream().map(FigureCsv::cell).toList());
            });
        } else if (!plot.layers(Layer.Heatmap.class).isEmpty()) {
            heatmap(plot, plot.layers(Layer.Heatmap.class).get(0));
        } else if (!plot.layers(Layer.Regions.class).isEmpty()) {
            regions(plot, plot.layers(Layer.Regions.class).get(0));

        } else {
            curves(figure);
        }
    }

    private void heatmap(Plot plot, Layer.Heatmap map) {
        List<Profile> profiles = plot.layers(Profile.class);
        List<Layer.Arrows> arrows = plot.layers(Layer.Arrows.class);
        List<String> names =
                new ArrayList<>(map.field() ? List.of("x", "y", map.name()) : List.of("i", "j", map.name()));
        profiles.forEach(profile -> names.add(profile.name()));
        arrows.forEach(field -> names.addAll(List.of("ax", "ay")));
        header(names);
        Matrix values = map.values();
        for (int i = 0; i < values.rows(); i++) {
            Cancellation.check();
            for (int j = 0; j < values.columns(); j++) {
                double x = map.centre(i, values.rows());
                double y = map.centre(j, values.columns());
                List<String> row = new ArrayList<>(List.of(number(x), number(y), number(values.get(i, j))));
                for (Profile profile : profiles) {
                    row.add(number(profile.values()[profile.direction() == 0 ? i : j]));
                }
                arrows.forEach(field -> row.addAll(List.of(
                        number(field.flow().x().applyAsDouble(x, y)),
                        number(field.flow().y().applyAsDouble(x, y)))));
                csv.writeRecord(row);
            }
        }
    }

    private void regions(Plot plot, Layer.Regions regions) {
        header(List.of(plot.x().label(), plot.y().label(), "outcome", "sweeps"));
        Layer.Extent extent = regions.extent();
        Axis x = Axis.of("", plot.x().scale(), extent.left(), extent.right());
        Axis y = Axis.of("", plot.y().scale(), extent.bottom(), extent.top());
        int side = regions.cells().length;
        for (int u = 0; u < side; u++) {
            for (int v = 0; v < side; v++) {
                if (regions.cells()[u][v] >= 0) {
                    csv.writeRecord(
                            number(x.value((u + 0.5) / side)),
                            number(y.value((v + 0.5) / side)),
                            text(regions.legend().get(regions.cells()[u][v]).label()),
                            number(regions.sweeps()[u][v]));
                }
            }
        }
    }

    private void curves(Figure figure) {
        Set<String> names = new LinkedHashSet<>();
        List<Map<String, String>> rows = new ArrayList<>();
        for (Plot plot : figure.plots()) {
            String key = plot.layers(Layer.XHeader.class).stream()
                    .map(Layer.XHeader::name)
                    .findFirst()
                    .orElse(plot.x().label());
            names.add(key);
            Map<Double, Map<String, String>> byX = new TreeMap<>();
            Column column = (name, x, cells) -> {
                for (int i = 0; i < x.length; i++) {
                    names.add(name);
                    byX.computeIfAbsent(x[i], at -> new HashMap<>(Map.of(key, number(at))))
                            .put(name, cells.apply(i));
                }
            };
            plot.layers().forEach(layer -> collect(layer, column));
            for (Layer.Rule rule : plot.layers(Layer.Rule.class)) {
                if (!rule.name().isEmpty()) {
                    names.add(rule.name());
                    byX.values().forEach(row -> row.put(rule.name(), number(rule.value())));
                }
            }
            rows.addAll(byX.values());
        }
        header(List.copyOf(names));
        rows.forEach(row -> csv.writeRecord(
                names.stream().map(name -> row.getOrDefault(name, "")).toList()));
    }

    /** Takes the cells of one column, with the x of each. */
    private interface Column {
        void add(String name, double[] x, IntFunction<String> cells);
    }

    private static void collect(Layer layer, Column column) {
        if (layer instanceof Layer.Series series && !series.name().isEmpty()) {
            column.add(series.name(), series.x(), i -> number(series.y()[i]));
        } else if (layer instanceof Layer.Band band && !band.name().isEmpty()) {
            column.add("least " + band.name(), band.x(), i -> number(band.low()[i]));
            column.add("most " + band.name(), band.x(), i -> number(band.high()[i]));
        } else if (layer instanceof Layer.Bars bars) {
            column.add(bars.name(), bars.x(), i -> number(bars.heights()[i]));
        } else if (layer instanceof Layer.Column extra) {
            column.add(extra.name(), extra.x(), i -> cell(extra.cells().apply(i)));
        }
    }

    private void header(List<String> names) {
        csv.writeRecord(names.stream().map(FigureCsv::text).toList());
    }

    /** Puts an apostrophe before a text that starts like a formula, which a spreadsheet would otherwise run. */
    public static String text(String cell) {
        return cell.matches("(?s)\\s*[=+\\-@].*") ? "'" + cell : cell;
    }

    private static String cell(Object value) {
        return value instanceof Number amount ? number(amount.doubleValue()) : text(value.toString());
    }

    private static String number(double value) {
        return !Double.isFinite(value)
                ? ""
                : value == (int) value ? String.valueOf((int) value) : String.valueOf(value);
    }
}
