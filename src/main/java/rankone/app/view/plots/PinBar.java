package rankone.app.view.plots;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Wording;
import rankone.experiment.store.Workspace;
import rankone.plot.ColourRole;

/** The pinned runs, in the colours of their curves. A click on one makes it the current run. */
public final class PinBar extends FlowPane {
    private final Controls controls;
    private final WorkspaceState state;

    public PinBar(Controls controls, WorkspaceState state) {
        this.state = state;
        this.controls = controls;
        getStyleClass().add("pins");
        Controls.watch(
                this::update,
                state.workspaceProperty()
                        .map(workspace -> workspace.pins().isEmpty()
                                ? List.of()
                                : List.of(workspace.pins(), workspace.experiment())));
    }

    private void update() {
        Workspace workspace = state.workspace();
        List<Experiment> pins = workspace.pins();
        List<Experiment> drawn = Stream.concat(Stream.of(workspace.experiment()), pins.stream())
                .distinct()
                .toList();
        List<String> labels = Wording.contrast(drawn);
        getChildren().clear();
        if (!pins.contains(workspace.experiment())) {
            getChildren().add(Controls.styled(new Label("this run", dot(0)), "hint"));
        }
        for (Experiment pin : pins) {
            int place = drawn.indexOf(pin);
            String label = place > 0
                    ? labels.get(place)
                    : pins.size() > 1 ? "this run" : "Pinned. Now change a setting to compare.";
            Button recall = Controls.textButton(label, () -> controls.actions().recall(pin), "flat");
            recall.setGraphic(dot(place));
            Controls.addTooltip(recall, "Go back to " + Wording.caption(pin));
            Button remove = Controls.iconButton(
                    Feather.X, "Unpin " + label, () -> controls.actions().unpin(pin));
            remove.setId("unpin-" + (pins.indexOf(pin) + 1));
            getChildren().add(Controls.styled(new HBox(recall, remove), "chip"));
        }
        Controls.show(this, !pins.isEmpty());
    }

    private static Node dot(int series) {
        Region dot = Controls.styled(new Region(), "dot");
        dot.setStyle("-fx-background-color: -plot-" + Codec.word(ColourRole.series(series)) + ";");
        return dot;
    }
}
