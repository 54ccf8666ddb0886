package rankone.app.view;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import rankone.analysis.Forecast;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Jobs;
import rankone.app.model.Runner;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;

/** The bar at the foot of the window, with the verdict and the progress of any work. */
final class StatusBar extends HBox {
    private final ExplorerModel model;
    private final Label title = Controls.styled(new Label(), "hint");
    private final ProgressBar progress = Controls.styled(new ProgressBar(), "small");
    private final HBox working;
    /** The delay before progress is shown, so that quick work shows none. */
    private final PauseTransition delay = new PauseTransition(Duration.millis(200));

    /** The interval at which the time left is updated. It is long enough for the text to be read. */
    private final PauseTransition clock = new PauseTransition(Duration.millis(700));

    StatusBar(Controls controls) {
        model = controls.model();
        getStyleClass().add("status");
        VerdictView verdict = new VerdictView(controls);
        HBox.setHgrow(verdict, Priority.ALWAYS);
        progress.setAccessibleText("Progress");
        Button run = controls.button(Command.RUN);
        Button pause = controls.button(Command.PAUSE);
        Controls.watch(
                () -> {
                    Controls.show(run, model.runner().activity().get() == Runner.Activity.PAUSED);
                    Controls.show(pause, model.runner().activity().get() == Runner.Activity.RUNNING);
                },
                model.runner().activity());
        working = Controls.styled(
                new HBox(title, progress, run, pause, controls.button(Command.CANCEL)), "group", "working");
        working.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(verdict, working);
        delay.setOnFinished(event -> show());
        model.jobs().active().addListener((ListChangeListener<Jobs.Job>) change -> update());
        Controls.show(working, false);
        Controls.watch(this::update, model.runner().activity());
        title.setId("working-title");
        // During a drag the bar may grow but not shrink, or the plots would jump whenever the verdict wraps
        // differently.
        Controls.watch(
                () -> setMinHeight(model.plots().dragging().get() ? getHeight() : USE_COMPUTED_SIZE),
                model.plots().dragging(),
                heightProperty());
        clock.setOnFinished(event -> show());
    }

    private void update() {
        if (model.jobs().active().isEmpty() && model.runner().activity().get() == Runner.Activity.IDLE) {
            delay.stop();
            clock.stop();
            Controls.show(working, false);
            progress.progressProperty().unbind();
            progress.setProgress(0);
        } else if (working.isVisible()) {
            show();
        } else {
            delay.play();
        }
    }

    private void show() {
        List<Jobs.Job> jobs = model.jobs().active();
        Jobs.Job job = jobs.isEmpty() ? null : jobs.get(jobs.size() - 1);
        String left =
                Forecast.words(job != null ? job.secondsLeft() : model.runner().secondsLeft());
        title.setText(job == null ? left : job.title() + (left.isEmpty() ? "" : ", " + left));
        clock.playFromStart();
        progress.progressProperty().bind(job == null ? model.runner().progress() : job.progress());
        Controls.show(working, true);
    }
}
