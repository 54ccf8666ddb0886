package rankone.chart;

import rankone.plot.Pick;

/** Hears what the pointer does to a plot. */
public interface PlotListener {
    void picked(Pick pick);

    /** A drag starts or ends; the picks in between are one change. */
    void dragging(boolean active);
}
