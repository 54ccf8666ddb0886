package rankone.app.controller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rankone.Lazy;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Marks;
import rankone.app.state.Notice;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.MarkingDialog;
import rankone.experiment.store.Course;
import rankone.experiment.store.Workspace;
import rankone.homework.Assignment;
import rankone.homework.GradeBook;
import rankone.homework.Row;
import rankone.lesson.Library;
import rankone.lesson.Prose;

/** Marks hand-ins in the window, saves the marks, and opens a student's run. */
final class MarkingActions implements MarkingDialog.Listener {
    private final ExplorerModel model;
    private final WorkspaceEditor editor;
    private final FilePicker picker;
    private final Supplier<Dialogs> dialogs;
    private final Lazy<MarkingDialog> dialog;
    private List<Choice> choices = List.of();

    /** Something that hand-ins can be marked against. */
    private record Choice(String label, Supplier<Assignment> assignment) {}

    MarkingActions(ExplorerModel model, WorkspaceEditor editor, FilePicker picker, Supplier<Dialogs> dialogs) {
        this.model = model;
        this.editor = editor;
        this.picker = picker;
        this.dialogs = dialogs;
        Marks marks = model.marks();
        dialog = new Lazy<>(() -> new MarkingDialog(dialogs.get(), marks.rows(), marks.status(), marks.busy(), this));
    }

    /** Offers every course that has a goal, that of the open lesson first, and then each lesson alone. */
    void open() {
        List<Course> courses = Stream.concat(
                        model.lessons().place().map(Library.Place::chapter).stream(),
                        model.lessons().library().chapters().stream())
                .distinct()
                .map(Library.Chapter::course)
                .filter(course -> course.lessons().stream().anyMatch(Assignment::hasGoal))
                .toList();
        List<Choice> all = new ArrayList<>();
        model.lessons()
                .written()
                .filter(lesson -> model.lessons().place().isEmpty() && Assignment.hasGoal(lesson))
                .ifPresent(lesson -> all.add(alone(lesson)));
        courses.forEach(course -> all.add(new Choice(
                "“" + Prose.plain(course.title()) + "”, each file against its own lesson",
                () -> Assignment.of(course))));
        courses.stream()
                .flatMap(course -> course.lessons().stream())
                .filter(Assignment::hasGoal)
                .forEach(lesson -> all.add(alone(lesson)));
        choices = all;
        dialog.get().open(all.stream().map(Choice::label).toList());
    }

    private static Choice alone(Workspace lesson) {
        return new Choice(
                "Only the lesson “" + Prose.plain(lesson.requireLesson().title()) + "”", () -> Assignment.of(lesson));
    }

    @Override
    public void markFolder(int choice) {
        mark(picker.folder("The folder of hand-ins"), choice);
    }

    @Override
    public void markFile(int choice) {
        mark(
                picker.open(
                        "The hand-ins",
                        List.of(new FilePicker.Kind(
                                "Zip archives and hand-ins", List.of("zip", "png", "pdf", "svg", "json")))),
                choice);
    }

    private void mark(Optional<Path> picked, int choice) {
        picked.ifPresent(path -> model.marks().start(path, choices.get(choice).assignment));
    }

    @Override
    public void saveCsv() {
        List<Row> rows = List.copyOf(model.marks().rows());
        picker.save("Save the marks", "marks", List.of(new FilePicker.Kind("CSV", List.of("csv"))))
                .ifPresent(file -> model.jobs()
                        .startWriting(
                                "Saving",
                                progress -> {
                                    GradeBook.write(file, rows);
                                    return file;
                                },
                                written -> model.tell(Notice.done("Saved " + written + "."))));
    }

    @Override
    public void open(Row row) {
        model.marks().open(row, workspace -> {
            dialogs.get().close();
            editor.open(workspace);
            model.tell(Notice.lasting("This is the run of " + Objects.requireNonNullElse(row.author(), row.file())
                    + ". “Mark hand-ins” in the File menu shows the table again."));
        });
    }
}
