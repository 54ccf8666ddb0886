package rankone.app;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import rankone.Host;
import rankone.InputException;
import rankone.Parallel;
import rankone.app.model.StateStore;
import rankone.app.state.Notice;
import rankone.app.view.dialogs.FilePicker;
import rankone.chart.Toolkit;
import rankone.experiment.store.Workspace;
import rankone.figure.catalogue.Figures;

/** Opens the window, or says why it cannot. */
public final class Launcher {
    private static final String INSTEAD = " Figures need no window: try rankone plot energy -o energy.png";

    private static final String NEEDS_A_DISPLAY =
            " Start it on a desktop or through ssh -X; under Wayland, install XWayland.";

    private Launcher() {}

    /** Opens the window, and returns when it has closed. Without a workspace it opens on the last state. */
    public static void launch(@Nullable Workspace workspace) {
        launch(workspace, explorer -> {});
    }

    /** Opens the window in the same way, and calls {@code then} once it is open. */
    public static void launch(@Nullable Workspace workspace, Consumer<Explorer> then) {
        if (Host.current() == Host.LINUX
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw new InputException(
                    "There is no display for the window: DISPLAY is not set." + NEEDS_A_DISPLAY + INSTEAD);
        }
        refuseIfItCannotDraw();
        Toolkit.configure();

        StateStore store = StateStore.ofUser().forNewWindow();
        // A core is idle while JavaFX starts. It reads the state, and makes the list of figures, which takes 0.1 s.
        Future<StateStore.Restored> restored = Parallel.start(() -> {
            var unused = Figures.ALL;
            return store.restore(workspace);
        });
        startToolkit();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Explorer explorer = Toolkit.call(() -> {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(true));
            return new Explorer(stage, store, () -> Parallel.await(restored), FilePicker.of(stage));
        });
        Platform.runLater(() -> {
            // A refusal within an event, such as that of a dropped file's name, has no caller to show it.
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                if (failure instanceof InputException refusal) {
                    explorer.model().tell(Notice.problem(refusal.reason()));
                } else {
                    thread.getThreadGroup().uncaughtException(thread, failure);
                }
            });
            then.accept(explorer);
        });
        Parallel.await(closed);
        explorer.awaitSaved();
    }

    /**
     * Refuses to start if JavaFX cannot draw. Before version 25, JavaFX fills shapes through sun.misc.Unsafe. Where
     * that is denied it would show an empty window.
     */
    private static void refuseIfItCannotDraw() {
        try {
            if (Runtime.version().feature() >= 23) {
                Class<?> engine = Class.forName("com.sun.marlin.DMarlinRenderingEngine");
                var unused = engine.getMethod("getRendererContext").invoke(null);
            }
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw new InputException(
                    "This jar's JavaFX cannot draw on this Java: start it with java --sun-misc-unsafe-memory-access=allow -jar, or build it again with this JDK.",
                    e);
        } catch (ReflectiveOperationException e) {
            // A JavaFX that no longer has that method no longer has the fault.
        }
    }

    /** Starts JavaFX, or says why it cannot. */
    public static void startToolkit() {
        // A change waits for the next frame, so frames are offered four times as often as a screen usually shows them.
        System.getProperties().putIfAbsent("javafx.animation.pulse", "240");
        PrintStream err = System.err;
        // JavaFX prints stack traces of its own before it throws, and announces the rate when its clock is first used.
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            Platform.startup(() -> {});
            var unused = Toolkit.call(PauseTransition::new);
            // Or the toolkit would shut down under the events that follow the closing of the window.
            Platform.setImplicitExit(false);
        } catch (RuntimeException | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = String.valueOf(cause.getMessage());
            if (reason.contains("DISPLAY")) {
                throw new InputException(
                        "The display " + System.getenv("DISPLAY") + " cannot be opened." + NEEDS_A_DISPLAY + INSTEAD,
                        e);
            }
            throw new InputException(
                    Host.current() == Host.LINUX
                                    && reason.toLowerCase(Locale.ROOT).matches("(?s).*(gtk|glass|libx).*")
                            ? "The window needs GTK 3, which could not be loaded. Install it: libgtk-3-0 and libxtst6 on Debian and Ubuntu, gtk3 and libXtst on Fedora."
                                    + INSTEAD
                            : "JavaFX could not start on " + System.getProperty("os.name") + ", "
                                    + System.getProperty("os.arch") + ": " + reason
                                    + ". Use the jar for this platform, or build one here." + INSTEAD,
                    e);
        } finally {
            System.setErr(err);
        }
    }
}
