package rankone.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.linalg.Matrix;

/** Gathers a figure's numbers into one table, which is shown in the window and written as CSV. An absent cell is "". */
public final class FigureTable {
    private FigureTable() {}

    public static Layer.Table of(Figure figure) {
        Plot plot = figure.plots().get(0);
        if (figure.isEmpty()) {
            return new Layer.Table(List.of("note"), () -> Stream.of(List.of(plot.note())));
        }
        return plot.layers(Layer.Table.class).stream()
                .findFirst()
                .or(() -> plot.layers(Layer.Heatmap.class).stream().findFirst().map(map -> heatmap(plot, map)))
                .or(() -> plot.layers(Layer.Regions.class).stream().findFirst().map(regions -> regions(plot, regions)))
                .orElseGet(() -> curves(figure));
    }

    private static Layer.Table heatmap(Plot plot, Layer.Heatmap map) {
        List<Profile> profiles = plot.layers(Profile.class);
        List<Layer.Arrows> arrows = plot.layers(Layer.Arrows.class);
        List<String> names = new ArrayList<>(
                map.field()
                        ? List.of("x", map.domain().y().isTime() ? "t" : "y", map.name())
                        : List.of("i", "j", map.name()));
        profiles.forEach(profile -> names.add(profile.name()));
        arrows.forEach(field -> names.addAll(List.of("ax", "ay")));
        Matrix values = map.values();
        return new Layer.Table(
                names,
                () -> IntStream.range(0, values.rows() * values.columns()).mapToObj(cell -> {
                    int i = cell / values.columns();
                    int j = cell % values.columns();
                    double x = map.centre(0, i, values.rows());
                    double y = map.centre(1, j, values.columns());
                    List<Object> row = new ArrayList<>(List.of(x, y, values.get(i, j)));
                    profiles.forEach(profile -> row.add(profile.values()[profile.direction() == 0 ? i : j]));
                    arrows.forEach(field -> row.addAll(List.of(
                            field.flow().x().applyAsDouble(x, y),
                            field.flow().y().applyAsDouble(x, y))));
                    return row;
                }));
    }

    private static Layer.Table regions(Plot plot, Layer.Regions regions) {
        Layer.Extent extent = regions.extent();
        Axis x = Axis.of("", plot.x().scale(), extent.left(), extent.right());
        Axis y = Axis.of("", plot.y().scale(), extent.bottom(), extent.top());
        int side = regions.cells().length;
        return new Layer.Table(
                List.of(plot.x().label(), plot.y().label(), "outcome", "sweeps"),
                () -> IntStream.range(0, side * side)
                        .filter(cell -> regions.cells()[cell / side][cell % side] >= 0)
                        .mapToObj(cell -> {
                            int u = cell / side;
                            int v = cell % side;
                            return List.of(
                                    x.value((u + 0.5) / side),
                                    y.value((v + 0.5) / side),
                                    regions.legend().get(regions.cells()[u][v]).label(),
                                    regions.sweeps()[u][v]);
                        }));
    }

    private static Layer.Table curves(Figure figure) {
        Set<String> names = new LinkedHashSet<>();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Plot plot : figure.plots()) {
            String key = plot.layers(Layer.XHeader.class).stream()
                    .map(Layer.XHeader::name)
                    .findFirst()
                    .orElse(plot.x().label());
            names.add(key);
            Map<Double, Map<String, Object>> byX = new TreeMap<>();
            for (Layer.Column column :
                    plot.layers().stream().flatMap(FigureTable::columns).toList()) {
                for (int i = 0; i < column.x().length; i++) {
                    names.add(column.name());
                    byX.computeIfAbsent(column.x()[i], at -> new HashMap<>(Map.of(key, at)))
                            .put(column.name(), column.cells().apply(i));
                }
            }
            for (Layer.Rule rule : plot.layers(Layer.Rule.class)) {
                if (!rule.name().isEmpty()) {
                    names.add(rule.name());
                    byX.values().forEach(row -> row.put(rule.name(), rule.value()));
                }
            }
            rows.addAll(byX.values());
        }
        return new Layer.Table(
                List.copyOf(names),
                () -> rows.stream()
                        .map(row -> names.stream()
                                .map(name -> row.getOrDefault(name, ""))
                                .toList()));
    }

    private static Stream<Layer.Column> columns(Layer layer) {
        if (layer instanceof Layer.Series series && !series.name().isEmpty()) {
            return Stream.of(new Layer.Column(series.name(), series.x(), i -> series.y()[i]));
        }
        if (layer instanceof Layer.Band band && !band.name().isEmpty()) {
            return Stream.of(
                    new Layer.Column("least " + band.name(), band.x(), i -> band.low()[i]),
                    new Layer.Column("most " + band.name(), band.x(), i -> band.high()[i]));
        }
        if (layer instanceof Layer.Bars bars) {
            return Stream.of(new Layer.Column(bars.name(), bars.x(), i -> bars.heights()[i]));
        }
        return layer instanceof Layer.Column column ? Stream.of(column) : Stream.empty();
    }
}
