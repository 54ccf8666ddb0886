package rankone.app.state;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;

/** A value that is kept up to date in the background, for as long as it is on screen. */
public interface Feed<T> {

    ReadOnlyObjectProperty<T> value();

    /** Whether a newer value is being computed. */
    ReadOnlyBooleanProperty busy();

    /** Starts or ends the work. A feed belongs to the one who asked for it, so this changes nothing for others. */
    void setActive(boolean on);
}
