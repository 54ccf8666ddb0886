package rankone.app.view.authoring;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.LessonState;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Courses;
import rankone.lesson.Draft;

/** A column of labelled fields. Each field holds its own text, and reports every change of it. */
class Form extends VBox {
    final Controls controls;
    final LessonState lessons;

    Form(Controls controls, LessonState lessons) {
        this.lessons = lessons;
        this.controls = controls;
        getStyleClass().add("editor-form");
    }

    final Courses courses() {
        return controls.actions().courses();
    }

    final Draft draft() {
        return lessons.draft().get().orElseThrow();
    }

    final <N extends Node> N add(N node) {
        getChildren().add(node);
        return node;
    }

    /** Adds a control under its label. */
    final <C extends Control> C labelled(String label, String id, C control) {
        Label name = Controls.paragraph(label, "field-label");
        name.setLabelFor(control);
        control.setId("edit-" + id);
        control.setAccessibleText(label);
        add(name);
        return add(control);
    }

    final TextField line(String label, String id, String value, Consumer<String> changed) {
        return labelled(label, id, reporting(new TextField(value), changed));
    }

    final TextArea lines(String label, String id, int rows, String value, Consumer<String> changed) {
        TextArea area = labelled(label, id, reporting(new TextArea(value), changed));
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(USE_PREF_SIZE);
        // Tab would be typed into the text, and the keyboard could not leave it. With Control it moves the focus.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    static <F extends TextInputControl> F reporting(F field, Consumer<String> changed) {
        field.getStyleClass().add("prose");
        field.textProperty().addListener((property, old, text) -> changed.accept(text));
        return field;
    }

    /** Adds a menu whose items are made each time that it opens. */
    final MenuButton menu(String label, String id, Supplier<List<MenuItem>> items) {
        MenuButton menu = labelled(label, id, Controls.styled(new MenuButton(), "choice"));
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(Double.MAX_VALUE);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    /** The items of a menu that adds values to a list, or takes them out. */
    static <T> List<MenuItem> toggles(
            List<T> offered, List<T> chosen, Function<T, String> label, Consumer<List<T>> changed) {
        return Stream.concat(offered.stream(), chosen.stream())
                .distinct()
                .<MenuItem>map(value -> {
                    CheckMenuItem item = new CheckMenuItem(label.apply(value));
                    item.setMnemonicParsing(false);
                    item.setSelected(chosen.contains(value));
                    item.setOnAction(event -> changed.accept(
                            chosen.contains(value)
                                    ? chosen.stream()
                                            .filter(other -> !other.equals(value))
                                            .toList()
                                    : Stream.concat(chosen.stream(), Stream.of(value))
                                            .toList()));
                    return item;
                })
                .toList();
    }

    static Button button(String text, String id, Runnable action, String... classes) {
        Button button = Controls.textButton(text, action, classes);
        button.setId(id);
        return button;
    }

    static Button icon(Feather icon, String label, String id, Runnable action) {
        Button button = Controls.iconButton(icon, label, action);
        button.setId(id);
        return button;
    }

    static FlowPane row(Node... nodes) {
        return Controls.styled(new FlowPane(nodes), "editor-row");
    }
}
