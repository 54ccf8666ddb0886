package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.dialogs.Dialogs;
import rankone.experiment.ProblemKind;
import rankone.experiment.view.Page;
import rankone.lesson.Glossary;

/** The dialogs of help: what the mouse and the keys do, and the glossary. */
public final class HelpPage {
    private HelpPage() {}

    public static void open(Dialogs dialogs) {
        List<List<String>> keys = new ArrayList<>();
        for (Command command : Command.values()) {
            command.shortcut()
                    .ifPresent(
                            shortcut -> keys.add(List.of(command.label().replace("…", ""), shortcut.getDisplayText())));
        }
        keys.add(List.of(
                "Go to a tab",
                new KeyCodeCombination(KeyCode.DIGIT1, KeyCombination.SHORTCUT_DOWN).getDisplayText() + " to "
                        + Page.Tab.values().length));
        keys.add(List.of(
                "Choose a problem",
                Command.shortcut(ProblemKind.MATRIX).getDisplayText() + " to " + ProblemKind.values().length));
        keys.add(List.of("Previous or next term, or half-sweep", "← →"));
        GridPane grid = Controls.styled(new GridPane(), "shortcuts");
        int rows = (keys.size() + 2) / 3;
        for (int k = 0; k < keys.size(); k++) {
            grid.add(new Label(keys.get(k).get(0)), k / rows * 2, k % rows);
            grid.add(Controls.styled(new Label(keys.get(k).get(1)), "keys"), k / rows * 2 + 1, k % rows);
        }
        VBox page = Controls.styled(
                new VBox(
                        new DefinedText(
                                "The greedy rank-one method builds the solution of an equation as a sum of products r⊗s, one term at a time. Each term is found by sweeps, which start from a seed."
                                        + " Change a setting, and the run is repeated at once. Each plot has a ? that says how to read it, and the Lessons start with a primer."),
                        Controls.heading("The paper"),
                        Controls.paragraph(
                                "C. Le Bris, T. Lelièvre and Y. Maday, Results and questions on a nonlinear approximation approach for solving high-dimensional partial differential equations."
                                        + " Constructive Approximation 30(3), 621–651, 2009. doi:10.1007/s00365-009-9071-1"),
                        Controls.heading("Mouse"),
                        Controls.paragraph(
                                "Hover over a plot for its values. Click a point or a thumbnail to select its term. Drag to zoom (with Shift where a drag"
                                        + " moves the seed), and double-click to reset. Drop a data file on D, F, A or the seed. Drop a saved experiment or an exported PNG"
                                        + " anywhere else to open it."),
                        Controls.heading("Keyboard"),
                        grid),
                "help");
        show(dialogs, "Help", page);
    }

    public static void glossary(Dialogs dialogs) {
        GridPane grid = Controls.styled(new GridPane(), "shortcuts", "help");
        for (Glossary.Entry entry : Glossary.ALL.stream()
                .sorted(Comparator.comparing(Glossary.Entry::word, String.CASE_INSENSITIVE_ORDER))
                .toList()) {
            Label word = Controls.styled(new Label(entry.word()), "remark");
            word.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(grid.getRowCount(), word, Controls.paragraph(entry.meaning()));
        }
        show(dialogs, "Glossary", grid);
    }

    private static void show(Dialogs dialogs, String title, Region page) {
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.prefViewportHeightProperty().bind(page.heightProperty());
        dialogs.open(title, scroll, () -> {});
    }
}
