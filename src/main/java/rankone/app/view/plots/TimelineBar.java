package rankone.app.view.plots;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.Lazy;
import rankone.app.state.PlotState;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.Result;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;

/** The slider and the buttons under the plots that select a term. */
public final class TimelineBar extends HBox {
    private boolean showing;

    public TimelineBar(
            Controls controls, WorkspaceState state, RunState run, PlotState plots, PresentationState presentation) {
        getStyleClass().add("timeline");
        Button play = controls.icon(Command.PLAY);
        Slider slider = Controls.styled(new Slider(0, 1, 0), "small");
        slider.setId("timeline");
        slider.setAccessibleText("The selected term");
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        Lazy<List<Node>> transport = new Lazy<>(() -> List.of(
                buttons(
                        controls,
                        List.of(Command.PREVIOUS_TERM, Command.SWEEP_BACK, Command.HALF_BACK),
                        List.of("term", "sweep", "½"),
                        ContentDisplay.LEFT),
                buttons(
                        controls,
                        List.of(Command.HALF_FORWARD, Command.SWEEP_FORWARD, Command.NEXT_TERM),
                        List.of("½", "sweep", "term"),
                        ContentDisplay.RIGHT)));
        Label position = Controls.styled(new Label(), "position");
        position.setId("position");
        slider.valueProperty().addListener((property, old, place) -> {
            if (!showing) {
                int n = (int) Math.round(place.doubleValue());
                controls.actions().set(ViewSettings.TERM, plots.selecting(n));
            }
        });
        Controls.watch(
                () -> {
                    boolean steps = plots.page().get() == Page.STEPS;
                    getChildren()
                            .setAll(
                                    steps
                                            ? List.of(
                                                    transport.get().get(0),
                                                    play,
                                                    transport.get().get(1),
                                                    slider,
                                                    position)
                                            : List.of(play, slider, position));
                },
                plots.page());
        Controls.watch(
                () -> play.setGraphic(new FontIcon(plots.playing().get() ? Feather.PAUSE : Feather.PLAY)),
                plots.playing());
        Controls.watch(
                () -> {
                    showing = true;
                    slider.setMax(Math.max(1, plots.length()));
                    slider.setValue(plots.term());
                    showing = false;
                    slider.setDisable(plots.length() == 0);
                    // The slider's length would tell how many terms the run takes.
                    slider.setVisible(!presentation.hidden().get());
                    position.setText(position(run, plots, presentation));
                },
                plots.input(),
                plots.steps(),
                presentation.hidden());
        Controls.watch(
                () -> Controls.show(this, plots.showsRun()),
                state.workspaceProperty().map(workspace -> plots.showsRun()));
    }

    private static Node buttons(Controls controls, List<Command> commands, List<String> labels, ContentDisplay icon) {
        HBox group = Controls.styled(new HBox(), "transport");
        for (Command command : commands) {
            Button button = controls.button(command);
            button.getStyleClass().remove("flat");
            button.setText(labels.get(commands.indexOf(command)));
            button.setContentDisplay(icon);
            group.getChildren().add(button);
        }
        return group;
    }

    private static String position(RunState run, PlotState plots, PresentationState presentation) {
        int pending = run.lastResult().map(Result::pendingSweeps).orElse(0);
        return plots.steps()
                .get()
                .map(steps -> steps.moment().position())
                .orElse(
                        pending > 0
                                ? "term " + (plots.length() + 1) + ", sweep " + pending
                                : "term " + plots.term()
                                        + (presentation.hidden().get() ? "" : " of " + plots.length()));
    }
}
