package rankone.app.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Workspace;
import rankone.lesson.Draft;
import rankone.lesson.Library;
import rankone.lesson.Tutor;

/** The library of lessons, the editor's draft, and how far the student has come in the open lesson. */
public interface LessonState {

    /** The open lesson as it was written. */
    Optional<Workspace> written();

    /** Its place in the library. A lesson in the editor, or from a single file, has none. */
    Optional<Library.Place> place();

    /** The goal that limits what may be changed. In the editor nothing is limited. */
    Optional<Goal> goal();

    /** The settings in which a run has left the open lesson. */
    List<Setting<?>> departures(Result result);

    ReadOnlyObjectProperty<Tutor.Standing> standing();

    /** The indices of the tries that have been made since the lesson was opened. */
    ReadOnlyObjectProperty<Set<Integer>> tried();

    Library library();

    ReadOnlyObjectProperty<Optional<Draft>> draft();

    boolean isEditing();
}
