package rankone.app.state;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableBooleanValue;

/** Whether the window is being presented, and whether it then keeps the outcome of a run from the class. */
public interface PresentationState {

    /** Whether the window is being presented. */
    ReadOnlyBooleanProperty on();

    /** Whether each lesson and each try starts with its outcome hidden. */
    ReadOnlyBooleanProperty hidesOutcomes();

    /** Whether the outcome is hidden now. */
    ObservableBooleanValue hidden();

    ReadOnlyObjectProperty<Slide> slide();
}
