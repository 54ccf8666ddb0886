package rankone.app.view.dialogs;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.view.controls.Controls;

/** Shows one dialog at a time over the window, where it shares the window's theme and size. */
public final class Dialogs extends StackPane {
    private Runnable onClose = () -> {};

    public Dialogs() {
        getStyleClass().add("sheets");
        Controls.show(this, false);
        setOnMouseClicked(event -> {
            if (equals(event.getTarget())) {
                close();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            // The window's own shortcuts wait until the dialog is closed.
            if (event.isShortcutDown() || event.getCode().isFunctionKey()) {
                event.consume();
            }
        });
        focusWithinProperty()
                .addListener((property, old, within) -> Platform.runLater(() -> {
                    if (isOpen() && !isFocusWithin() && getScene().getWindow().isFocused()) {
                        getChildren().get(0).requestFocus();
                    }
                }));
    }

    public boolean isOpen() {
        return isVisible();
    }

    /** Shows content under a title, with these buttons at its foot. */
    public void open(String title, Node content, Runnable closed, Node... buttons) {
        close();
        onClose = closed;
        HBox head = Controls.styled(
                new HBox(
                        Controls.styled(new Label(title), "sheet-title"),
                        Controls.spacer(),
                        Controls.iconButton(Feather.X, "Close", this::close)),
                "group");
        VBox sheet = Controls.styled(new VBox(head, content), "sheet");
        VBox.setVgrow(content, Priority.ALWAYS);
        if (buttons.length > 0) {
            sheet.getChildren().add(Controls.styled(new HBox(buttons), "sheet-buttons"));
        }
        sheet.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        sheet.setMinSize(0, 0);
        getChildren().setAll(sheet);
        Controls.show(this, true);
        sheet.requestFocus();
    }

    /** Shows a page of text, which scrolls if the window is too low for it. The arrow keys scroll it too. */
    public void openScrolling(String title, Region page) {
        ScrollPane scroll = Controls.scrolling(new ScrollPane(page));
        scroll.prefViewportHeightProperty().bind(page.heightProperty());
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(title);
        open(title, scroll, () -> {});
        scroll.requestFocus();
    }

    /** The button that closes the dialog and then does its work. Enter presses it. */
    Button confirm(String text, Runnable work) {
        Button button = Controls.textButton(text, () -> {
            close();
            work.run();
        });
        button.setId("confirm");
        button.setDefaultButton(true);
        return button;
    }

    Button cancel() {
        return Controls.textButton("Cancel", this::close);
    }

    public void close() {
        Controls.show(this, false);
        getChildren().clear();
        onClose.run();
        onClose = () -> {};
    }
}
