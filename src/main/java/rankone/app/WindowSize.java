package rankone.app;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Gives the window its first size, and its least. */
final class WindowSize {
    private static final double WIDTH = 1400;
    private static final double HEIGHT = 860;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;
    private static final double GTK_DEFAULT = 260;

    private WindowSize() {}

    /** Makes an empty scene of the window's first size, so that the first layout is not at some other size. */
    static Scene scene() {
        Rectangle2D place = firstPlace();
        return new Scene(new Group(), place.getWidth(), place.getHeight());
    }

    private static Rectangle2D firstPlace() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(WIDTH, screen.getWidth());
        double height = Math.min(HEIGHT, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 3,
                width,
                height);
    }

    /** Sizes a window. It must be called before the window is shown. */
    static void apply(Stage stage) {
        Rectangle2D place = firstPlace();
        Runnable resize = () -> {
            stage.setWidth(place.getWidth());
            stage.setHeight(place.getHeight());
            stage.setX(place.getMinX());
            stage.setY(place.getMinY());
        };
        resize.run();
        // Under some X11 window managers, such as Openbox, JavaFX 21 falls back to GTK's 200×200 as the window opens.
        ChangeListener<Number> guard = (property, old, length) -> {
            if (length.doubleValue() < GTK_DEFAULT) {
                Platform.runLater(resize);
            }
        };
        stage.widthProperty().addListener(guard);
        stage.heightProperty().addListener(guard);
        // A least size would hide that fall, so it is set afterwards.
        PauseTransition opening = new PauseTransition(Duration.seconds(3));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, place.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, place.getHeight()));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
    }
}
