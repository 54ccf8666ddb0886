package rankone.app.state;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.store.Workspace;

/** The open workspace: its settings, its pins and its lesson. */
public interface WorkspaceState {

    ReadOnlyObjectProperty<Workspace> workspaceProperty();

    Workspace workspace();

    /** The settings as they were last asked for, which may be at fault. */
    Experiment experiment();

    /** The workspace of the last good result, which is what the plots show. */
    Workspace lastGood();

    /** The experiment from which the user started: that of the open lesson, or else the problem's opening example. */
    Experiment original();

    /** Why a setting may not be changed, if a goal forbids it. */
    Optional<String> whyLocked(Setting<?> setting);
}
