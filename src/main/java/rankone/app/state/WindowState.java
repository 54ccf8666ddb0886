package rankone.app.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;

/** All that the window shows. The main view takes it apart, and gives each other view the parts that it shows. */
public interface WindowState extends WorkspaceState {

    RunState runner();

    RemedyState remedy();

    JobState jobs();

    PlotState plots();

    LessonState lessons();

    PresentationState presentation();

    ReadOnlyObjectProperty<Optional<Notice>> notice();

    ReadOnlyObjectProperty<Preferences> preferences();

    ReadOnlyBooleanProperty settingsShown();
}
