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
import rankone.app.state.JobState;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;

/** The bar at the foot of the window, with the verdict and the progress of any work. */
final class StatusBar extends HBox {
    private final RunState run;
    private final JobState jobs;
    private final Label title = Controls.styled(new Label(), "hint");
    private final ProgressBar progress = Controls.styled(new ProgressBar(), "small");
    private final HBox working;
    /** The delay before progress is shown, so that quick work shows none. */
    private final PauseTransition delay = new PauseTransition(Duration.millis(200));

    /** The interval at which the time left is updated. It is long enough for the text to be read. */
    private final PauseTransition clock = new PauseTransition(Duration.millis(700));

    StatusBar(Controls controls, RunState run, JobState jobs, PlotState plots, VerdictView verdict) {
        this.run = run;
        this.jobs = jobs;
        getStyleClass().add("status");
        HBox.setHgrow(verdict, Priority.ALWAYS);
        progress.setAccessibleText("Progress");
        Button resume = controls.button(Command.RUN);
        Button pause = controls.button(Command.PAUSE);
        Controls.watch(
                () -> {
                    Controls.show(resume, run.activity().get() == RunState.Activity.PAUSED);
                    Controls.show(pause, run.activity().get() == RunState.Activity.RUNNING);
                },
                run.activity());
        working = Controls.styled(
                new HBox(title, progress, resume, pause, controls.button(Command.CANCEL)), "group", "working");
        working.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(verdict, working);
        delay.setOnFinished(event -> show());
        jobs.active().addListener((ListChangeListener<JobState.Job>) change -> update());
        Controls.show(working, false);
        Controls.watch(this::update, run.activity());
        title.setId("working-title");
        // During a drag the bar may grow but not shrink, or the plots would jump whenever the verdict wraps
        // differently.
        Controls.watch(
                () -> setMinHeight(plots.dragging().get() ? getHeight() : USE_COMPUTED_SIZE),
                plots.dragging(),
                heightProperty());
        clock.setOnFinished(event -> show());
    }

    private void update() {
        if (jobs.active().isEmpty() && run.activity().get() == RunState.Activity.IDLE) {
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
        List<? extends JobState.Job> active = jobs.active();
        JobState.Job job = active.isEmpty() ? null : active.get(active.size() - 1);
        String left = Forecast.words(job != null ? job.secondsLeft() : run.secondsLeft());
        title.setText(job == null ? left : job.title() + (left.isEmpty() ? "" : ", " + left));
        clock.playFromStart();
        progress.progressProperty().bind(job == null ? run.progress() : job.progress());
        Controls.show(working, true);
    }
}
