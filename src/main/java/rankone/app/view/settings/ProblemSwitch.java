package rankone.app.view.settings;

import java.util.List;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.ProblemKind;

/** The buttons that choose the problem, three to a row. */
final class ProblemSwitch extends VBox {
    private static final int ROW = 3;

    ProblemSwitch(Controls controls, WorkspaceState state) {
        setSpacing(2);
        List<ProblemKind> all = List.of(ProblemKind.values());
        for (int first = 0; first < all.size(); first += ROW) {
            List<ProblemKind> kinds = all.subList(first, Math.min(all.size(), first + ROW));
            Segments<ProblemKind> row = Controls.styled(
                    new Segments<>(kinds, kind -> kind.family().notation().label(), controls.actions()::choose),
                    "wide");
            for (int k = 0; k < kinds.size(); k++) {
                Control segment = (Control) row.getChildren().get(k);
                Controls.addTooltip(
                        segment,
                        kinds.get(k).family().notation().summary() + "\n"
                                + Command.shortcut(kinds.get(k)).getDisplayText() + ", or the flag --problem "
                                + Codec.word(kinds.get(k)));
                HBox.setHgrow(segment, Priority.ALWAYS);
                segment.setPrefWidth(0);
            }
            Controls.watch(
                    () -> row.select(
                            kinds.contains(state.experiment().kind())
                                    ? state.experiment().kind()
                                    : null),
                    state.workspaceProperty());
            getChildren().add(row);
        }
    }
}
