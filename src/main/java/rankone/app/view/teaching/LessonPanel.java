package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.state.LessonState;
import rankone.app.state.PlotState;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.EquationView;
import rankone.app.view.controls.LessonText;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Lesson;
import rankone.lesson.Library;
import rankone.lesson.Prose;
import rankone.lesson.Tutor;

/**
 * The open lesson: its text, what to look at, its goal, things to try, and what the paper claims. In the editor it is
 * the preview.
 */
public final class LessonPanel extends BorderPane {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final PlotState plots;
    private final LessonState lessons;
    private final PresentationState presentation;
    private final HBox head;
    private final Button edit;
    private final VBox body = Controls.styled(new VBox(), "lesson-body");
    private final VBox look = new VBox();
    private final ScrollPane scroll = Controls.scrolling(new ScrollPane(body));
    private final Label place = Controls.styled(new Label(), "hint");
    private final Label solved = Controls.paragraph("", "hint");
    private final Label departed = Controls.paragraph("");
    private final VBox departure;

    /** The buttons that lead on. They lie under the text and do not scroll with it, so they are never cut off. */
    private final VBox wayOn = Controls.styled(new VBox(), "way-on");

    private final VBox foot;
    private final List<AttemptView> attempts = new ArrayList<>();
    private @Nullable Lesson shown;
    private @Nullable GoalView goal;

    /** The part that must stay in sight. */
    private @Nullable Node followed;

    public LessonPanel(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            LessonState lessons,
            PresentationState presentation) {
        this.state = state;
        this.run = run;
        this.plots = plots;
        this.lessons = lessons;
        this.presentation = presentation;
        this.controls = controls;
        getStyleClass().add("lesson");
        place.setId("lesson-place");
        solved.setId("lesson-equation");
        edit = controls.icon(Command.SAVE_LESSON);
        head = Controls.styled(
                new HBox(
                        controls.icon(Command.PREVIOUS_LESSON),
                        controls.icon(Command.NEXT_LESSON),
                        place,
                        Controls.spacer(),
                        edit,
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
        foot = new VBox(departure, wayOn);
        Controls.watch(
                this::build,
                state.workspaceProperty().map(workspace -> Arrays.asList(workspace.lesson(), isPreview())),
                presentation.on());
        Controls.watch(
                this::update, plots.input(), run.upToDate(), plots.dragging(), lessons.tried(), lessons.standing());
        lessons.standing()
                .map(Tutor.Standing::attempt)
                .addListener((property, old, made) -> made.ifPresent(index -> {
                    if (!isPreview() && index < attempts.size()) {
                        attempts.get(index).madeByHand();
                    }
                }));

        // The note at the foot comes with the new run, and takes room from the outcome.
        scroll.viewportBoundsProperty()
                .map(Bounds::getHeight)
                .addListener((property, old, height) -> Platform.runLater(this::scrollToFollowed));
    }

    private boolean isPreview() {
        return lessons.isEditing();
    }

    private void build() {
        Lesson before = shown;
        Lesson lesson = state.workspace().lesson();
        shown = lesson;
        Controls.show(this, lesson != null);
        // A button that goes would hand the focus to a control further down, and the new lesson would scroll to that.
        if (isFocusWithin()) {
            head.requestFocus();
        }
        body.getChildren().clear();
        attempts.clear();
        goal = null;
        followed = null;
        if (lesson == null) {
            return;
        }
        // The editor shows the hints and the answers, so a student is not invited into it.
        Controls.show(
                edit,
                lessons.place().filter(own -> own.chapter().isWrittenHere()).isPresent());
        setTop(head);
        setCenter(scroll);
        setBottom(foot);
        place.setText(
                isPreview()
                        ? "Preview"
                        : lessons.place()
                                .map(own -> "Lesson " + (own.index() + 1) + " of "
                                        + own.chapter().course().lessons().size())
                                .orElse("Lesson"));
        addText(lesson);
        addTasks(lesson);
        addClaim(lesson);
        wayOn.getChildren().clear();
        lessons.place().ifPresent(this::addWayOn);
        Controls.show(wayOn, !wayOn.getChildren().isEmpty());
        scroll.setVvalue(0);
        Controls.show(departure, false);
        if (isPreview()) {
            attempts.forEach(AttemptView::showAll);
            followed = before == null ? null : revisedPart(before, lesson);
            scrollToFollowed();
        }
        update();
    }

    private void addText(Lesson lesson) {
        LessonText title = LessonText.plain(lesson.title(), "lesson-title");
        title.setId("lesson-title");
        VBox text = Controls.styled(new VBox(), "claim");
        text.setId("lesson-text");
        Prose.paragraphs(lesson.text()).forEach(line -> text.getChildren().add(LessonText.of(line)));
        body.getChildren().addAll(solved, title, text);
        if (!lesson.equation().isEmpty()) {
            body.getChildren().add(new EquationView(lesson.equation()));
        }
        look.getChildren().clear();
        if (!lesson.look().text().isEmpty()) {
            look.getChildren().add(LessonText.of(lesson.look().text(), "look"));
            body.getChildren().add(look);
        }
    }

    private void addClaim(Lesson lesson) {
        VBox claim = Controls.styled(new VBox(), "claim");
        claim.setId("lesson-claim");
        if (!lesson.source().isBlank()) {
            // The glossary would explain “the paper” as the one by Le Bris et al.
            claim.getChildren()
                    .addAll(
                            Controls.heading(lesson.paper().isEmpty() ? "Source" : "What the source says"),
                            LessonText.plain(lesson.source()
                                    + (lesson.section().isBlank() ? "" : ", " + lesson.section())
                                    + (lesson.paper().isEmpty() ? "" : ":\n" + lesson.paper())));
        } else if (!lesson.paper().isEmpty()) {
            claim.getChildren()
                    .addAll(
                            Controls.heading("What Le Bris, Lelièvre and Maday say"
                                    + (lesson.section().isBlank() ? "" : " in their " + lesson.section())),
                            LessonText.of(lesson.paper()));
        } else {
            return;
        }
        if (!lesson.paper().isEmpty()) {
            claim.getChildren().add(Controls.paragraph("The rest is our own observation.", "hint"));
        }
        body.getChildren().add(claim);
    }

    private void addTasks(Lesson lesson) {
        Goal own = lesson.goal();
        if (own != null) {
            goal = new GoalView(controls, lessons, presentation, own, isPreview());
            body.getChildren().add(goal);
        }
        if (!lesson.attempts().isEmpty()) {
            body.getChildren().add(Controls.heading("Try this"));
        }
        lesson.attempts()
                .forEach(attempt -> attempts.add(
                        new AttemptView(controls, state, run, plots, lessons, attempt, attempts.size(), this::opened)));
        body.getChildren().addAll(attempts);
    }

    /** Adds the button that leads to the next lesson, and at the end of a chapter says so. */
    private void addWayOn(Library.Place own) {
        Button next = LessonText.button(
                !own.endsChapter()
                        ? "Next lesson"
                        : own.next()
                                .map(lesson ->
                                        "Go on to “" + lesson.requireLesson().chapter() + "”")
                                .orElse("Finish"),
                () -> controls.actions().courses().goOn(true),
                "accent");
        next.setId("go-on");
        if (own.endsChapter()) {
            wayOn.getChildren()
                    .add(Controls.heading("This is the end of “"
                            + Prose.plain(own.chapter().course().title()) + "”."));
        }
        wayOn.getChildren().add(next);
        if (own.endsChapter() && own.next().isPresent()) {
            wayOn.getChildren()
                    .add(Controls.textButton(
                            "Choose from all lessons",
                            () -> controls.actions().courses().goOn(false)));
        }
    }

    /** The try or the goal that the lecturer has just changed, if it is one of those. */
    private @Nullable Node revisedPart(Lesson before, Lesson now) {
        if (!before.title().equals(now.title())) {
            return null;
        }
        for (int k = 0; k < attempts.size(); k++) {
            if (!before.attempts().contains(now.attempts().get(k))) {
                return attempts.get(k);
            }
        }
        return Objects.equals(before.goal(), now.goal()) ? null : goal;
    }

    /** Closes the other tries, but not the one that the plots still show, and scrolls until this one is whole. */
    private void opened(AttemptView opened) {
        attempts.stream()
                .filter(other -> !other.equals(opened) && !isPreview() && (opened.isMade() || !other.isMade()))
                .forEach(AttemptView::close);
        followed = opened;
        update();
        scrollToFollowed();
    }

    private void scrollToFollowed() {
        if (followed != null && followed.getScene() != null) {
            Controls.scrollTo(scroll, followed);
        }
    }

    private void update() {
        if (shown == null) {
            return;
        }
        Experiment experiment = state.experiment();
        String chapter = lessons.place()
                .map(own -> Prose.plain(own.chapter().course().title()) + "  ·  ")
                .orElse("");
        solved.setText(chapter + experiment.family().equation(experiment));
        attempts.forEach(AttemptView::update);
        // What there is to look at describes the plot and the run with which the lesson starts.
        Controls.show(look, attempts.stream().noneMatch(AttemptView::hasLeftTheStart));
        GoalView own = goal;
        if (own != null) {
            boolean wasMet = own.isMet();
            own.update();
            if (own.isMet() && !wasMet && !isPreview()) {
                followed = own;
                scrollToFollowed();
            }
        }
        updateDeparture();
    }

    /** Says so when the student has left the lesson's run in a way that the lesson has not asked for. */
    private void updateDeparture() {
        boolean asked = goal != null || isPreview() || attempts.stream().anyMatch(AttemptView::isMade);
        if (!asked && (plots.dragging().get() || !run.upToDate().get())) {
            return;
        }
        List<Setting<?>> changed = asked
                ? List.of()
                : run.lastResult().map(lessons::departures).orElse(List.of()).stream()
                        .filter(setting -> !setting.isQuery(state.experiment()))
                        .toList();
        body.pseudoClassStateChanged(STALE, !changed.isEmpty());
        Controls.show(departure, !changed.isEmpty());
        departed.setText("You have changed "
                + changed.stream()
                        .limit(2)
                        .map(setting -> "“"
                                + Offer.of(state.experiment())
                                        .appearance(setting, state.experiment())
                                        .label() + "”")
                        .collect(Collectors.joining(" and "))
                + (changed.size() > 2 ? " and more" : "") + ". The text describes the lesson's own run.");
    }
}
