package rankone.plot;

import java.util.List;

/** One plot, or a few that belong together. */
public record Figure(List<Plot> plots) {
    public static Figure of(Plot... plots) {
        return new Figure(List.of(plots));
    }

    /** Whether it only says why there is nothing to show. */
    public boolean isEmpty() {
        return plots.stream().allMatch(Plot::isEmpty);
    }
}
