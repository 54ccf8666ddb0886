package rankone.app.view.teaching;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;

/** The top of a slide: the equation, and the values that are in it now. */
public final class SlideHeading extends FlowPane {
    public SlideHeading(WorkspaceState state) {
        getStyleClass().add("slide-heading");
        Label equation = Controls.styled(new Label(), "slide-equation");
        equation.setId("slide-equation");
        Controls.watch(
                () -> {
                    Experiment experiment = state.experiment();
                    equation.setText(experiment.family().equation(experiment));
                    getChildren().setAll(equation);
                    Settings.OF_PROBLEM.stream()
                            .filter(setting -> isNamed(setting, experiment))
                            .forEach(setting -> getChildren().add(value(setting, experiment)));
                },
                state.workspaceProperty().map(Workspace::experiment));
    }

    /** A slide names the matrices and the numbers that have a slider, and any other setting that has been changed. */
    private static boolean isNamed(Setting<?> setting, Experiment experiment) {
        boolean usual = experiment.get(setting).equals(experiment.defaultValue(setting));
        return setting.matters(experiment)
                && !List.of(Settings.PROBLEM, Settings.DATA_DRAW).contains(setting)
                && !experiment.text(setting).equals(Settings.NONE)
                && (!usual
                        || Settings.OF_MATRICES.contains(setting)
                        || (setting.appearance().slider() != null && !setting.equals(Settings.DIM)));
    }

    private static Node value(Setting<?> setting, Experiment experiment) {
        return Controls.styled(
                new Label(Wording.assignment(
                        experiment,
                        setting,
                        Offer.of(experiment).appearance(setting, experiment).label())),
                "slide-value");
    }
}
