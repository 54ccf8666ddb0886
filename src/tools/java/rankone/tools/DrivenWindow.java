package rankone.tools;

import com.sun.javafx.tk.RenderJob;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import rankone.app.Explorer;
import rankone.app.Launcher;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.state.Feed;
import rankone.app.state.RunState;
import rankone.app.view.dialogs.FilePicker;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.plot.Handle;
import rankone.plot.Plot;
import rankone.plot.Pointer;

/** The real window, driven from another thread. */
final class DrivenWindow {
    final Stage stage;
    final Explorer explorer;
    final ExplorerModel model;

    /** The milliseconds of the last action that went into JavaFX's renderer. */
    double rendering;

    /** When a frame was handed to the renderer, and when that was done. */
    record Frame(long laidOut, long painted) {}

    DrivenWindow(double width, double height) throws IOException {
        Toolkit.configure();
        Launcher.startToolkit();
        StateStore store = new StateStore(Files.createTempDirectory("rankone"));
        stage = Toolkit.call(Stage::new);
        explorer = Toolkit.call(() -> new Explorer(stage, store, () -> store.restore(null), FilePicker.of(stage)));
        model = explorer.model();
        // The window manager first has its say about the size.
        act(() -> {});
        act(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    /** Does something on the JavaFX thread, and returns the milliseconds until its plots are painted. */
    double act(Runnable action) {
        CompletableFuture<Frame> painted = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            action.run();
            whenPainted(
                    stage.getScene(),
                    () -> model.runner().activity().get() != RunState.Activity.RUNNING
                            && model.jobs().active().isEmpty(),
                    painted);
        });
        Frame frame = painted.join();
        rendering = (frame.painted - frame.laidOut) * 1e-6;
        return (frame.painted - start) * 1e-6;
    }

    /** Completes with the time at which the first frame is painted that has the condition and no figure on its way. */
    static void whenPainted(Scene scene, BooleanSupplier condition, CompletableFuture<Frame> painted) {
        Parent cards = (Parent) scene.getProperties().computeIfAbsent("cards", absent -> scene.lookup(".cards"));
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (!condition.getAsBoolean()
                        || cards.getChildrenUnmodifiable().stream()
                                .anyMatch(card -> card.getProperties().get(Feed.class) instanceof Feed<?> feed
                                        && feed.busy().get())) {
                    Platform.requestNextPulse();
                    return;
                }
                long laidOut = System.nanoTime();
                // JavaFX has no public word of a finished frame, but its render thread takes jobs in order.
                Platform.runLater(() -> {
                    scene.removePostLayoutPulseListener(this);
                    var unused = com.sun.javafx.tk.Toolkit.getToolkit()
                            .addRenderJob(new RenderJob(() -> painted.complete(new Frame(laidOut, System.nanoTime()))));
                });
            }
        });
        Platform.requestNextPulse();
    }

    double change(String name, Object value) {
        return act(() -> explorer.actions().change(Change.typed(Settings.named(name), String.valueOf(value))));
    }

    /**
     * Presses on a figure. What it returns drags to a point, and gives the milliseconds until the plots are painted.
     */
    DoubleBinaryOperator grab(String figure, double x, double y) {
        Plot plot = Toolkit.call(() -> ((PlotView) stage.getScene().lookup("#figure-" + figure + " .plot")).shown());
        BiFunction<Double, Double, Pointer> at = (across, up) -> new Pointer(
                plot.x(), plot.y(), plot.x().fraction(across), plot.y().fraction(up), 400, 200);
        Function<Pointer, Change> follow =
                ((Handle.Drag) plot.handle()).grab().apply(at.apply(x, y)).orElseThrow();
        act(() -> explorer.actions().dragging(true));
        return (across, up) -> act(() -> explorer.actions().change(follow.apply(at.apply(across, up))));
    }
}
