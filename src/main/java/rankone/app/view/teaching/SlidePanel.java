package rankone.app.view.teaching;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.state.LessonState;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.Slide;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.EquationView;
import rankone.app.view.controls.LessonText;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Lesson;
import rankone.lesson.Prose;
import rankone.lesson.Tutor;

/** The words of a slide: the lesson's title, and under it one thing at a time, which is what to look at, a question, or an outcome. */
public final class SlidePanel extends BorderPane {
    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final LessonState lessons;
    private final PresentationState presentation;
    private final VBox body = Controls.styled(new VBox(), "slide-body");
    private final Label place = Controls.styled(new Label(), "hint");
    private final VBox steps;
    private @Nullable Content shown;
    private @Nullable GoalView goal;

    /** All that the words depend on. {@code departed} says that the run on the slide is no longer the one that they describe. */
    private record Content(Lesson lesson, Slide slide, boolean hidden, boolean departed, boolean under) {}

    public SlidePanel(
            Controls controls,
            WorkspaceState state,
            RunState run,
            LessonState lessons,
            PresentationState presentation) {
        this.controls = controls;
        this.state = state;
        this.run = run;
        this.lessons = lessons;
        this.presentation = presentation;
        getStyleClass().add("slide");
        setCenter(Controls.scrolling(new ScrollPane(body)));
        steps = Controls.styled(
                new VBox(new HBox(controls.icon(Command.PREVIOUS_SLIDE), controls.icon(Command.NEXT_SLIDE)), place),
                "slide-steps");
        setBottom(steps);
        Controls.watch(
                this::update,
                state.workspaceProperty(),
                presentation.slide(),
                presentation.hidden(),
                presentation.on(),
                run.result(),
                run.upToDate(),
                lessons.standing());
    }

    /** Lays the words out for a low and wide band, or else for a column. */
    public void setUnderPlots(boolean under) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("under"), under);
        if (under != (getRight() != null)) {
            getChildren().remove(steps);
            setRight(under ? steps : null);
            setBottom(under ? null : steps);
            update();
        }
    }

    private void update() {
        Lesson lesson = state.workspace().lesson();
        Controls.show(this, lesson != null);
        if (lesson == null || !presentation.on().get()) {
            return;
        }
        Slide slide = presentation.slide().get().attempt() < lesson.attempts().size()
                ? presentation.slide().get()
                : Slide.START;
        // While the next run is on its way, a slide keeps what it last said.
        boolean departed = run.upToDate().get()
                ? hasDeparted(lesson, slide)
                : shown != null && shown.departed && shown.lesson.equals(lesson) && shown.slide.equals(slide);
        Content next = new Content(lesson, slide, presentation.hidden().get(), departed, getRight() != null);
        if (!next.equals(shown)) {
            shown = next;
            build(next);
        }
        if (goal != null) {
            goal.update();
        }
    }

    private boolean hasDeparted(Lesson lesson, Slide slide) {
        return lesson.goal() == null
                && !slide.asking()
                && lessons.written()
                        .map(written -> slide.attempt() < 0
                                ? written
                                : written.after(lesson.attempts().get(slide.attempt())))
                        .flatMap(described ->
                                run.lastResult().map(result -> Tutor.departures(result, described.experiment())))
                        .filter(changed -> changed.stream().anyMatch(setting -> !setting.isQuery(state.experiment())))
                        .isPresent();
    }

    private void build(Content content) {
        Lesson lesson = content.lesson;
        int attempt = content.slide.attempt();
        goal = null;
        // The try's own words are the title of its slides.
        body.getChildren()
                .setAll(named(
                        "lesson-title",
                        LessonText.plain(
                                attempt < 0
                                        ? lesson.title()
                                        : lesson.attempts().get(attempt).label(),
                                "slide-title")));
        if (attempt < 0) {
            addStart(content);
        } else {
            addAttempt(lesson.attempts().get(attempt), content);
        }
        if (content.departed && !content.hidden) {
            body.getChildren()
                    .add(named(
                            "departure", Controls.paragraph("The settings are no longer the lesson's own.", "hint")));
        }
        place.setText(lessons.place()
                        .map(own -> "Lesson " + (own.index() + 1) + " of "
                                + own.chapter().course().lessons().size())
                        .orElse("Lesson")
                + (attempt < 0
                        ? ""
                        : "\nTry " + (attempt + 1) + " of " + lesson.attempts().size()));
    }

    /** The lesson's own words may tell its outcome, so they come with the reveal. */
    private void addStart(Content content) {
        Lesson lesson = content.lesson;

        Goal own = lesson.goal();
        if (own != null) {
            goal = new GoalView(controls, lessons, presentation, own, false);
            body.getChildren().setAll(goal);
        } else if (content.hidden) {
            body.getChildren().add(LessonText.plain("What do you expect of this run?"));
        } else if (!content.departed) {
            String words = lesson.look().text().isEmpty()
                    ? lesson.text()
                    : lesson.look().text();
            VBox text = named("lesson-text", Controls.styled(new VBox(), "claim"));
            Prose.paragraphs(words).forEach(line -> text.getChildren().add(LessonText.plain(line)));
            body.getChildren().add(text);
            if (!lesson.equation().isEmpty() && !content.under) {
                body.getChildren().add(new EquationView(lesson.equation()));
            }
        }
    }

    private void addAttempt(Lesson.Attempt attempt, Content content) {
        Lesson.Prediction prediction = attempt.prediction();

        if (content.slide.asking() || content.hidden) {
            body.getChildren().add(named("question", LessonText.plain(prediction.question())));
            FlowPane choices = Controls.styled(new FlowPane(), "slide-choices");
            body.getChildren().add(choices);
            for (int k = 1; k <= prediction.choices().size(); k++) {
                int choice = k;
                Button button = LessonText.button(
                        prediction.choices().get(k - 1),
                        () -> controls.actions().predict(choice),
                        "prediction");
                button.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), k == content.slide.predicted());
                button.maxWidthProperty().bind(choices.widthProperty());
                choices.getChildren().add(named("choice-" + k, button));
            }
        } else if (!content.departed) {
            if (!prediction.choices().isEmpty()) {
                String answer = "The answer is “" + prediction.choices().get(prediction.answer() - 1) + "”.";
                body.getChildren()
                        .add(named(
                                "remark",
                                LessonText.plain(
                                        (content.slide.predicted() == prediction.answer() ? "Right. " : "") + answer,
                                        "remark")));
            }
            body.getChildren().add(named("outcome", LessonText.plain(attempt.outcome())));
        }
    }

    private static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }
}
