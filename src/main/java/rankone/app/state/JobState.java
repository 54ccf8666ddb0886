package rankone.app.state;

import java.util.OptionalDouble;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.collections.ObservableList;

/** The long tasks besides the run, such as surveys and exports. */
public interface JobState {
    /** One piece of work. */
    interface Job {
        String title();

        /** The share that is done, or a negative number if that is not known. */
        ReadOnlyDoubleProperty progress();

        OptionalDouble secondsLeft();
    }

    /** The jobs that are going, the latest last.  */
    ObservableList<? extends Job> active();
}
