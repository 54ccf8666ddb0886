package rankone.app.view.settings;

import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import rankone.InputException;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.DomainSettings;
import rankone.experiment.Setting;
import rankone.formula.Side;

/** A small picture of the domain. Each side shows what is given on it, and has a menu that changes that. */
final class SidesPicture extends GridPane {
    /** The column and the row of each side's line, in a grid whose middle cell, (2, 2), is the domain. */
    private static final int[][] PLACES = {{1, 2}, {3, 2}, {2, 3}, {2, 1}};

    SidesPicture(Controls controls, WorkspaceState state) {
        getStyleClass().add("sides-picture");
        Label inside = Controls.styled(new Label("Click a side"), "inside");
        add(inside, 2, 2);
        for (int k = 0; k < PLACES.length; k++) {
            addSide(controls, state, DomainSettings.SIDES.get(k), PLACES[k][0], PLACES[k][1]);
        }
        Controls.watch(
                () -> {
                    boolean rod = !DomainSettings.TOP.belongsTo(state.experiment());
                    inside.pseudoClassStateChanged(PseudoClass.getPseudoClass("rod"), rod);
                    inside.setText(rod ? "Click an end" : "Click a side");
                },
                state.workspaceProperty());
    }

    private void addSide(Controls controls, WorkspaceState state, Setting<String> side, int column, int row) {
        Region line = new Region();
        MenuButton menu = Controls.styled(new MenuButton(), "flat", "no-arrow", "side-button");
        menu.setId(side.name() + "-side");
        menu.setMnemonicParsing(false);
        menu.setAccessibleText("Presets for the " + side.appearance().label());
        Controls.addTooltip(menu, Controls.help(side));
        menu.setOnShowing(event -> {
            menu.getItems().setAll(PresetItems.of(controls.actions(), state.experiment(), side));
            menu.getItems()
                    .add(Controls.item(
                            "Type a formula below…",
                            () -> getScene().lookup("#" + side.name()).requestFocus()));
        });
        line.setOnMouseClicked(event -> menu.show());
        add(line, column, row);
        // The button lies one cell further out than its line.
        add(menu, 2 * column - 2, 2 * row - 2);
        setHalignment(menu, HPos.CENTER);
        Controls.watch(
                () -> {
                    String text = state.experiment().get(side);
                    menu.setText(text);
                    line.getStyleClass().setAll("side-line", look(text));
                    Stream.of(line, menu).forEach(part -> Controls.show(part, side.belongsTo(state.experiment())));
                },
                state.workspaceProperty());
    }

    /** The style class of a side's line. */
    private static String look(String text) {
        try {
            Side side = Side.parse(text, "x", "y", "t");
            return side.isFlux() ? side.isZero() ? "insulated" : "flux" : side.isZero() ? "cold" : "value";
        } catch (InputException e) {
            // The refusal is shown beside the field.
            return "unread";
        }
    }
}
