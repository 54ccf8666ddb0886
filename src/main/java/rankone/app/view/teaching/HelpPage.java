package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.dialogs.Dialogs;
import rankone.experiment.ProblemKind;
import rankone.experiment.view.Page;

/** The dialog that says what the program is, and what the mouse and the keys do. */
public final class HelpPage {
    private static final List<List<String>> ON_A_PLOT = List.of(
            List.of("Go to the next region, or back", "F6, Shift+F6"),
            List.of("Go to the next plot or control", "Tab"),
            List.of("Choose a bar or a point", "← →"),
            List.of("Move the chosen one (Shift: finely)", "↑ ↓"),
            List.of("Set the chosen one to zero", "0"),
            List.of("Zoom the plot in or out", "+ −"),
            List.of("Pan a zoomed plot", shortcut(KeyCode.LEFT).replaceFirst("(Left|←)$", "") + "arrows"),
            List.of("Outside a plot: change the term", "← →"));

    private HelpPage() {}

    private static String shortcut(KeyCode key) {
        return new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN).getDisplayText();
    }

    public static void open(Dialogs dialogs) {
        VBox page = Controls.styled(
                new VBox(
                        new DefinedText(
                                "The greedy rank-one method builds the solution of an equation as a sum of products r⊗s, one term at a time. Each term is found by sweeps, which start from a seed. When you change a setting, the run is repeated at once. Each plot has a ? that says how to read it, and a click on an underlined word defines it."),
                        Controls.paragraph(
                                "The method is from this paper: C. Le Bris, T. Lelièvre and Y. Maday, Results and questions on a nonlinear approximation approach for solving high-dimensional partial differential equations. Constructive Approximation 30(3), 621–651, 2009. doi:10.1007/s00365-009-9071-1"),
                        Controls.heading("Mouse"),
                        Controls.paragraph(
                                "Rest the pointer on a plot to read its values, and click a point or a small picture to select its term. The wheel or a trackpad zooms, and so does dragging a box. On a plot with something to drag, hold Shift to draw that box. Drag a zoomed plot to pan it. Drop a data file on D, F, A or the seed. Drop a saved experiment or an exported figure anywhere else to open it."),
                        Controls.heading("Keys for the plots"),
                        grid(ON_A_PLOT),
                        Controls.heading("Shortcuts"),
                        grid(shortcuts()),
                        Controls.paragraph(
                                "On a French keyboard the digits work with or without Shift. Only the 6 of the last tab needs it, since that key is also the minus.",
                                "hint")),
                "help");
        dialogs.openScrolling("Help", page);
    }

    private static List<List<String>> shortcuts() {
        List<List<String>> keys = new ArrayList<>();
        keys.add(List.of("Go to a tab", shortcut(KeyCode.DIGIT1) + " to " + Page.Tab.values().length));
        keys.add(List.of(
                "Choose a problem",
                Command.shortcut(ProblemKind.MATRIX).getDisplayText() + " to " + ProblemKind.values().length));
        for (Command command : Command.values()) {
            command.shortcut()
                    .ifPresent(
                            shortcut -> keys.add(List.of(command.label().replace("…", ""), shortcut.getDisplayText())));
        }
        return keys;
    }

    /** Lays out pairs of an action and its keys in three columns. */
    private static GridPane grid(List<List<String>> keys) {
        GridPane grid = Controls.styled(new GridPane(), "shortcuts");
        for (int share : new int[] {21, 12, 21, 12, 21, 12}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            grid.getColumnConstraints().add(column);
        }
        int rows = (keys.size() + 2) / 3;
        for (int k = 0; k < keys.size(); k++) {
            grid.add(Controls.paragraph(keys.get(k).get(0)), k / rows * 2, k % rows);
            grid.add(Controls.paragraph(keys.get(k).get(1), "hint"), k / rows * 2 + 1, k % rows);
        }
        return grid;
    }
}
