package rankone.app.view.teaching;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.EquationView;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.lesson.Lessons;

/** The open lesson: its claims, its equation and things to try. */
public final class LessonPanel extends BorderPane {
    private final Controls controls;
    private final HBox head;
    private final VBox body = Controls.styled(new VBox(), "lesson-body");
    private final ScrollPane scroll = new ScrollPane(body);
    private final Label place = Controls.styled(new Label(), "hint");

    public LessonPanel(Controls controls) {
        this.controls = controls;
        getStyleClass().add("lesson");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        head = Controls.styled(
                new HBox(
                        controls.icon(Command.PREVIOUS_LESSON),
                        controls.icon(Command.NEXT_LESSON),
                        place,
                        Controls.spacer(),
                        controls.icon(Command.RESTART_LESSON),
                        controls.icon(Command.CLOSE_LESSON)),
                "lesson-head");
        Controls.watch(
                this::update,
                controls.model().workspaceProperty().map(workspace -> Optional.ofNullable(workspace.lesson())));
        Controls.watch(this::dropOutcome, controls.model().workspaceProperty());
    }

    private void update() {
        Lesson lesson = controls.model().workspace().lesson();
        Controls.show(this, lesson != null);
        body.getChildren().clear();
        if (lesson == null) {
            return;
        }
        setTop(head);
        setCenter(scroll);
        int number = Lessons.place(lesson) + 1;
        place.setText(number == 0 ? "Your lesson" : "Lesson " + number + " of " + Lessons.NAMES.size());
        Label title = Controls.paragraph(lesson.title(), "lesson-title");
        title.setId("lesson-title");
        body.getChildren().add(title);

        if (!lesson.equation().isEmpty()) {
            body.getChildren().add(new EquationView(lesson.equation()));
        }
        if (!lesson.paper().isEmpty()) {
            body.getChildren()
                    .addAll(
                            Controls.heading("The paper, " + lesson.section()),
                            Controls.paragraph(lesson.paper()),
                            Controls.heading("Our observation"));
        }
        body.getChildren().add(Controls.paragraph(lesson.text()));
        if (!lesson.attempts().isEmpty()) {
            body.getChildren().add(Controls.heading("Try this"));
            addAttempts(lesson.attempts());
        }
        scroll.setVvalue(0);
    }

    private void addAttempts(List<Lesson.Attempt> attempts) {
        Label outcome = Controls.paragraph("", "outcome");
        outcome.setId("outcome");
        for (Lesson.Attempt attempt : attempts) {
            Button button = Controls.textButton(attempt.label(), () -> {}, "attempt");
            button.setId("attempt-" + (attempts.indexOf(attempt) + 1));
            button.setWrapText(true);
            button.setMinHeight(USE_PREF_SIZE);
            button.setOnAction(event -> {
                controls.actions().attempt(attempt);
                outcome.setText(attempt.outcome());
                outcome.setUserData(controls.model().experiment());
                body.getChildren().remove(outcome);
                body.getChildren().add(body.getChildren().indexOf(button) + 1, outcome);
                scroll.setVvalue(1);
            });
            body.getChildren().add(button);
        }
    }

    /** An outcome speaks of one experiment, and goes when the settings leave it. */
    private void dropOutcome() {
        body.getChildren()
                .removeIf(node -> node.getUserData() instanceof Experiment tried
                        && !List.of(Settings.SIZE)
                                .containsAll(controls.model().experiment().differences(tried)));
    }
}
