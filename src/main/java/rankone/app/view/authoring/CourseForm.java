package rankone.app.view.authoring;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.LessonState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.lesson.Draft;
import rankone.lesson.Prose;

/** The editor's page for the course: its title, and its lessons in their order. */
final class CourseForm extends Form {
    /**  {@code toLesson} turns the editor to the page of the open lesson. */
    CourseForm(Controls controls, LessonState lessons, Runnable toLesson) {
        super(controls, lessons);
        Draft draft = draft();
        line(
                "Title of the course",
                "course-title",
                draft.course().title(),
                text -> courses().revise(own -> own.withTitle(text)));
        add(Controls.heading("Lessons"));
        for (int k = 0; k < draft.course().lessons().size(); k++) {
            add(lessonRow(draft, k));
        }
        add(row(
                button("Add what is shown", "add-lesson", () -> {
                    courses().addLesson();
                    toLesson.run();
                }),
                button(
                        "Add a copy of a lesson…",
                        "copy-lesson",
                        () -> controls.actions().perform(Command.LESSONS))));
        add(Controls.paragraph(
                "“Hand out” writes the whole course to one file. To mark the figures that students export, run: rankone check FILE:NAME figures",
                "hint"));
        String name = draft.lesson().name();
        add(Controls.paragraph(
                        name.isEmpty() ? "This lesson gets its NAME when you save." : "This lesson's NAME is " + name,
                        "hint"))
                .setId("lesson-name");
    }

    private Node lessonRow(Draft draft, int index) {
        String title = draft.course().lessons().get(index).requireLesson().title();
        Button open = button(
                (index + 1) + ". " + (title.isBlank() ? "(no title yet)" : Prose.plain(title)),
                "select-" + (index + 1),
                () -> courses().select(index),
                "flat",
                "lesson-row");
        HBox.setHgrow(open, Priority.ALWAYS);
        HBox row = new HBox(open);
        if (index == draft.index()) {
            int last = draft.course().lessons().size() - 1;
            Button up = icon(
                    Feather.ARROW_UP,
                    "Move this lesson up",
                    "move-up",
                    () -> courses().revise(own -> own.move(-1)));
            Button down = icon(
                    Feather.ARROW_DOWN,
                    "Move this lesson down",
                    "move-down",
                    () -> courses().revise(own -> own.move(1)));
            Button delete = icon(Feather.TRASH_2, "Delete this lesson", "delete-lesson", courses()::deleteLesson);
            up.setDisable(index == 0);
            down.setDisable(index == last);
            delete.setDisable(last == 0);
            row.getChildren().addAll(up, down, delete);
            row.getStyleClass().add("open-lesson");
        }
        return row;
    }
}
