package rankone.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Spot;
import rankone.plot.Style;

/** Draws an earlier run in grey behind the current one, so that the user sees what a change did. */
final class EarlierRun {
    private static final Style BEFORE = Style.line("before your change", ColourRole.MUTED, Style.Line.DASHED);

    private static final double MOST_RATIO = 20;

    private EarlierRun() {}

    static boolean suits(Figure figure) {
        return figure.plots().stream()
                .anyMatch(plot -> !curves(plot).isEmpty()
                        || !plot.layers(Layer.Labels.class).isEmpty());
    }

    /** Returns the figure, with the curves and labels of the earlier one wherever the two can be compared. */
    static Figure behind(Figure now, Figure earlier, boolean sameProblem) {
        return new Figure(
                IntStream.range(0, now.plots().size())
                        .mapToObj(k -> k < earlier.plots().size()
                                        && (sameProblem
                                                || compares(
                                                        now.plots().get(k),
                                                        earlier.plots().get(k)))
                                ? behind(now.plots().get(k), earlier.plots().get(k))
                                : now.plots().get(k))
                        .toList(),
                now.firstIsMain());
    }

    /**
     * Whether a plot of another problem tells something about this one. Its triplets and its seed are other things of the
     * same names, and on a linear axis a curve of another size would be flat or would flatten this one.
     */
    private static boolean compares(Plot now, Plot earlier) {
        double ratio = Math.abs((now.y().to() - now.y().from())
                / (earlier.y().to() - earlier.y().from()));
        return now.layers(Layer.Bars.class).isEmpty()
                && now.layers(Grips.class).isEmpty()
                && (now.y().scale() == Axis.Scale.LOG || Math.max(ratio, 1 / ratio) <= MOST_RATIO);
    }

    private static Plot behind(Plot now, Plot earlier) {
        if (now.isEmpty() || earlier.isEmpty() || !alike(now.x(), earlier.x()) || !alike(now.y(), earlier.y())) {
            return now;
        }
        List<Layer> layers = new ArrayList<>(now.layers());
        int place = (int) layers.stream()
                .takeWhile(layer ->
                        layer.colourBar().isPresent() || layer instanceof Layer.Regions || layer instanceof Spot)
                .count();
        List<Layer.Series> curves = curves(earlier);

        curves.stream()
                .limit(1)
                .filter(curve -> curves(now).stream().noneMatch(same -> Arrays.equals(same.y(), curve.y())))
                .forEach(curve -> layers.add(place, new Layer.Series("", BEFORE, curve.x(), curve.y())));
        boolean widen = layers.size() > now.layers().size() && now.hasGrid();
        if (!now.layers(Layer.Bars.class).isEmpty()
                && !now.layers(Layer.Labels.class).isEmpty()
                && !earlier.layers(Layer.Labels.class).isEmpty()) {
            Layer.Labels changed = changed(
                    now.layers(Layer.Labels.class).get(0),
                    earlier.layers(Layer.Labels.class).get(0));
            layers.add(changed);
            if (!changed.labels().isEmpty()) {
                layers.add(new Layer.Series(
                        "",
                        Style.marks("(n) is the term that found it before", ColourRole.MUTED, Style.Marker.NONE),
                        new double[0],
                        new double[0]));
            }
        }
        return now.withLayers(layers)
                .withAxes(
                        widen ? now.x().widened(earlier.x()) : now.x(),
                        widen ? now.y().widened(earlier.y()) : now.y());
    }

    private static boolean alike(Axis a, Axis b) {
        return a.label().equals(b.label()) && a.scale() == b.scale();
    }

    private static List<Layer.Series> curves(Plot plot) {
        return plot.layers(Layer.Series.class).stream()
                .filter(series -> series.style().line() == Style.Line.SOLID)
                .toList();
    }

    /** Labels each bar whose term has changed with the term that it had. */
    private static Layer.Labels changed(Layer.Labels now, Layer.Labels earlier) {
        return new Layer.Labels(
                IntStream.range(
                                0,
                                Math.min(now.labels().size(), earlier.labels().size()))
                        .filter(k -> !now.labels()
                                .get(k)
                                .text()
                                .equals(earlier.labels().get(k).text()))
                        .mapToObj(k -> {
                            Layer.Labels.Label label = now.labels().get(k);
                            String was = earlier.labels().get(k).text();
                            return new Layer.Labels.Label(
                                    label.x(), label.y(), "(" + (was.isEmpty() ? "–" : was) + ")", ColourRole.MUTED);
                        })
                        .toList(),
                now.lift() + 1.15,
                false);
    }
}
