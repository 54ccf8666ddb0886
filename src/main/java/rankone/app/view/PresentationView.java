package rankone.app.view;

import javafx.beans.value.ChangeListener;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.figure.FigureKind;

/** One plot at a time, in large type, for a class. */
final class PresentationView extends BorderPane {
    private final Controls controls;
    private final ChangeListener<Object> listener = (source, old, value) -> update();
    private final Label verdict = Controls.paragraph("", "presented-verdict");
    private final Label position = new Label();
    private @Nullable FigureCard card;
    private @Nullable FigureKind kind;

    PresentationView(Controls controls) {
        this.controls = controls;
        getStyleClass().add("presentation");
        setId("presentation");
        position.setMinWidth(USE_PREF_SIZE);
        Label keys = Controls.styled(
                new Label("Page Up, Page Down: term      ↑ ↓: plot      Space: play      Esc: leave"), "hint");
        setBottom(Controls.styled(
                new VBox(Controls.styled(new HBox(verdict, Controls.spacer(), position), "group"), keys),
                "presented-foot"));
        controls.model().subject().addListener(listener);
        controls.model().workspaceProperty().addListener(listener);
        update();
    }

    private void update() {
        ExplorerModel model = controls.model();
        if (model.figure() != kind) {
            deactivate();
            kind = model.figure();
            card = new FigureCard(kind, controls, false);
            card.setActive(true);
            setCenter(card);
        }
        verdict.setText(model.result().map(result -> result.verdict().text()).orElse(""));
        position.setText(TimelineBar.position(model));
    }

    private void deactivate() {
        if (card != null) {
            card.setActive(false);
        }
    }

    void dispose() {
        controls.model().subject().removeListener(listener);
        controls.model().workspaceProperty().removeListener(listener);
        deactivate();
    }
}
