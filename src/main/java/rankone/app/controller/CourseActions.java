package rankone.app.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.app.model.ExplorerModel;
import rankone.app.state.LessonChange;
import rankone.app.state.Notice;
import rankone.app.view.controls.Courses;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.Prompts;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.experiment.store.Course;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Draft;
import rankone.lesson.Library;
import rankone.lesson.Prose;

/** Carries out what a lecturer does in the editor. The draft's open lesson is always the one that the window shows. */
record CourseActions(ExplorerModel model, WorkspaceEditor editor, LessonActions lessons, FilePicker picker)
        implements Courses {
    private static final List<FilePicker.Kind> COURSE = List.of(new FilePicker.Kind("Course", List.of("json")));

    private Draft draft() {
        return model.lessons().draft().get().orElseThrow();
    }

    @Override
    public void goOn(boolean toNext) {
        if (model.lessons().goal().isEmpty()) {
            model.lessons().finish();
        }
        Optional<Workspace> next = toNext ? model.lessons().place().flatMap(Library.Place::next) : Optional.empty();
        next.ifPresentOrElse(editor::open, () -> lessons.gallery(this, this::pick));
    }

    @Override
    public void open() {
        picker.open("Open a course", COURSE).ifPresent(lessons::openCourse);
    }

    /** Opens a lesson that was chosen. In the editor, it adds a copy to the draft. */
    void pick(Workspace lesson) {
        if (model.lessons().isEditing()) {
            show(draft().add(lesson));
        } else {
            editor.open(lesson);
        }
    }

    /**
     * Opens the editor on what is shown: in its own course if it has one, and otherwise in a course that the user
     * chooses.
     */
    void writeLesson() {
        List<Library.Chapter> own = model.lessons().library().own();
        Optional<Library.Place> place =
                model.lessons().place().filter(found -> !found.chapter().isBuiltIn());
        Workspace source = source();
        if (model.lessons().isEditing()) {
            addLesson();
        } else if (place.isPresent()) {
            edit(
                    place.get().chapter(),
                    draft -> draft.select(Math.min(
                            place.get().index(), draft.course().lessons().size() - 1)));
        } else if (own.isEmpty()) {
            write();
        } else {
            lessons.prompts()
                    .choose(
                            "Add the lesson to which course?",
                            "Add it",
                            Stream.concat(
                                            own.stream()
                                                    .map(chapter -> Prose.plain(
                                                            chapter.course().title())),
                                            Stream.of("A new course"))
                                    .toList(),
                            index -> {
                                if (index == own.size()) {
                                    write();
                                } else {
                                    edit(own.get(index), draft -> draft.add(source));
                                }
                            });
        }
    }

    /**
     * What a new lesson is made from. An open lesson is copied as it was written, since its words are about that run.
     */
    private Workspace source() {
        return model.lessons().written().orElse(model.lastGood());
    }

    @Override
    public void write() {
        show(new Draft(lessons.folder().newId(), new Course("My course", List.of(Draft.asNewLesson(source()))), 0));
    }

    @Override
    public void edit(Library.Chapter chapter) {
        edit(chapter, draft -> draft);
    }

    /** Opens the editor on a course, or on the draft of it that an earlier window has left. */
    private void edit(Library.Chapter chapter, UnaryOperator<Draft> first) {
        model.jobs()
                .start(
                        "Opening",
                        progress -> lessons.folder().draft(chapter.id(), lessons::tellLater),
                        left -> show(first.apply(left.orElse(new Draft(chapter.id(), chapter.course(), 0)))));
    }

    /**
     * Opens the editor again on a draft from before the launch. The settings stay as they were left, if they belong to
     * one of its lessons.
     */
    void resume(Draft draft) {
        int index = draft.course().lessons().stream()
                .map(Workspace::lesson)
                .toList()
                .indexOf(model.workspace().lesson());
        model.lessons().setDraft(Optional.of(draft.select(Math.max(0, index))));
        editor.show(index < 0 ? draft.start() : model.workspace());
        model.tell(Notice.lasting("The editor is open again on the course that you were writing."));
    }

    private void show(Draft draft) {
        model.setAsideBefore(draft.start());
        model.lessons().setDraft(Optional.of(draft));
        editor.show(draft.start());
    }

    @Override
    public void remove(Library.Chapter chapter) {
        lessons.prompts()
                .ask(
                        "Remove this course?",
                        "“" + Prose.plain(chapter.course().title()) + "” will leave the gallery, with its "
                                + Numbers.count(chapter.course().lessons().size(), "lesson")
                                + ". A file that you have handed out or were given is not touched.",
                        new Prompts.Answer(
                                "Remove it",
                                () -> lessons.afterReading(
                                        "Removing",
                                        () -> {
                                            lessons.folder().remove(chapter.id());
                                            return true;
                                        },
                                        any -> {
                                            editor.show(model.workspace());
                                            lessons.gallery(this, this::pick);
                                        })));
    }

    @Override
    public void revise(UnaryOperator<Draft> change) {
        model.lessons().setDraft(Optional.of(change.apply(draft())));
        model.load(model.workspace());
    }

    @Override
    public void select(int index) {
        show(draft().select(index));
    }

    @Override
    public void addLesson() {
        show(draft().add(model.lastGood().withLesson(null)));
    }

    @Override
    public void deleteLesson() {
        lessons.prompts()
                .ask(
                        "Delete this lesson?",
                        "Lesson " + (draft().index() + 1) + ", “"
                                + Prose.plain(draft().lesson().title())
                                + "”, will be deleted with its text, its tries and its goal.",
                        new Prompts.Answer("Delete it", () -> show(draft().remove())));
    }

    @Override
    public void takeAsStart() {
        show(draft().withStart(model.lastGood()));
    }

    @Override
    public void takeAsAttempt(int index) {
        Workspace shown = model.lastGood();
        Change change = LessonChange.of(draft().start(), shown);
        if (change.isEmpty()) {
            model.tell(Notice.done(
                    "A try needs a change of the settings or of the view. Pins belong to the lesson's start."));
            return;
        }
        if (Settings.OF_MATRICES.stream()
                .anyMatch(setting -> change.sets(setting)
                        && shown.experiment().embedded(setting).isPresent())) {
            model.tell(
                    Notice.problem(
                            "A try cannot bring the data of a file. Start another lesson from these settings, or type a small matrix in."));
            return;
        }
        List<Lesson.Attempt> attempts = new ArrayList<>(draft().lesson().attempts());
        if (index == attempts.size()) {
            attempts.add(new Lesson.Attempt(
                    "Try " + LessonChange.describe(shown, change), Lesson.Prediction.NONE, "", change));
        } else {
            Lesson.Attempt old = attempts.get(index);
            attempts.set(index, new Lesson.Attempt(old.label(), old.prediction(), old.outcome(), change));
        }
        // The plots stay on the try, so that the lecturer can describe its outcome.
        reviseLesson(lesson -> lesson.withAttempts(attempts));
    }

    @Override
    public void deleteAttempt(int index) {
        List<Lesson.Attempt> attempts = new ArrayList<>(draft().lesson().attempts());
        String label = attempts.remove(index).label();
        lessons.prompts()
                .ask(
                        "Delete this try?",
                        "“" + Prose.plain(label) + "” will be deleted with its question and its outcome.",
                        new Prompts.Answer("Delete it", () -> reviseLesson(lesson -> lesson.withAttempts(attempts))));
    }

    @Override
    public void save() {
        save(course -> model.tell(Notice.done("The course is saved, and is a chapter under Lessons.")));
    }

    private void save(Consumer<Course> done) {
        Draft saved = draft();
        Optional<String> fault = saved.whyNotAsTyped();
        if (fault.isPresent()) {
            model.tell(Notice.problem("The course is not saved. " + fault.get()));
            return;
        }
        lessons.afterReading("Saving", () -> lessons.folder().save(saved.id(), saved.course()), id -> {
            // The lessons now have their names, which must stay when their titles change.
            if (model.lessons().draft().get().equals(Optional.of(saved))) {
                revise(draft -> new Draft(id, draft.course().named(), draft.index()));
            }
            done.accept(saved.course().named());
        });
    }

    @Override
    public void handOut() {
        save(course -> picker.save("Save the course to hand out", Course.word(course.title()), COURSE)
                .ifPresent(file -> model.jobs()
                        .startWriting(
                                "Saving",
                                progress -> {
                                    CourseFile.save(file, course);
                                    return file;
                                },
                                written -> model.tell(Notice.lasting("Saved " + written
                                        + ". A student opens it with File > Open, or drops it on the window.")))));
    }

    @Override
    public void closeEditor() {
        if (draft().unread().isEmpty()
                && lessons.chapter(draft().id())
                        .filter(chapter -> CourseFile.isSame(chapter.course(), draft().course()))
                        .isPresent()) {
            leave();
        } else {
            lessons.prompts()
                    .ask(
                            "Save the course?",
                            "“" + Prose.plain(draft().course().title()) + "” has changes that are not saved.",
                            new Prompts.Answer("Discard them", this::leave),
                            new Prompts.Answer("Save", () -> save(course -> leave())));
        }
    }

    /** Closes the editor, and shows the saved lesson as a student would see it. */
    private void leave() {
        Draft last = draft();
        model.lessons().setDraft(Optional.empty());
        editor.show(lessons.chapter(last.id())
                .map(chapter -> chapter.course().lessons())
                .map(all -> all.get(Math.min(last.index(), all.size() - 1)))
                .orElse(model.workspace().withLesson(null)));
    }
}
