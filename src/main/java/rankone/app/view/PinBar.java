package rankone.app.view;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import rankone.experiment.Experiment;
import rankone.experiment.Wording;
import rankone.experiment.Workspace;

/** The pinned runs. A click on one makes it the current run. */
final class PinBar extends FlowPane {
    private final Controls controls;

    PinBar(Controls controls) {
        this.controls = controls;
        getStyleClass().add("pins");
        Controls.watch(
                this::update,
                controls.model()
                        .workspaceProperty()
                        .map(workspace -> workspace.pins().isEmpty()
                                ? List.of()
                                : List.of(workspace.pins(), workspace.experiment())));
    }

    private void update() {
        Workspace workspace = controls.model().workspace();
        List<Experiment> pins = workspace.pins();
        List<String> labels = Wording.contrast(
                Stream.concat(pins.stream(), Stream.of(workspace.experiment())).toList());
        getChildren().setAll(Controls.styled(new Label("Pinned"), "hint"));
        for (int k = 0; k < pins.size(); k++) {
            Experiment pin = pins.get(k);
            String label = pin.equals(workspace.experiment()) && pins.size() == 1
                    ? "this run; now change a setting"
                    : labels.get(k);
            Button recall = Controls.textButton(label, () -> controls.actions().recall(pin), "flat");
            Controls.explain(recall, "Go back to " + Wording.caption(pin));
            Button remove = Controls.iconButton(
                    Feather.X, "Unpin " + label, () -> controls.actions().unpin(pin));
            remove.setId("unpin-" + (k + 1));
            getChildren().add(Controls.styled(new HBox(recall, remove), "chip"));
        }
        Controls.show(this, !pins.isEmpty());
    }
}
