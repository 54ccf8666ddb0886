package rankone.chart;

import java.util.List;
import rankone.experiment.Change;

/** Is told what the pointer does to a plot. */
public interface PlotListener {
    void change(Change change);

    /** Is called when a drag starts or ends. The changes in between are one step of undo. */
    void dragging(boolean active);

    /** Is called with the names of the part of a plot that the pointer is on, or with none. */
    void point(List<String> names);
}
