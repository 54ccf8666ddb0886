package rankone.app.view.settings;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;

/** The choice of problem. */
final class ProblemSwitch extends Segments<ProblemKind> {
    ProblemSwitch(Controls controls) {
        super(
                List.of(ProblemKind.values()),
                kind -> kind.family().notation().label(),
                kind -> controls.actions().set(Settings.PROBLEM, kind));
        getStyleClass().add("wide");
        for (Node segment : getChildren()) {
            Controls.explain((Control) segment, Controls.help(Settings.PROBLEM));
            HBox.setHgrow(segment, Priority.ALWAYS);
        }
        Controls.watch(
                () -> select(controls.model().experiment().get(Settings.PROBLEM)),
                controls.model().workspaceProperty());
    }
}
