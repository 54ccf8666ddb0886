package rankone.app.state;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.InputException;
import rankone.experiment.Result;

/** The run of the experiment that was last asked for. */
public interface RunState {
    /** What the current run is doing. */
    enum Activity {
        IDLE,
        RUNNING,
        PAUSED
    }

    /** The last good result, which stays while a wrong value is explained. */
    ReadOnlyObjectProperty<Optional<Result>> result();

    /** The present value of {@link #result}. */
    default Optional<Result> lastResult() {
        return result().get();
    }

    ReadOnlyObjectProperty<Optional<InputException>> fault();

    ReadOnlyObjectProperty<Activity> activity();

    /** Whether the result is of the settings last asked for. */
    ReadOnlyBooleanProperty upToDate();

    /** Whether the run has gone on long enough to be shown as going. Quick runs then cause no flicker. */
    ReadOnlyBooleanProperty slow();

    /** The progress of the run, from 0 to 1, or a negative number if it is not known. */
    ReadOnlyDoubleProperty progress();

    /** The estimated seconds that the run still needs, if it is going. */
    OptionalDouble secondsLeft();
}
