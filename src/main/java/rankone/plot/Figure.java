package rankone.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A figure as data: one plot, or a few that belong together.
 *
 * @param firstIsMain whether the first is the main one, with the others smaller beside it
 */
public record Figure(List<Plot> plots, boolean firstIsMain) {
    private static final double PLOT_ASPECT = 1.35;

    public Figure(List<Plot> plots) {
        this(plots, false);
    }

    public static Figure of(Plot... plots) {
        return new Figure(List.of(plots));
    }

    /** The room of plot k, in whole pixels. */
    public Box box(int k, double width, double height) {
        if (firstIsMain && plots.size() > 1) {
            double main = Math.floor(Math.min(0.66 * width, Math.max(0.5 * width, 1.15 * height)));
            double each = Math.floor(height / (plots.size() - 1));
            return k == 0 ? new Box(0, 0, main, height) : new Box(main, (k - 1) * each, width - main, each);
        }
        int columns = columns(width, height);
        double across = Math.floor(width / columns);
        double down = Math.floor(height / Math.ceil((double) plots.size() / columns));
        return new Box(k % columns * across, Math.floorDiv(k, columns) * down, across, down);
    }

    /** The number of columns in which its plots are largest. */
    private int columns(double width, double height) {
        return IntStream.rangeClosed(1, Math.max(1, plots.size()))
                .boxed()
                .max(Comparator.comparingDouble(columns ->
                        Math.min(width / columns / PLOT_ASPECT, height / Math.ceil((double) plots.size() / columns))))
                .orElse(1);
    }

    /** Whether it only says why there is nothing to show. */
    public boolean isEmpty() {
        return plots.stream().allMatch(Plot::isEmpty);
    }

    /** Returns this figure with each plot changed. The change is also given the plot's index. */
    public Figure map(BiFunction<Integer, Plot, Plot> change) {
        return new Figure(
                IntStream.range(0, plots.size())
                        .mapToObj(k -> change.apply(k, plots.get(k)))
                        .toList(),
                firstIsMain);
    }
}
