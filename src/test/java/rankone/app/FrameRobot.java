package rankone.app;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.testfx.api.FxRobot;
import org.testfx.robot.KeyboardRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;
import org.testfx.util.NodeQueryUtils;
import rankone.chart.Toolkit;

/**
 * A TestFX robot that waits for the window to handle its events and lay out a frame. TestFX's own robot sleeps for 50
 * ms after each press and release, and moves the mouse a pixel at a time.
 */
abstract class FrameRobot extends FxRobot {
    /** A drag is made of several moves, since the first only starts it. */
    private static final int MOVES_OF_A_DRAG = 4;

    /** The pixels of one notch of a real wheel. The headless platform counts its wheel in single pixels. */
    private static final int NOTCH = 40;

    Stage stage;

    private MouseRobot mouse() {
        return robotContext().getMouseRobot();
    }

    private Point2D mousePlace() {
        return robotContext().getBaseRobot().retrieveMouse();
    }

    @Override
    public FxRobot interact(Runnable work) {
        Toolkit.call(() -> {
            work.run();
            return true;
        });
        awaitFrame();
        return this;
    }

    @Override
    public FxRobot moveTo(PointQuery target, Motion motion) {
        Point2D from = mousePlace();
        Point2D to = Toolkit.call(target::query);
        int moves = mouse().getPressedButtons().isEmpty() ? 1 : MOVES_OF_A_DRAG;
        for (int move = 1; move <= moves; move++) {
            mouse().moveNoWait(from.interpolate(to, (double) move / moves));
            awaitFrame();
        }
        return this;
    }

    @Override
    public FxRobot moveBy(double x, double y, Motion motion) {
        return moveTo(mousePlace().add(x, y), motion);
    }

    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        // A control that has just appeared has no place until the next frame.
        awaitFrame();
        Node target = Toolkit.call(
                () -> lookup(query).match(NodeQueryUtils.isVisible()).query());
        return clickOn(Toolkit.call(() -> point(target)), motion, buttons);
    }

    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        moveTo(target, motion);
        mouse().pressNoWait(buttons);
        return drop();
    }

    @Override
    public FxRobot drag(PointQuery start, MouseButton... buttons) {
        moveTo(start);
        mouse().pressNoWait(buttons);
        awaitFrame();
        return this;
    }

    @Override
    public FxRobot drop() {
        mouse().releaseNoWait();
        awaitFrame();
        return this;
    }

    @Override
    public FxRobot dropTo(PointQuery end) {
        moveTo(end);
        return drop();
    }

    @Override
    public FxRobot scroll(int clicks, VerticalDirection direction) {
        for (int click = 0; click < clicks; click++) {
            robotContext().getBaseRobot().scrollMouse(direction == VerticalDirection.UP ? -NOTCH : NOTCH);
            awaitFrame();
        }
        return this;
    }

    @Override
    public FxRobot push(KeyCode... keys) {
        KeyboardRobot keyboard = robotContext().getKeyboardRobot();
        Arrays.stream(keys).forEach(keyboard::pressNoWait);
        for (int k = keys.length - 1; k >= 0; k--) {
            keyboard.releaseNoWait(keys[k]);
        }
        awaitFrame();
        return this;
    }

    /**
     * Prepares for a drag and drop. The headless platform remembers the window of the first plain drag, which an
     * earlier test may have closed, and fails when it tells that window that the drag has left it.
     */
    void forgetEarlierDrags() {
        Toolkit.call(() -> {
            Class<?> input = Class.forName("com.sun.glass.ui.monocle.MouseInput");
            Field instance = input.getDeclaredField("instance");
            Field window = input.getDeclaredField("dragView");
            AccessibleObject.setAccessible(new Field[] {instance, window}, true);
            window.set(instance.get(null), null);
            return true;
        });
    }

    /** Waits until the events that are queued, and those that they cause, have been handled and laid out. */
    void awaitFrame() {
        for (int round = 0; round < 3; round++) {
            Toolkit.call(() -> true);
        }
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Platform.runLater(() -> {
            if (stage == null || !stage.isShowing()) {
                laidOut.complete(true);
                return;
            }
            stage.getScene().addPostLayoutPulseListener(() -> laidOut.complete(true));
            Platform.requestNextPulse();
        });
        laidOut.join();
        // A frame of a new size is followed by two events: one makes the cards, and one shows them.
        Toolkit.call(() -> true);
        Toolkit.call(() -> true);
    }
}
