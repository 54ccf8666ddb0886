package rankone.chart;

import java.nio.IntBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import rankone.Parallel;

/** Starts JavaFX, and runs work on its thread. */
public final class Toolkit {
    /** JavaFX's logger. It is kept in a field, because the logging system would otherwise forget its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Toolkit() {}

    /** Sets JavaFX's system properties. It must be called before JavaFX starts. */
    public static void configure() {
        // JavaFX warns that it is on the class path, where a single jar must put it.
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // A canvas is one texture, and the default limit of 4096 is under that of a large, dense screen.
        System.getProperties().putIfAbsent("prism.maxTextureSize", "16384");
        System.getProperties().putIfAbsent("prism.maxvram", "4G");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        // In software, stretching a cached background over a card takes longer than drawing the plot on it.
        System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");

        // Equations and pictures use AWT images only.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** Rows of ARGB pixels, each opaque or 0, as an image. It shares the array, which saves two conversions. */
    public static Image image(int[] pixels, int width) {
        return new WritableImage(new PixelBuffer<>(
                width, pixels.length / width, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance()));
    }

    /** Runs work on the JavaFX thread, and waits for it from another. */
    public static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return Parallel.await(task);
    }
}
