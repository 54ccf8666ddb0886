package rankone.app.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.experiment.Remedy;

/** The search for a remedy to the current run. */
public interface RemedyState {

    /** The remedy for the current run, once one has been found. */
    ReadOnlyObjectProperty<Optional<Remedy>> found();

    /** What a search that found no remedy could not try, for want of time or memory. It is set before the search ends. */
    Optional<String> leftOut();

    /** Whether a search is going on, or is about to start. */
    ReadOnlyBooleanProperty searching();
}
