package rankone.app.view.teaching;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

/**
 * Shows one "try this" of a lesson. It asks for a prediction, and only then makes the change and says what it showed.
 */
final class AttemptView extends VBox {
    private final Controls controls;
    private final Lesson.Attempt attempt;
    private final VBox more = Controls.styled(new VBox(), "outcome");

    /** What the outcome speaks of, while it is shown. */
    private @Nullable Workspace tried;

    /** Makes the view. {@code opened} is called when it has grown and must be scrolled into sight. */
    AttemptView(Controls controls, Lesson.Attempt attempt, int number, Consumer<AttemptView> opened) {
        this.controls = controls;
        this.attempt = attempt;
        getStyleClass().add("try");
        Button button = button(attempt.label(), "attempt-" + number, "attempt", () -> {
            ask(() -> opened.accept(this));
            opened.accept(this);
        });
        getChildren().addAll(button, more);
        close();
    }

    private static Button button(String text, String id, String style, Runnable action) {
        Button button = Controls.textButton(text, action, style);
        button.setId(id);
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        return button;
    }

    private void ask(Runnable answered) {
        Lesson.Prediction prediction = attempt.prediction();
        close();
        Controls.show(more, true);
        if (prediction.choices().isEmpty()) {
            reveal("");
            return;
        }
        more.getChildren().add(new DefinedText("First predict. " + prediction.question()));
        for (int k = 1; k <= prediction.choices().size(); k++) {
            String choice = prediction.choices().get(k - 1);
            String remark = k == prediction.answer()
                    ? "You predicted right."
                    : "You predicted “" + choice + "”. It is “"
                            + prediction.choices().get(prediction.answer() - 1) + "”.";
            more.getChildren().add(button(choice, "choice-" + k, "prediction", () -> {
                reveal(remark);
                answered.run();
            }));
        }
    }

    private void reveal(String remark) {
        controls.actions().attempt(attempt);
        tried = controls.model().workspace();
        DefinedText outcome = new DefinedText(attempt.outcome());
        outcome.setId("outcome");
        Label mark = Controls.paragraph(remark, "remark");
        mark.setId("remark");
        Controls.show(mark, !remark.isEmpty());
        more.getChildren().setAll(mark, outcome);
        Controls.show(more, true);
    }

    void close() {
        tried = null;
        more.getChildren().clear();
        Controls.show(more, false);
    }

    /** Hides the outcome once the settings no longer give it, or the lesson is started again. */
    void dropIfLeft() {
        ExplorerModel model = controls.model();
        boolean restarted = !model.workspace().equals(tried)
                && model.lessons()
                        .written()
                        .filter(start -> start.view().equals(model.workspace().view()))
                        .isPresent()
                && attempt.change().keep(Settings.ALL::contains).isEmpty();
        if (tried != null
                && (restarted
                        || !List.of(Settings.SIZE)
                                .containsAll(model.experiment().differences(tried.experiment())))) {
            close();
        }
    }
}
