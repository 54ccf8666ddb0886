package rankone.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.Numbers;

/** Says in sentences what a plot shows now, for someone who cannot see it. */
public final class Summary {
    private static final int MOST_CURVES = 3;

    private Summary() {}

    public static String of(Plot plot) {
        Stream<String> layers = plot.layers().stream()
                .map(layer -> describe(layer, plot))
                .filter(text -> !text.isEmpty())
                .limit(MOST_CURVES);
        return Stream.concat(Stream.of(plot.title() + ".", plot.note()), layers)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String describe(Layer layer, Plot plot) {
        if (layer instanceof Layer.Series series && !series.name().isEmpty() && series.x().length > 0) {
            int last = series.x().length - 1;
            return "The curve “" + series.name() + "” goes from " + number(series.y()[0]) + " to "
                    + number(series.y()[last]) + " as " + plot.x().label() + " goes from " + number(series.x()[0])
                    + " to " + number(series.x()[last]) + ".";
        }
        if (layer instanceof Layer.Bars bars && bars.x().length > 0) {
            return "There are " + Numbers.count(bars.x().length, "bar") + ", and the first has the height "
                    + number(bars.heights()[0]) + "." + counts(bars.states().stream());
        }
        if (layer instanceof Layer.Regions regions) {
            return "The map has these regions: "
                    + regions.legend().stream().map(Style::label).distinct().collect(Collectors.joining("; ")) + ".";
        }
        if (layer instanceof Gallery gallery) {
            return "There are " + Numbers.count(gallery.tiles().size(), "picture") + ", and the last is “"
                    + gallery.tiles().get(gallery.tiles().size() - 1).caption() + "”.";
        }
        if (layer instanceof StateTable table) {
            return "The table has " + Numbers.count(table.rows().size(), "row") + "."
                    + counts(table.rows().stream()
                            .flatMap(row -> row.cells().stream())
                            .map(StateTable.Cell::style));
        }
        return layer.colourBar()
                .map(scale ->
                        "The picture's colours run from " + number(scale.low()) + " to " + number(scale.high()) + ".")
                .orElse("");
    }

    /** Says how many there are of each entry of the legend. */
    private static String counts(Stream<Style> styles) {
        Map<String, Long> counts = styles.filter(style -> !style.label().isEmpty())
                .collect(Collectors.groupingBy(Style::label, LinkedHashMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? ""
                : counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " “" + entry.getKey() + "”")
                        .collect(Collectors.joining(", ", " Of these, the legend marks ", "."));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.typeset(value, 3) : "no value";
    }
}
