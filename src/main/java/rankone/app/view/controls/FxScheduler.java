package rankone.app.view.controls;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import rankone.Parallel;
import rankone.app.task.Scheduler;

/**
 * JavaFX's thread and clock, and as many background threads as needed, so that a task slow to cancel holds up no other.
 */
public final class FxScheduler implements Scheduler {
    private static final Executor THREADS = Executors.newCachedThreadPool(Parallel.daemons("rankone-task"));

    @Override
    public void background(Runnable work) {
        THREADS.execute(work);
    }

    @Override
    public void later(Runnable work) {
        Platform.runLater(work);
    }

    @Override
    public Timer timer(Runnable action) {
        PauseTransition pause = new PauseTransition();
        pause.setOnFinished(event -> action.run());
        return new Timer() {
            @Override
            public void start(double seconds) {
                pause.setDuration(Duration.seconds(seconds));
                pause.play();
            }

            @Override
            public void stop() {
                pause.stop();
            }
        };
    }
}
