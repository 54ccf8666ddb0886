package rankone.app.view;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.Host;
import rankone.app.state.Preferences;
import rankone.app.state.RunState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.ProblemKind;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.offer.Offer;
import rankone.figure.catalogue.Figures;

/** The menus and the toolbar, in one row so that the plots keep their height on a small screen. */
final class TopBar extends HBox {
    private final Controls controls;
    private final RunState run;
    private final ReadOnlyObjectProperty<Preferences> preferences;

    TopBar(
            Controls controls,
            RunState run,
            ReadOnlyObjectProperty<Preferences> preferences,
            ReadOnlyBooleanProperty settingsShown,
            ObservableBooleanValue dialogOpen) {
        this.run = run;
        this.preferences = preferences;
        this.controls = controls;
        getStyleClass().add("top-bar");
        Button gallery = Controls.styled(controls.button(Command.LESSONS), "accent");
        MenuButton export = Controls.styled(new MenuButton("Export", new FontIcon(Feather.DOWNLOAD)), "flat");
        export.setId("export-menu");
        export.setMinWidth(USE_PREF_SIZE);
        for (Command command : List.of(
                Command.EXPORT_FIGURE,
                Command.EXPORT_CSV,
                Command.COPY_PLOT,
                Command.COPY_COMMAND,
                Command.EXPORT_SCRIPT,
                Command.WRITE_SOLUTION,
                Command.WRITE_FACTORS)) {
            export.getItems().add(controls.item(command));
        }
        addDerivedMatrices(export.getItems());
        List<Button> shrinking = Stream.of(Command.SETTINGS, Command.PIN, Command.PRESENT)
                .map(controls::button)
                .toList();
        getChildren()
                .addAll(
                        menus(dialogOpen),
                        separator(),
                        gallery,
                        shrinking.get(0),
                        Controls.spacer(),
                        shrinking.get(1),
                        export,
                        shrinking.get(2),
                        controls.icon(Command.THEME));
        Controls.watch(
                () -> shrinking.get(0).setText(settingsShown.get() ? "Hide the settings" : "Show the settings"),
                settingsShown);
        Controls.watch(
                () -> {
                    boolean narrow = getWidth() > 0
                            && getWidth() < 920 * preferences.get().zoom();
                    shrinking.forEach(button ->
                            button.setContentDisplay(narrow ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT));
                },
                widthProperty(),
                preferences);
    }

    private static Node separator() {
        return Controls.styled(new Region(), "divider");
    }

    private MenuBar menus(ObservableBooleanValue dialogOpen) {
        Menu file = menu(
                "_File",
                List.of(
                        List.of(Command.NEW, Command.RESET, Command.OPEN),
                        List.of(Command.SAVE, Command.SAVE_LESSON),
                        List.of(Command.HAND_IN, Command.AUTHOR, Command.MARK),
                        List.of(
                                Command.EXPORT_FIGURE,
                                Command.EXPORT_CSV,
                                Command.EXPORT_SCRIPT,
                                Command.WRITE_SOLUTION,
                                Command.WRITE_FACTORS),
                        List.of(Command.QUIT)));
        file.getItems().add(3, recent());
        addDerivedMatrices(file.getItems());
        MenuBar bar = new MenuBar(
                file,
                menu(
                        "_Edit",
                        List.of(List.of(Command.UNDO, Command.REDO), List.of(Command.COPY_PLOT, Command.COPY_COMMAND))),
                menu(
                        "_View",
                        List.of(
                                List.of(Command.PREVIOUS_TERM, Command.NEXT_TERM, Command.PLAY, Command.PLAY_TIME),
                                List.of(Command.PREVIOUS_PLOT, Command.NEXT_PLOT, Command.ENLARGE, Command.TABLE),
                                List.of(Command.ZOOM_IN, Command.ZOOM_OUT, Command.ZOOM_RESET),
                                List.of(Command.SETTINGS, Command.THEME, Command.PRESENT))),
                menu(
                        "_Run",
                        List.of(
                                List.of(
                                        Command.RUN,
                                        Command.PAUSE,
                                        Command.STEP_TERM,
                                        Command.STEP_SWEEP,
                                        Command.CANCEL),
                                List.of(Command.FINDINGS, Command.REMEDY),
                                List.of(Command.NEW_DRAW, Command.PIN),
                                List.of(Command.SURVEY, Command.STUDY))),
                menu(
                        "_Help",
                        List.of(
                                List.of(Command.HELP, Command.GLOSSARY),
                                List.of(Command.PRIMER, Command.LESSONS, Command.PREVIOUS_LESSON, Command.NEXT_LESSON),
                                List.of(Command.BUG_REPORT, Command.ABOUT))));
        Menu figures = new Menu("Go to a figure");
        bar.getMenus()
                .get(2)
                .setOnShowing(event -> figures.getItems()
                        .setAll(Figures.ALL.stream()
                                .filter(kind ->
                                        run.lastResult().map(kind::isOffered).orElse(true))
                                .map(kind -> Controls.item(
                                        kind.title(), () -> controls.actions().focus(kind)))
                                .toList()));
        bar.getMenus().get(2).getItems().add(0, figures);
        bar.setMinWidth(USE_PREF_SIZE);
        bar.setUseSystemMenuBar(Host.current() == Host.MAC);
        // A dialog covers the window, but not the menu bar of macOS, nor the keys that open a menu.
        bar.getMenus().forEach(menu -> menu.disableProperty().bind(dialogOpen));
        return bar;
    }

    private Menu menu(String title, List<List<Command>> groups) {
        Menu menu = new Menu(title);
        for (List<Command> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(command -> menu.getItems().add(controls.item(command)));
        }
        return menu;
    }

    /** Adds an item for each matrix that a problem makes from its sum. It is shown only while that problem is. */
    private void addDerivedMatrices(List<MenuItem> items) {
        int place = items.stream().map(MenuItem::getUserData).toList().indexOf(Command.WRITE_FACTORS);
        for (ProblemKind kind : ProblemKind.values()) {
            for (DerivedMatrix derived : Offer.of(kind).derivedMatrices()) {
                MenuItem item =
                        Controls.item(derived.label(), () -> controls.actions().save(derived));
                item.setId("write-" + derived.word() + "-item");
                item.visibleProperty()
                        .bind(run.result()
                                .map(result -> result.filter(
                                                shown -> shown.experiment().kind() == kind)
                                        .isPresent()));
                items.add(place, item);
            }
        }
    }

    private Menu recent() {
        Menu menu = new Menu("Open recent");
        Controls.watch(
                () -> {
                    List<Path> files = preferences.get().recent();
                    menu.getItems()
                            .setAll(files.stream()
                                    .map(file -> Controls.item(
                                            file.toString(),
                                            () -> controls.actions().open(file)))
                                    .toList());
                    menu.setDisable(files.isEmpty());
                },
                preferences);
        return menu;
    }
}
