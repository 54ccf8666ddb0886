package rankone.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import rankone.experiment.Change;
import rankone.plot.Box;
import rankone.plot.Grips;

/** Lets the keyboard do to a plot what the mouse can: choose and move its {@link Grips}, zoom, and pan. */
final class PlotKeys extends ChartPlugin {
    private static final double ZOOM_STEP = 0.7;
    private static final double PAN_STEP = 0.2;

    private final PlotChart chart;
    private final PlotZoom zoom;
    private final PlotListener listener;
    private final Runnable chose;
    private final Region frame = new Region();
    private int chosen;
    private boolean moving;

    /** The steps, in tenths, that the plot does not show yet because their run is still being computed. */
    private int right;

    private int up;

    /**  {@code chose} is called when another grip has been chosen. */
    PlotKeys(PlotChart chart, PlotZoom zoom, PlotListener listener, Runnable chose) {
        this.chart = chart;
        this.zoom = zoom;
        this.listener = listener;
        this.chose = chose;
        frame.getStyleClass().add("grip");
        frame.setManaged(false);
        frame.setMouseTransparent(true);
        getChartChildren().add(frame);
    }

    private Optional<Grips> grips() {
        return chart.plot().layers(Grips.class).stream()
                .filter(grips -> grips.count() > 0)
                .findFirst();
    }

    private Grips.Grip grip(Grips grips) {
        return grips.grip().apply(Math.min(chosen, grips.count() - 1));
    }

    /** Says which grip is chosen and what the keys do, if the plot has grips. */
    Optional<String> prompt() {
        return grips().map(
                        grips -> grip(grips).description() + " " + grips.kind().help());
    }

    /** Is called when the plot has new data, which includes the steps so far. */
    void caughtUp() {
        right = 0;
        up = 0;
    }

    void setActive(boolean active) {
        frame.setVisible(active);
        if (!active) {
            letGo();
        }
    }

    @Override
    public void runPostLayout() {
        if (frame.isVisible()) {
            placeFrame();
        }
    }

    void placeFrame() {
        Canvas area = chart.getCanvas();
        Box box = grips().map(grips -> grip(grips).place().in(chart.plot(), area.getWidth(), area.getHeight()))
                .orElse(new Box(0, 0, 0, 0));
        frame.resizeRelocate(Math.rint(box.x()), Math.rint(box.y()), Math.rint(box.width()), Math.rint(box.height()));
    }

    void pressed(KeyEvent pressed) {
        KeyEvent event = KeyboardLayouts.normalised(pressed);
        if (zooms(event)
                || (!event.isShortcutDown()
                        && !event.isAltDown()
                        && grips().filter(grips -> moves(grips, event)).isPresent())) {
            pressed.consume();
        }
    }

    /** A key that is held down is one drag, and so one step of undo. A drawing goes on until Enter. */
    void released() {
        if (grips().filter(grips -> grips.kind() == Grips.Kind.DRAWING).isEmpty()) {
            letGo();
        }
    }

    private static int rightward(KeyEvent event) {
        return switch (event.getCode()) {
            case RIGHT -> 1;
            case LEFT -> -1;
            default -> 0;
        };
    }

    private static int upward(KeyEvent event) {
        return switch (event.getCode()) {
            case UP -> 1;
            case DOWN -> -1;
            default -> 0;
        };
    }

    private boolean zooms(KeyEvent event) {
        if (!zoom.isZoomable()) {
            return false;
        }
        if (event.isShortcutDown() && event.getCode().isArrowKey()) {
            zoom.adjust(1, PAN_STEP * rightward(event), PAN_STEP * upward(event));
            return true;
        }
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom.adjust(ZOOM_STEP, 0, 0);
            case MINUS, SUBTRACT -> zoom.adjust(1 / ZOOM_STEP, 0, 0);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean moves(Grips grips, KeyEvent event) {
        Grips.Kind kind = grips.kind();
        switch (event.getCode()) {
            case DIGIT0 -> send(grip(grips).zero());
            case HOME -> choose(0, grips);
            case END -> choose(grips.count() - 1, grips);
            case ENTER -> {
                if (kind == Grips.Kind.CHOICES) {
                    listener.change(grip(grips).move().by(0, 0));
                }
                letGo();
            }
            case LEFT, RIGHT, UP, DOWN -> {
                if (kind == Grips.Kind.CHOICES || (kind != Grips.Kind.POINT && upward(event) == 0)) {
                    choose(Math.min(chosen, grips.count() - 1) + rightward(event) - upward(event), grips);
                } else {
                    int tenths = event.isShiftDown() ? 1 : 10;
                    step(grip(grips).move(), tenths * rightward(event), tenths * upward(event));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void choose(int index, Grips grips) {
        chosen = Math.max(0, Math.min(grips.count() - 1, index));
        caughtUp();
        chose.run();
    }

    private void step(Grips.Move move, int moreRight, int moreUp) {
        Change change = move.by((right + moreRight) / 10.0, (up + moreUp) / 10.0);
        // Steps past the end of the range are not counted, or they would have to be taken back one by one.
        if (!change.equals(move.by(right / 10.0, up / 10.0))) {
            right += moreRight;
            up += moreUp;
        }
        send(change);
    }

    private void send(Change change) {
        if (!moving) {
            moving = true;
            listener.dragging(true);
        }
        listener.change(change);
    }

    private void letGo() {
        if (moving) {
            moving = false;
            listener.dragging(false);
        }
    }
}
