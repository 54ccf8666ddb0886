package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.LessonState;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.LessonText;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Tutor;

/**
 * Shows one "try this" of a lesson. It asks for a prediction, and only then makes the change and says what it showed.
 */
final class AttemptView extends VBox {
    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final PlotState plots;
    private final LessonState lessons;

    private final Lesson.Attempt attempt;
    private final int index;
    private final Consumer<AttemptView> opened;
    private final FontIcon tick = Controls.styled(new FontIcon(Feather.CHECK), "tick");
    private final VBox more = Controls.styled(new VBox(), "outcome");

    /** What the outcome speaks of, while it is shown. */
    private @Nullable Workspace tried;

    /** {@code opened} is called when this view has grown and must be scrolled into sight. */
    AttemptView(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            LessonState lessons,
            Lesson.Attempt attempt,
            int index,
            Consumer<AttemptView> opened) {
        this.state = state;
        this.run = run;
        this.plots = plots;
        this.lessons = lessons;

        this.controls = controls;
        this.attempt = attempt;
        this.index = index;
        this.opened = opened;
        getStyleClass().add("try");
        Button button = LessonText.button(attempt.label(), this::ask, "attempt");
        button.setId("attempt-" + (index + 1));
        tick.setId("tick-" + (index + 1));
        tick.setMouseTransparent(true);
        StackPane.setAlignment(tick, Pos.CENTER_RIGHT);
        getChildren().addAll(new StackPane(button, tick), more);
        close();
    }

    private void ask() {
        if (attempt.prediction().choices().isEmpty()) {
            make("");
            return;
        }
        tried = null;
        show(question());
        opened.accept(this);
    }

    private List<Node> question() {
        Lesson.Prediction prediction = attempt.prediction();
        List<Node> parts = new ArrayList<>(List.of(LessonText.plain("First predict. " + prediction.question())));
        for (int k = 1; k <= prediction.choices().size(); k++) {
            String predicted = "You predicted “" + prediction.choices().get(k - 1) + "”.";
            String judged = k == prediction.answer()
                    ? "You predicted right."
                    : predicted + " The answer is “" + prediction.choices().get(prediction.answer() - 1) + "”.";
            Button choice = LessonText.button(prediction.choices().get(k - 1), () -> make(judged), "prediction");
            choice.setId("choice-" + k);
            parts.add(choice);
        }
        return parts;
    }

    private void make(String judged) {
        controls.actions().attempt(index);
        conclude(judged);
    }

    /** Shows the outcome because the student has made the change by hand. */
    void madeByHand() {
        if (tried == null) {
            conclude("You have done it by hand.");
        }
    }

    private void conclude(String remark) {
        tried = state.workspace();
        show(Stream.of(
                        text("remark", LessonText.plain(remark, "remark")),
                        text("outcome", LessonText.of(attempt.outcome())))
                .filter(part -> !part.getAccessibleText().isEmpty())
                .toList());
        opened.accept(this);
    }

    private static Node text(String id, Node text) {
        text.setId(id);
        return text;
    }

    /** Shows the question and the outcome together, for the lecturer who is writing them. */
    void showAll() {
        List<Node> parts = new ArrayList<>(attempt.prediction().choices().isEmpty() ? List.of() : question());
        if (!attempt.outcome().isBlank()) {
            parts.add(LessonText.of(attempt.outcome()));
        }
        show(parts);
    }

    private void show(List<Node> parts) {
        more.getChildren().setAll(parts);
        Controls.show(more, !parts.isEmpty());
    }

    void close() {
        tried = null;
        show(List.of());
    }

    /** Whether the plots show this try. */
    boolean isMade() {
        return tried != null;
    }

    /** Whether this try is shown on another plot than the lesson's own, or with another run. */
    boolean hasLeftTheStart() {
        return isMade()
                && (attempt.change().sets(ViewSettings.FIGURE)
                        || !attempt.change().filter(Settings.ALL::contains).isEmpty());
    }

    /** Sets the tick, and hides the outcome once the settings no longer give it or the lesson is started again. */
    void update() {
        tick.setVisible(lessons.tried().get().contains(index));
        if (tried == null
                || lessons.standing().get().attempt().equals(OptionalInt.of(index))
                || plots.dragging().get()) {
            return;
        }
        boolean restarted = !state.workspace().equals(tried)
                && lessons.written()
                        .filter(start -> start.view().equals(state.workspace().view())
                                && (attempt.change()
                                                .filter(Settings.ALL::contains)
                                                .isEmpty()
                                        || start.experiment().equals(state.experiment())))
                        .isPresent();
        if (restarted
                || run.lastResult()
                        .filter(result -> run.upToDate().get()
                                && !Tutor.departures(
                                                result,
                                                Objects.requireNonNull(tried).experiment())
                                        .isEmpty())
                        .isPresent()) {
            close();
        }
    }
}
