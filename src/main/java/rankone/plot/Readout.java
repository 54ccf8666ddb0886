package rankone.plot;

import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.linalg.Matrix;

/** Describes the values under the pointer in words. */
public final class Readout {
    private Readout() {}

    /** Describes a point of the series of this name. */
    public static String point(Plot plot, String series, double x, double y) {
        return plot.x().label() + " = " + number(x) + "\n" + series + " = " + number(y);
    }

    /** Describes the cell of a picture or the bar that the pointer is on. */
    public static Optional<String> under(Plot plot, Pointer pointer) {
        return plot.layers().stream()
                .flatMap(layer -> under(layer, plot, pointer).stream())
                .findFirst();
    }

    private static Optional<String> under(Layer layer, Plot plot, Pointer pointer) {
        if (layer instanceof Layer.Heatmap map) {
            Matrix values = map.values();
            Layer.Extent extent = map.extent();
            int across = cell(
                    pointer.xAxis(),
                    extent.left(),
                    extent.right(),
                    pointer.across(),
                    map.field() ? values.rows() : values.columns());
            int up = cell(
                    pointer.yAxis(),
                    extent.bottom(),
                    extent.top(),
                    pointer.up(),
                    map.field() ? values.columns() : values.rows());
            if (across < 0 || up < 0) {
                return Optional.empty();
            }
            int i = map.field() ? across : values.rows() - 1 - up;
            int j = map.field() ? up : across;
            return Optional.of(map.name() + "(" + number(map.centre(0, i, values.rows())) + ", "
                    + number(map.centre(1, j, values.columns())) + ") = " + number(values.get(i, j)));
        }
        if (layer instanceof Layer.Field field) {
            Layer.Extent extent = field.extent();
            return Optional.of(field.name() + " = "
                    + number(field.at(
                            (pointer.x() - extent.left()) / (extent.right() - extent.left()),
                            (pointer.y() - extent.bottom()) / (extent.top() - extent.bottom()))));
        }
        if (layer instanceof Layer.Regions regions) {
            Layer.Extent extent = regions.extent();
            int u = cell(pointer.xAxis(), extent.left(), extent.right(), pointer.across(), regions.cells().length);
            int v = cell(pointer.yAxis(), extent.bottom(), extent.top(), pointer.up(), regions.cells().length);
            return u < 0 || v < 0 || regions.cells()[u][v] < 0
                    ? Optional.empty()
                    : Optional.of(regions.legend().get(regions.cells()[u][v]).label() + "\n"
                            + Numbers.count(regions.sweeps()[u][v], "sweep"));
        }
        return layer instanceof Layer.Bars bars ? bar(bars, plot, pointer) : Optional.empty();
    }

    private static Optional<String> bar(Layer.Bars bars, Plot plot, Pointer pointer) {
        double[] filled = bars.filled();
        return IntStream.range(0, bars.x().length)
                .filter(k -> Math.abs(bars.x()[k] + bars.shift() - pointer.x()) <= bars.width() / 2)
                .mapToObj(k -> point(plot, bars.name(), bars.x()[k], bars.heights()[k])
                        + (filled == null ? "" : "\n" + Numbers.typeset(100 * filled[k], 3) + "% of it has been found"))
                .findFirst();
    }

    private static int cell(Axis axis, double start, double end, double fraction, int count) {
        double place = (fraction - axis.fraction(start)) / (axis.fraction(end) - axis.fraction(start));
        return place >= 0 && place < 1 ? (int) (place * count) : -1;
    }

    private static String number(double value) {
        return Numbers.typeset(value, 5);
    }
}
