package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.controls.EquationView;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Wording;
import rankone.experiment.store.Lesson;
import rankone.lesson.Lessons;

/** The open lesson: what happens, what to look at, things to try, and what the paper claims. */
public final class LessonPanel extends BorderPane {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Controls controls;
    private final HBox head;
    private final VBox body = Controls.styled(new VBox(), "lesson-body");
    private final VBox claim = Controls.styled(new VBox(), "claim");
    private final VBox paper = Controls.styled(new VBox(), "claim");
    private final ScrollPane scroll = new ScrollPane(body);
    private final Label place = Controls.styled(new Label(), "hint");
    private final Label departed = Controls.paragraph("");
    private final VBox departure;
    private final List<AttemptView> attempts = new ArrayList<>();
    private @Nullable AttemptView open;

    public LessonPanel(Controls controls) {
        this.controls = controls;
        ExplorerModel model = controls.model();
        getStyleClass().add("lesson");
        Controls.scrolling(scroll);
        head = Controls.styled(
                new HBox(
                        controls.icon(Command.PREVIOUS_LESSON),
                        controls.icon(Command.NEXT_LESSON),
                        place,
                        Controls.spacer(),
                        controls.icon(Command.RESTART_LESSON),
                        controls.icon(Command.CLOSE_LESSON)),
                "lesson-head");
        departed.setId("departure");
        departure = Controls.styled(
                new VBox(
                        departed,
                        Controls.textButton(
                                "Back to the lesson's run",
                                () -> controls.actions().perform(Command.RESTART_LESSON),
                                "flat",
                                "accent")),
                "departure");
        Controls.watch(
                this::update, model.workspaceProperty().map(workspace -> Optional.ofNullable(workspace.lesson())));
        Controls.watch(this::updateNote, model.input(), model.presenting());
        // The note at the foot comes with the new run, and takes room from the outcome.
        scroll.viewportBoundsProperty()
                .map(Bounds::getHeight)
                .addListener((property, old, height) -> Platform.runLater(this::scrollToOpen));
    }

    private void update() {
        Lesson lesson = controls.model().workspace().lesson();
        Controls.show(this, lesson != null);
        Stream.of(body, claim, paper).forEach(box -> box.getChildren().clear());
        attempts.clear();
        open = null;
        if (lesson == null) {
            return;
        }
        setTop(head);
        setCenter(scroll);
        setBottom(departure);
        int number = Lessons.place(lesson) + 1;
        place.setText(number == 0 ? "Your lesson" : "Lesson " + number + " of " + Lessons.NAMES.size());
        Label title = Controls.paragraph(lesson.title(), "lesson-title");
        title.setId("lesson-title");
        body.getChildren().addAll(title, claim);
        lesson.text()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> claim.getChildren().add(new DefinedText(line)));
        if (!lesson.equation().isEmpty()) {
            body.getChildren().add(new EquationView(lesson.equation()));
        }
        if (!lesson.look().text().isEmpty()) {
            body.getChildren().add(new DefinedText(lesson.look().text(), "look"));
        }
        if (!lesson.attempts().isEmpty()) {
            body.getChildren().add(Controls.heading("Try this"));
        }
        lesson.attempts()
                .forEach(
                        attempt -> attempts.add(new AttemptView(controls, attempt, attempts.size() + 1, this::reveal)));
        body.getChildren().addAll(attempts);
        if (!lesson.paper().isEmpty()) {
            paper.getChildren()
                    .addAll(
                            Controls.heading("What Le Bris, Lelièvre and Maday say in their " + lesson.section()),
                            new DefinedText(lesson.paper()),
                            Controls.paragraph("The rest is our own observation.", "hint"));
        }
        body.getChildren().add(paper);
        if (number > 0 && number < Lessons.NAMES.size()) {
            Button next =
                    Controls.textButton("Next lesson", () -> controls.actions().perform(Command.NEXT_LESSON), "accent");
            body.getChildren().add(next);
        }
        scroll.setVvalue(0);
        updateNote();
    }

    /** Closes the other tries, and scrolls until this one is whole. */
    private void reveal(AttemptView opened) {
        attempts.stream().filter(other -> !other.equals(opened)).forEach(AttemptView::close);
        updateNote();
        open = opened;
        scrollToOpen();
    }

    private void scrollToOpen() {
        if (open != null) {
            Controls.scrollTo(scroll, open);
        }
    }

    /** Shows a note when the current run is no longer the lesson's own, since the lesson's text is about that one. */
    private void updateNote() {
        ExplorerModel model = controls.model();
        Result result = model.result()
                .filter(shown ->
                        model.runner().current().get() || model.experiment().equals(shown.experiment()))
                .orElse(null);
        List<Setting<?>> changed = result == null ? List.of() : model.baseline().departures(result);
        attempts.forEach(AttemptView::dropIfLeft);
        body.pseudoClassStateChanged(STALE, !changed.isEmpty());
        Controls.show(departure, !changed.isEmpty());
        if (result != null) {
            String what = Wording.describe(
                            result.experiment(), changed.stream().limit(2).toList())
                    + (changed.size() > 2 ? ", …" : "");
            departed.setText(
                    "The text above is about the run before your change: " + what + (changed.size() > 2 ? "" : "."));
        }
        Stream.of(claim, paper)
                .forEach(prose -> Controls.show(prose, !model.presenting().get()));
    }
}
