package rankone.app.view.plots;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import rankone.app.state.PlotState;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.controls.EquationView;
import rankone.figure.algorithm.Steps;

/**
 * The paper's numbered steps, with the current one lit. Each keeps its height, so that nothing moves as they are
 * played.
 */
final class StepsCard extends ScrollPane {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("current");

    private final VBox rows = Controls.styled(new VBox(), "steps");
    private List<String> equations = List.of();

    StepsCard(PlotState plots) {
        getStyleClass().add("steps-card");
        setContent(rows);
        Controls.scrolling(this);
        setFocusTraversable(false);
        Controls.watch(() -> show(plots.steps().get().map(Steps::lines).orElse(List.of())), plots.steps());
    }

    private void show(List<Steps.Line> lines) {
        List<String> wanted = lines.stream().map(Steps.Line::tex).toList();
        if (!wanted.equals(equations)) {
            equations = wanted;
            rows.getChildren().setAll(lines.stream().map(StepsCard::row).toList());
        }
        for (int k = 0; k < lines.size(); k++) {
            VBox row = (VBox) rows.getChildren().get(k);
            row.pseudoClassStateChanged(LIT, lines.get(k).lit());
            ((DefinedText) row.getChildren().get(0)).setText(lines.get(k).title());
            if (row.getChildren().size() > 1) {
                ((Label) row.getChildren().get(2)).setText(lines.get(k).numbers());
            }
        }
    }

    private static Node row(Steps.Line line) {
        VBox row = Controls.styled(new VBox(new DefinedText("", "step-title")), "step");
        if (!line.tex().isEmpty()) {
            Label numbers = Controls.styled(new Label(), "step-numbers");
            numbers.setWrapText(true);
            row.getChildren().addAll(new EquationView(line.tex()), numbers);
        }
        return row;
    }
}
