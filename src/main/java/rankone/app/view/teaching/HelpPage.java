package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.dialogs.Sheets;

/** What the mouse and the keys do. */
public final class HelpPage {
    private HelpPage() {}

    public static void open(Sheets sheets) {
        List<List<String>> keys = new ArrayList<>();
        for (Command command : Command.values()) {
            command.shortcut()
                    .ifPresent(
                            shortcut -> keys.add(List.of(command.label().replace("…", ""), shortcut.getDisplayText())));
        }
        keys.add(List.of(
                "Go to a tab",
                new KeyCodeCombination(KeyCode.DIGIT1, KeyCombination.SHORTCUT_DOWN).getDisplayText() + " to 5"));
        keys.add(List.of("Previous or next term", "← →"));
        GridPane grid = Controls.styled(new GridPane(), "shortcuts");
        int rows = (keys.size() + 2) / 3;
        for (int k = 0; k < keys.size(); k++) {
            grid.add(new Label(keys.get(k).get(0)), k / rows * 2, k % rows);
            grid.add(Controls.styled(new Label(keys.get(k).get(1)), "keys"), k / rows * 2 + 1, k % rows);
        }
        VBox page = Controls.styled(
                new VBox(
                        Controls.paragraph(
                                "RankOne Explorer builds the solution of an equation as a sum of products rₙ⊗sₙ, one term at a time, by the greedy"
                                        + " algorithms of Le Bris, Lelièvre and Maday. Each term comes from a fixed point, which starts from a seed and alternates in sweeps."
                                        + " Change a setting, and the run is repeated at once. The lessons go through the whole paper."),
                        Controls.heading("Mouse"),
                        Controls.paragraph(
                                "Hover over a plot for its values. Click a point or a thumbnail to select its term. Drag to zoom (with Shift where a drag"
                                        + " moves the seed), and double-click to reset. Drop a data file on D, F, A or the seed. Drop a saved experiment or an exported PNG"
                                        + " anywhere else to open it."),
                        Controls.heading("Keyboard"),
                        grid),
                "help");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.prefViewportHeightProperty().bind(page.heightProperty());
        sheets.open("Help", scroll, () -> {});
    }
}
