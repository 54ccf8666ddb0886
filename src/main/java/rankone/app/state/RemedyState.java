package rankone.app.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.experiment.Remedy;

/** The search for a remedy to the current run. */
public interface RemedyState {

    /** The remedy for the current run, once one has been found. */
    ReadOnlyObjectProperty<Optional<Remedy>> found();

    /** Whether a search is going on, or is about to start. */
    ReadOnlyBooleanProperty searching();
}
