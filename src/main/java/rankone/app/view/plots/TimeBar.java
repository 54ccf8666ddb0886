package rankone.app.view.plots;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.PlotState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.view.View;
import rankone.figure.TimeSteps;

/** The slider and the button under the plots that select the time. It is there only while a figure shows one time. */
public final class TimeBar extends HBox {
    private final Slider slider = Controls.styled(new Slider(0, 1, 0), "small");
    private final Label position = Controls.styled(new Label(), "position");
    private boolean showing;

    public TimeBar(Controls controls, WorkspaceState state, PlotState plots) {
        getStyleClass().add("time-bar");
        Button play = controls.icon(Command.PLAY_TIME);
        Controls.watch(
                () -> play.setGraphic(new FontIcon(plots.playingTime().get() ? Feather.PAUSE : Feather.PLAY)),
                plots.playingTime());
        slider.setId("time");
        slider.setAccessibleText("The time of the profile");
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.valueProperty().addListener((property, old, step) -> {
            if (!showing) {
                plots.times()
                        .ifPresent(times ->
                                controls.actions().change(times.selecting((int) Math.round(step.doubleValue()))));
            }
        });
        position.setId("time-position");
        getChildren().addAll(play, slider, position);
        Controls.watch(
                () -> show(plots.times(), state.workspace().view()),
                plots.input(),
                plots.page(),
                state.workspaceProperty());
    }

    private void show(Optional<TimeSteps> shown, View view) {
        Controls.show(this, shown.isPresent());
        shown.ifPresent(times -> {
            showing = true;
            slider.setMax(times.count());
            slider.setValue(times.selected(view));
            showing = false;
            position.setText("time " + times.describe(times.selected(view)));
        });
    }
}
