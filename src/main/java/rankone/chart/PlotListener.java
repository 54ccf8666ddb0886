package rankone.chart;

import java.util.List;
import rankone.experiment.Change;

/** Hears what the pointer does to a plot. */
public interface PlotListener {
    void change(Change change);

    /** A drag starts or ends; the changes in between are one step of undo. */
    void dragging(boolean active);

    /** The pointer is on a part of a plot that has these names, or on none. */
    void point(List<String> names);
}
