package rankone.app.view.controls;

import java.util.Arrays;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.Host;
import rankone.Lazy;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.lesson.Glossary;

/** Makes the buttons and menu items of commands, each enabled only when its command can be carried out. */
public record Controls(Actions actions) {
    /** Calls back now, and whenever one of the values changes. */
    public static void watch(Runnable update, ObservableValue<?>... values) {
        ChangeListener<Object> listener = (source, old, value) -> update.run();
        Arrays.stream(values).forEach(value -> value.addListener(listener));
        update.run();
    }

    /** Hides a node, and takes back its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static Label heading(String text) {
        return paragraph(text, "heading");
    }

    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Makes a pane scroll only up and down. */
    public static <S extends ScrollPane> S scrolling(S pane) {
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // Its skin keeps the contents as an image, which any small change would draw again whole.
        pane.skinProperty()
                .addListener(
                        (property, old, skin) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }

    /**
     * Scrolls down, if need be, until a part of the pane's contents is in sight. A part that is too high shows its top.
     */
    public static void scrollTo(ScrollPane pane, Node part) {
        pane.applyCss();
        pane.layout();
        Bounds place = pane.getContent().sceneToLocal(part.localToScene(part.getLayoutBounds()));
        double shown = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - shown;
        double needed = Math.min(place.getMinY(), place.getMaxY() + 12 - shown);
        pane.setVvalue(hidden > 0 ? Math.max(pane.getVvalue(), Math.min(1, needed / hidden)) : 0);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Gives a node a tooltip, which is also what a screen reader says. */
    public static void addTooltip(Node node, String text) {
        node.setAccessibleHelp(text);
        addTooltip(node, () -> text);
    }

    /** Gives a node a tooltip whose text may change. It is not shown while that is empty. */
    public static void addTooltip(Node node, Supplier<String> text) {
        // A tooltip is a window of its own, so it is not built until the pointer comes.
        Lazy<Tooltip> tip = new Lazy<>(() -> {
            Tooltip tooltip = tooltip("");
            tooltip.setShowDelay(Duration.millis(node instanceof Control ? 600 : 150));
            tooltip.setShowDuration(Duration.seconds(30));
            return tooltip;
        });
        node.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            tip.get().setText(text.get());
            Tooltip.uninstall(node, tip.get());
            if (!tip.get().getText().isEmpty()) {
                Tooltip.install(node, tip.get());
            }
        });
    }

    static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        return tooltip;
    }

    /** What the tooltip of a setting says. */
    public static String help(Setting<?> setting) {
        return setting.help().replace("MATRIX", "matrix")
                + Glossary.definitions(setting.appearance().label(), "\n\n") + "\n\nOn the command line: "
                + String.join(", ", setting.flags());
    }

    public static Button textButton(String text, Runnable action, String... classes) {
        Button button = styled(new Button(text), classes);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Feather icon, String label, Runnable action) {
        Button button = textButton("", action, "flat", "icon-button");
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(label);
        addTooltip(button, label);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button with only an icon. */
    public Button icon(Command command) {
        String keys = command.shortcut()
                .map(shortcut -> " (" + shortcut.getDisplayText() + ")")
                .orElse("");
        Button button = iconButton(command.icon(), command.label() + keys, () -> actions.perform(command));
        button.setId(Codec.word(command) + "-button");
        button.disableProperty().bind(Bindings.not(actions.enabled(command)));
        return button;
    }

    public Button button(Command command) {
        Button button = icon(command);
        button.getStyleClass().remove("icon-button");
        button.setText(command.label());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public MenuItem item(Command command) {
        MenuItem item = item(command.label(), () -> actions.perform(command));
        item.setId(Codec.word(command) + "-item");
        item.setUserData(command);
        // The window catches every shortcut itself. The menu bar of macOS would carry it out a second time.
        command.shortcut()
                .ifPresent(
                        Host.current() == Host.MAC
                                ? keys -> item.setText(command.label() + "   " + keys.getDisplayText())
                                : item::setAccelerator);
        item.disableProperty().bind(Bindings.not(actions.enabled(command)));
        return item;
    }

    public boolean isEnabled(Command command) {
        return actions.enabled(command).get();
    }
}
