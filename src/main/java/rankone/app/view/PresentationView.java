package rankone.app.view;

import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Controls;
import rankone.app.view.plots.FigureCard;
import rankone.app.view.plots.TimelineBar;
import rankone.figure.FigureKind;

/** One plot at a time, in large type, for a class. */
final class PresentationView extends BorderPane {
    private static final double LINES = 30;

    private final Controls controls;
    private final Label position = Controls.styled(new Label(), "presented-position");
    private @Nullable FigureCard card;
    private @Nullable FigureKind kind;

    PresentationView(Controls controls) {
        this.controls = controls;
        ExplorerModel model = controls.model();
        getStyleClass().add("presentation");
        setMinSize(0, 0);
        position.setMinWidth(USE_PREF_SIZE);
        VerdictView verdict = new VerdictView(controls);
        HBox.setHgrow(verdict, Priority.ALWAYS);
        Label keys = Controls.styled(
                new Label("Page Up, Page Down: term      ↑ ↓: plot      Space: play      Esc: leave"),
                "hint",
                "presented-keys");
        setBottom(new VBox(Controls.styled(new HBox(verdict, position), "group"), keys));
        // In pixels, since JavaFX does not compound nested sizes in em.
        Controls.watch(
                () -> setStyle("-fx-font-size: "
                        + Math.rint(Math.max(16, getHeight() / LINES)
                                * model.preferences().get().zoom()) + "px;"),
                heightProperty(),
                model.preferences());
        Controls.watch(this::update, model.input(), model.workspaceProperty(), model.presenting());
    }

    private void update() {
        ExplorerModel model = controls.model();
        FigureKind wanted = model.presenting().get() ? model.figure() : null;
        if (!Objects.equals(wanted, kind)) {
            if (card != null) {
                card.setActive(false);
            }
            kind = wanted;
            card = wanted == null ? null : new FigureCard(wanted, controls, false);
            if (card != null) {
                card.setActive(true);
            }
            setCenter(card);
        }
        position.setText(TimelineBar.position(model));
    }
}
