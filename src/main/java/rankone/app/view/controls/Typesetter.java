package rankone.app.view.controls;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import rankone.Parallel;
import rankone.lesson.SafeTex;

/** Turns TeX into pictures, in the background. */
final class Typesetter {
    private static final int MOST_PIXELS = 4000;

    /** The one thread that typesets, because JLaTeXMath keeps static state and is slow to load. */
    private static final Executor THREAD = Executors.newSingleThreadExecutor(Parallel.daemons("rankone-typesetter"));

    /** A formula's picture, and the pixels of it that lie above the line of text. */
    record Typeset(Image image, int ascent) {}

    private Typesetter() {}

    /**
     * Typesets a formula in type of this size, or smaller if it would be wider than {@code room}. Both are in pixels.
     *
     * @param done is called on the JavaFX thread, with nothing if the TeX cannot be set
     */
    static void start(
            String tex, boolean inline, double size, double room, Color role, Consumer<Optional<Typeset>> done) {
        THREAD.execute(() -> {
            Optional<Typeset> made =
                    typeset(tex, inline ? TeXConstants.STYLE_TEXT : TeXConstants.STYLE_DISPLAY, size, room, role);
            Platform.runLater(() -> done.accept(made));
        });
    }

    private static Optional<Typeset> typeset(String tex, int style, double size, double room, Color role) {
        if (!SafeTex.isSafe(tex)) {
            return Optional.empty();
        }
        TeXIcon icon;
        try {
            TeXFormula formula = new TeXFormula(tex);
            icon = formula.createTeXIcon(style, (float) size);
            if (icon.getIconWidth() > room) {
                icon = formula.createTeXIcon(style, (float) (0.98 * size * room / icon.getIconWidth()));
            }
            SoftHyphenGlyph.replaceIn(icon);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | StackOverflowError e) {
            // A Java without its desktop libraries cannot typeset either.
            return Optional.empty();
        }
        int width = icon.getIconWidth();
        int height = icon.getIconHeight();
        if (Math.min(width, height) < 1 || Math.max(width, height) > MOST_PIXELS) {
            return Optional.empty();
        }
        BufferedImage drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        icon.setForeground(new java.awt.Color((float) role.getRed(), (float) role.getGreen(), (float) role.getBlue()));
        icon.paintIcon(null, drawn.createGraphics(), 0, 0);
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        drawn.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return Optional.of(new Typeset(image, height - icon.getIconDepth()));
    }
}
