package rankone.app.view.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.ProblemKind;
import rankone.experiment.offer.Offer;

/** The buttons that choose the problem, and the menu of the applications. */
final class ProblemSwitch extends HBox {
    private static final String APPLICATIONS = "Applications";

    ProblemSwitch(Controls controls, WorkspaceState state) {
        getStyleClass().addAll("segments", "problem-switch");
        Map<Boolean, List<ProblemKind>> isApplication = Offer.inOrder().stream()
                .collect(Collectors.partitioningBy(kind -> Offer.of(kind).isApplication()));
        List<ProblemKind> first = isApplication.getOrDefault(false, List.of());
        Segments<ProblemKind> buttons = new Segments<>(first, ProblemSwitch::label, controls.actions()::choose);
        for (int k = 0; k < first.size(); k++) {
            Control segment = (Control) buttons.getChildren().get(k);
            ProblemKind kind = first.get(k);
            Controls.addTooltip(
                    segment,
                    kind.family().notation().summary() + "\n"
                            + Command.shortcut(kind).getDisplayText() + ", or the flag --problem " + Codec.word(kind));
            segment.setMinWidth(USE_PREF_SIZE);
        }
        MenuButton menu = new MenuButton(APPLICATIONS);
        menu.setId("applications");
        menu.setAccessibleText(APPLICATIONS);
        menu.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(menu, Priority.ALWAYS);
        Controls.addTooltip(menu, "Larger problems, which show what the method is for.");
        for (ProblemKind kind : isApplication.getOrDefault(true, List.of())) {
            menu.getItems()
                    .add(Controls.item(
                            label(kind) + ":  " + kind.family().notation().summary(),
                            () -> controls.actions().choose(kind)));
        }
        getChildren().addAll(buttons, menu);
        Controls.watch(
                () -> {
                    ProblemKind open = state.experiment().kind();
                    buttons.select(open);
                    menu.setText(first.contains(open) ? APPLICATIONS : label(open));
                    menu.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), !first.contains(open));
                },
                state.workspaceProperty());
    }

    private static String label(ProblemKind kind) {
        return kind.family().notation().label();
    }
}
