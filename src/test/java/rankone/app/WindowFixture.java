package rankone.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.state.Feed;
import rankone.app.state.RunState;
import rankone.app.view.controls.Command;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.store.Workspace;
import rankone.plot.Box;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;

/** Opens the real window for each test, with file dialogs that answer from a queue. */
abstract class WindowFixture extends FrameRobot {
    @TempDir
    Path folder;

    private final QueuedFiles picker = new QueuedFiles();
    final Queue<Path> answers = picker.answers;
    Explorer explorer;
    ExplorerModel model;

    @BeforeEach
    void openWindow() throws Exception {
        Toolkit.configure();
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        open(start());
    }

    /** The workspace on which the window opens; null for a first launch. Most tests start from the paper's Figure 1. */
    Workspace start() {
        return Workspace.DEFAULT;
    }

    /** Opens the window again on the state that it saved. */
    void reopen() {
        open(null);
    }

    private void open(Workspace first) {
        StateStore store = new StateStore(folder.resolve("home"));
        interact(() -> {
            stage = new Stage();
            explorer = new Explorer(stage, store, () -> store.restore(first), picker);
            model = explorer.model();
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        targetWindow(stage);
        settle();
    }

    @AfterEach
    void closeWindow() {
        robotContext().getKeyboardRobot().releaseNoWait();
        robotContext().getMouseRobot().releaseNoWait();
        interact(stage::close);
        explorer.awaitSaved();
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable thrown) {
            throw new AssertionError("Something threw on the JavaFX thread.", thrown);
        }
    }

    /** The limit only turns a hang into a failure. */
    void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> Toolkit.call(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never came to the expected state. It says: " + verdict(), e);
        }
    }

    /** Waits until nothing is running, and every plot on screen is drawn. */
    void settle() {
        until(() -> model.runner().activity().get() != RunState.Activity.RUNNING
                && model.jobs().active().isEmpty()
                && !model.lessons().isJudging()
                && stage.getScene().lookup(".figure-card") != null
                && stage.getScene().getRoot().lookupAll(".figure-card").stream()
                        .noneMatch(card -> ((Feed<?>) card.getProperties().get(Feed.class))
                                .busy()
                                .get()));
        awaitFrame();
    }

    void click(String id) {
        clickOn("#" + id);
        settle();
    }

    /** Types into a field, and presses Enter. */
    void enter(String id, String text) {
        typeInto(id, text);
        settle();
    }

    void typeInto(String id, String text) {
        clickOn("#" + id);
        interact(() -> lookup("#" + id).queryAs(TextField.class).setText(text));
        push(KeyCode.ENTER);
    }

    void shortcut(KeyCode... keys) {
        push(keys);
        settle();
    }

    void load(Workspace workspace) {
        interact(() -> explorer.actions().open(workspace));
        settle();
    }

    String text(String id) {
        return Toolkit.call(() -> lookup("#" + id).query() instanceof Labeled label
                ? label.getText()
                : lookup("#" + id).query().getAccessibleText());
    }

    /** Makes a lesson's try, with one of its predictions. */
    void attempt(int number, int choice) {
        for (String id : List.of("attempt-" + number, "choice-" + choice)) {
            interact(() -> lookup("#" + id).queryButton().fire());
            settle();
        }
    }

    String verdict() {
        return text("verdict");
    }

    Experiment experiment() {
        return Toolkit.call(model::experiment);
    }

    PlotView view(String figure) {
        return Toolkit.call(() -> (PlotView) lookup("#figure-" + figure).query().lookup(".plot"));
    }

    Plot plot(String figure) {
        PlotView view = view(figure);
        return Toolkit.call(view::shown);
    }

    Point2D point(String figure, double x, double y) {
        PlotView view = view(figure);
        return Toolkit.call(() -> {
            Canvas area = (Canvas) view.lookup(".chart-canvas");
            Plot shown = view.shown();
            return area.localToScreen(
                    area.getWidth() * shown.x().fraction(x),
                    area.getHeight() * (1 - shown.y().fraction(y)));
        });
    }

    /** The first curve of the present run. */
    double[] curve(String figure) {
        return plot(figure).layers(Layer.Series.class).stream()
                .filter(series -> !series.style().label().equals("before your change"))
                .findFirst()
                .orElseThrow()
                .y();
    }

    /** A checksum of what a figure looks like on screen. */
    int pixels(String figure) {
        PlotView view = view(figure);
        return Toolkit.call(() -> {
            Image image = view.lookup(".chart-canvas").snapshot(null, null);
            int width = (int) image.getWidth();
            int[] argb = new int[width * (int) image.getHeight()];
            image.getPixelReader()
                    .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
            return Arrays.hashCode(argb);
        });
    }

    Point2D tile(String figure, int k) {
        PlotView view = view(figure);
        return Toolkit.call(() -> {
            Node canvas = view.lookup(".chart-canvas");
            Box box = view.shown()
                    .layers(Gallery.class)
                    .get(0)
                    .box(
                            k,
                            canvas.getLayoutBounds().getWidth(),
                            canvas.getLayoutBounds().getHeight());
            return canvas.localToScreen(box.x() + box.width() / 2, box.y() + box.height() / 2);
        });
    }

    /** Presses a button that may have been scrolled out of sight. */
    void press(String id) {
        interact(() -> lookup("#" + id).queryAs(ButtonBase.class).fire());
        settle();
    }

    void perform(Command command) {
        interact(() -> explorer.actions().perform(command));
        settle();
    }

    boolean shows(String id) {
        return Toolkit.call(() -> lookup("#" + id)
                .tryQuery()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .isPresent());
    }

    void fill(String id, String text) {
        interact(() -> lookup("#edit-" + id).queryAs(TextInputControl.class).setText(text));
        settle();
    }

    /** Opens a menu button, and chooses the item that has this text. */
    void choose(String id, String text) {
        MenuButton menu = lookup("#" + id).queryAs(MenuButton.class);
        interact(menu::show);
        interact(() -> {
            MenuItem item = menu.getItems().stream()
                    .filter(each -> text.equals(each.getText()))
                    .findFirst()
                    .orElseThrow();
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
            menu.hide();
        });
        settle();
    }

    void chooseApplication(ProblemKind kind) {
        choose(
                "applications",
                kind.family().notation().label() + ":  "
                        + kind.family().notation().summary());
    }
}
