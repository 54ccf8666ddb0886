package rankone.chart;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.logging.Logger;
import javafx.application.Platform;
import rankone.Parallel;

/** Starts JavaFX, and runs work on its thread. */
public final class Toolkit {
    /** Held, because the logging system keeps loggers only weakly. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Toolkit() {}

    /** Must be called before JavaFX starts. */
    public static void configure() {
        // JavaFX warns that it is on the class path, where a single jar must put it.
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // A canvas is one texture, and the default limit of 4096 is under that of an export.
        System.getProperties().putIfAbsent("prism.maxTextureSize", "16384");
        System.getProperties().putIfAbsent("prism.maxvram", "4G");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        // Equations and pictures use AWT images only.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** Starts JavaFX with no display, unless it is running. */
    public static void startHeadless() {
        configure();
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            Platform.setImplicitExit(false);
        }
    }

    /** Runs work on the JavaFX thread, and waits for it from another. */
    public static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return Parallel.await(task);
    }
}
