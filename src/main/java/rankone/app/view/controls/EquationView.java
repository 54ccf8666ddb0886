package rankone.app.view.controls;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import rankone.Parallel;
import rankone.lesson.SafeTex;

/** An equation, typeset in the background for the pixels that it will fill. TeX that cannot be set is shown as text. */
public final class EquationView extends Label {
    private static final double RELATIVE_SIZE = 1.25;
    private static final int MOST_PIXELS = 4000;

    /** The one thread that typesets, because JLaTeXMath keeps static state and is slow to load. */
    private static final Executor TYPESETTER =
            Executors.newSingleThreadExecutor(Parallel.daemons("rankone-typesetter"));

    private final String tex;

    public EquationView(String tex) {
        this.tex = tex;
        getStyleClass().add("typeset");
        setAccessibleText(tex);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);
        Controls.watch(
                this::request,
                fontProperty(),
                textFillProperty(),
                widthProperty(),
                sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty));
    }

    private void request() {
        if (getWidth() <= 0
                || getScene() == null
                || getScene().getWindow() == null
                || !(getTextFill() instanceof Color role)) {
            return;
        }
        double density = getScene().getWindow().getRenderScaleX();
        double size = RELATIVE_SIZE * getFont().getSize() * density;
        double room = (getWidth() - snappedLeftInset() - snappedRightInset()) * density;
        TYPESETTER.execute(() -> {
            Optional<Image> image = typeset(size, room, role);
            Platform.runLater(() -> image.ifPresentOrElse(
                    ready -> {
                        ImageView view = new ImageView(ready);
                        view.setPreserveRatio(true);
                        view.setFitWidth(ready.getWidth() / density);
                        setGraphic(view);
                    },
                    () -> setText(tex)));
        });
    }

    private Optional<Image> typeset(double size, double room, Color role) {
        if (!SafeTex.isSafe(tex)) {
            return Optional.empty();
        }
        TeXIcon icon;
        try {
            TeXFormula formula = new TeXFormula(tex);
            icon = formula.createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) size);
            if (icon.getIconWidth() > room) {
                icon = formula.createTeXIcon(
                        TeXConstants.STYLE_DISPLAY, (float) (0.98 * size * room / icon.getIconWidth()));
            }
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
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
        return Optional.of(image);
    }
}
