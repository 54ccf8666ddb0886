package rankone.app.view.authoring;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rankone.app.state.LessonChange;
import rankone.app.state.LessonState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Courses;
import rankone.app.view.controls.Segments;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Draft;
import rankone.lesson.Prose;

/**
 * The editor, which takes the place of the settings and holds them as one of its pages. The lesson panel is its
 * preview.
 */
public final class CourseEditor extends BorderPane {
    /** The pages of the editor. */
    private enum Part {
        COURSE,
        LESSON,
        TRIES,
        GOAL,
        SETTINGS
    }

    private final Controls controls;
    private final WorkspaceState state;
    private final LessonState lessons;
    private final Node settings;
    private final Supplier<List<String>> plotParts;
    private final Segments<Part> tabs = new Segments<>(
            List.of(Part.values()),
            part -> part.name().charAt(0) + Codec.word(part).substring(1),
            this::turnTo);
    private final ScrollPane scroll = Controls.scrolling(new ScrollPane());
    private final Label open = Controls.styled(new Label(), "remark");
    private final Label changes = Controls.paragraph("");
    private final Button takeTry = Form.button("Make it a try", "take-try", this::addAttempt, "accent");
    private final VBox departure;
    private Part part = Part.LESSON;

    /** The button that took the first click of what may become a double click. */
    private Optional<Node> firstClicked = Optional.empty();

    /** What the open page was built for. It is not built again while its own fields are typed in. */
    private List<Object> builtFor = List.of();

    /**  {@code plotParts} gives the names of the parts of the plots that are on screen. */
    public CourseEditor(
            Controls controls,
            WorkspaceState state,
            RunState run,
            LessonState lessons,
            Node settings,
            Supplier<List<String>> plotParts) {
        this.state = state;
        this.lessons = lessons;
        this.controls = controls;
        this.settings = settings;
        this.plotParts = plotParts;
        getStyleClass().add("editor");
        Courses courses = controls.actions().courses();
        tabs.getChildren().forEach(tab -> {
            tab.setId(tab.getId().replace("segment", "part"));
            HBox.setHgrow(tab, Priority.ALWAYS);
        });
        tabs.getStyleClass().add("wide");
        changes.setId("editor-changes");
        departure = Controls.styled(
                new VBox(
                        changes,
                        Form.row(
                                takeTry,
                                Form.button("Start from here", "take-start", courses::takeAsStart),
                                Form.button(
                                        "Go back",
                                        "back-to-start",
                                        () -> controls.actions().perform(Command.RESTART_LESSON)))),
                "editor-changes");
        HBox buttons = Controls.styled(
                new HBox(
                        Form.button("Save", "save-course", courses::save),
                        Form.button("Hand out…", "hand-out", courses::handOut),
                        Controls.spacer(),
                        Form.button("Close the editor", "close-editor", courses::closeEditor)),
                "group",
                "editor-foot");
        setTop(Controls.styled(new VBox(open, tabs), "editor-head"));
        setBottom(new VBox(departure, buttons));
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::dropStrayClick);
        Controls.watch(this::update, lessons.draft());
        Controls.watch(this::showChanges, lessons.draft(), state.workspaceProperty(), run.result());
    }

    /** Many buttons here change the page, and the second half of a double click must not press what takes their place. */
    private void dropStrayClick(MouseEvent press) {
        Optional<Node> button = Stream.iterate((Node) press.getTarget(), Objects::nonNull, Node::getParent)
                .filter(ButtonBase.class::isInstance)
                .findFirst();
        if (press.getClickCount() == 1) {
            firstClicked = button;
        } else if (firstClicked.isPresent() && !button.equals(firstClicked)) {
            press.consume();
        }
    }

    private void turnTo(Part next) {
        part = next;
        scroll.setVvalue(0);
        update();
    }

    private void addAttempt() {
        int count = lessons.draft().get().orElseThrow().lesson().attempts().size();
        controls.actions().courses().takeAsAttempt(count);
        turnTo(Part.TRIES);
        Optional.ofNullable(scroll.getContent().lookup("#edit-" + (count + 1) + "-label"))
                .ifPresent(field -> {
                    applyCss();
                    layout();
                    Controls.scrollTo(scroll, field.getParent());
                    field.requestFocus();
                });
    }

    private void update() {
        Draft draft = lessons.draft().get().orElse(null);
        if (draft == null) {
            part = Part.LESSON;
            builtFor = List.of();
            setCenter(null);
            return;
        }
        tabs.select(part);
        open.setText("Lesson " + (draft.index() + 1) + " of "
                + draft.course().lessons().size() + " in “"
                + Prose.plain(draft.course().title()) + "”");
        List<Object> shape = List.of(
                part,
                draft.id(),
                draft.index(),
                draft.course().names(),
                draft.lesson().attempts().stream().map(Lesson.Attempt::change).toList());
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            switch (part) {
                case COURSE -> show(new CourseForm(controls, lessons, () -> turnTo(Part.LESSON)));
                case LESSON -> show(new LessonForm(controls, lessons, plotParts));
                case TRIES -> show(attempts(draft));
                case GOAL -> show(new GoalForm(controls, lessons));
                case SETTINGS -> setCenter(settings);
            }
        }
    }

    private void show(Form form) {
        scroll.setContent(form);
        setCenter(scroll);
    }

    private Form attempts(Draft draft) {
        Form all = new Form(controls, lessons);
        IntStream.range(0, draft.lesson().attempts().size())
                .forEach(index -> all.add(new AttemptForm(controls, lessons, index)));
        all.add(Controls.paragraph(
                "To add a try, change something under Settings, drag the seed, or turn to another plot. Then press “Make it a try”, which appears below.",
                "hint"));
        return all;
    }

    /** Offers to keep what the lecturer has changed since the lesson's start. */
    private void showChanges() {
        lessons.draft().get().ifPresent(draft -> {
            Workspace shown = state.lastGood();
            Change change = LessonChange.of(draft.start(), shown);
            boolean pinned = !shown.pins().equals(draft.start().pins());
            Controls.show(departure, pinned || !change.isEmpty());
            int known = draft.lesson().attempts().stream()
                    .map(Lesson.Attempt::change)
                    .toList()
                    .indexOf(change);
            // If it went, “Start from here” would move under the pointer.
            takeTry.setDisable(known >= 0);
            changes.setText(
                    known >= 0
                            ? "The plots show try " + (known + 1) + "."
                            : "Changed since the lesson's start: "
                                    + (change.isEmpty() ? "the pins" : LessonChange.describe(shown, change)) + ".");
        });
    }

    /** Gives the settings back, so that they can be shown elsewhere, or takes them again. */
    public void holdSettings(boolean held) {
        builtFor = List.of();
        if (held) {
            update();
        } else {
            setCenter(null);
        }
    }
}
