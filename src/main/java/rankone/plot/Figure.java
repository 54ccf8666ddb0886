package rankone.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One plot, or a few that belong together. */
public record Figure(List<Plot> plots) {
    private static final double PLOT_ASPECT = 1.35;

    public static Figure of(Plot... plots) {
        return new Figure(List.of(plots));
    }

    /** The number of columns in which its plots are largest. */
    public int columns(double width, double height) {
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
}
