package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rankone.analysis.Blindness;
import rankone.app.model.ExplorerModel;
import rankone.app.model.LessonFigures;
import rankone.app.state.Notice;
import rankone.app.view.controls.Courses;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.Prompts;
import rankone.app.view.teaching.LessonGallery;
import rankone.experiment.Result;
import rankone.experiment.batch.NearbyMiss;
import rankone.experiment.store.Course;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Workspace;
import rankone.lesson.CourseFolder;
import rankone.lesson.Library;
import rankone.lesson.Prose;
import rankone.lesson.SwallowedTex;

/** Opens the gallery and the courses that a student is given, and makes the tries of a lesson. */
record LessonActions(
        ExplorerModel model,
        WorkspaceEditor editor,
        CourseFolder folder,
        Supplier<Dialogs> dialogs,
        LessonFigures figures) {
    LessonActions(ExplorerModel model, WorkspaceEditor editor, CourseFolder folder, Supplier<Dialogs> dialogs) {
        this(model, editor, folder, dialogs, new LessonFigures(model.scheduler()));
    }

    Prompts prompts() {
        return new Prompts(dialogs.get());
    }

    /**
     * Does some work on the state folder in the background, reads the library again, and then passes on the work's
     * result.
     */
    <T> void afterReading(String title, Supplier<T> work, Consumer<T> done) {
        model.jobs().startWriting(title, progress -> Map.entry(work.get(), folder.read(this::tellLater)), read -> {
            model.lessons().setLibrary(read.getValue());
            done.accept(read.getKey());
        });
    }

    void tellLater(String problem) {
        model.scheduler().later(() -> model.tell(Notice.problem(problem)));
    }

    void gallery(Courses courses, Consumer<Workspace> chosen) {
        afterReading("Lessons", () -> true, any -> {
            new LessonGallery(
                            model.lessons(), model.preferences().get(), dialogs.get(), figures::figure, courses, chosen)
                    .open(figures::stop);
            figures.draw(model.lessons().library());
        });
    }

    /** Adds a course to the library and opens it. Nothing is changed until all of it has been read. */
    void openCourse(Path file) {
        model.jobs()
                .start(
                        "Opening",
                        progress -> {
                            CourseFile parsed = CourseFile.parse(file);
                            return Map.entry(parsed, parsed.foreign());
                        },
                        parsed -> {
                            Runnable read = () -> afterReading("Opening", parsed.getKey()::open, this::offer);
                            if (parsed.getValue().isEmpty()) {
                                read.run();
                            } else {
                                prompts().consent(String.valueOf(file.getFileName()), parsed.getValue(), read);
                            }
                        });
    }

    private void offer(Course course) {
        Optional<Library.Chapter> namesake = titled(course.title());
        if (namesake.isEmpty()) {
            addToLibrary(folder.newGivenId(), course);
        } else if (CourseFile.isSame(namesake.get().course(), course)) {
            enter(namesake.get().id());
        } else {
            String other = IntStream.iterate(2, k -> k + 1)
                    .mapToObj(k -> course.title() + " (" + k + ")")
                    .filter(title -> titled(title).isEmpty())
                    .findFirst()
                    .orElseThrow();
            prompts()
                    .ask(
                            "You have a course of this title",
                            "The course “" + Prose.plain(course.title())
                                    + "” in your gallery differs from this file. If you replace it, your progress stays.",
                            new Prompts.Answer(
                                    "Keep both",
                                    () -> addToLibrary(folder.newGivenId(), new Course(other, course.lessons()))),
                            new Prompts.Answer(
                                    "Replace it",
                                    () -> addToLibrary(namesake.get().id(), course)));
        }
    }

    private Optional<Library.Chapter> titled(String title) {
        return model.lessons().library().own().stream()
                .filter(chapter -> chapter.course().title().equals(title))
                .findFirst();
    }

    Optional<Library.Chapter> chapter(String id) {
        return model.lessons().library().own().stream()
                .filter(chapter -> chapter.id().equals(id))
                .findFirst();
    }

    private void addToLibrary(String id, Course course) {
        afterReading("Opening", () -> folder.save(id, course), this::enter);
    }

    /** Opens a course at its first lesson that is not finished. */
    private void enter(String id) {
        chapter(id).ifPresent(chapter -> {
            Set<String> finished = model.preferences().get().studied().finished();
            List<Workspace> lessons = chapter.course().lessons();
            if (!model.lessons().isEditing()) {
                editor.open(lessons.get(IntStream.range(0, lessons.size())
                        .filter(k -> !finished.contains(chapter.key(k)))
                        .findFirst()
                        .orElse(0)));
            }
            model.tell(Notice.done(
                    "The course “" + Prose.plain(chapter.course().title()) + "” is a chapter under Lessons."));
            SwallowedTex.note(lessons).map(Notice::problem).ifPresent(model::tell);
        });
    }

    /**
     * Makes a lesson's "try this". It starts from the lesson as it was written, so that its outcome is true whatever
     * was tried before.
     */
    void attempt(int index) {
        Workspace written = model.lessons().written().orElseThrow();
        editor.open(written.after(written.requireLesson().attempts().get(index)));
        model.lessons().noteTried(index);
    }

    void nearbyMiss() {
        Result result = model.result().orElseThrow();
        int triplet = Blindness.mostImportant(result.blindness()).orElseThrow().triplet();
        model.jobs().start("Searching", progress -> NearbyMiss.of(result, triplet), found -> {
            found.ifPresent(miss -> editor.commit(model.workspace().with(miss.experiment()), null));
            model.tell(Notice.lasting(found.map(miss -> miss.what() + "Undo goes back.")
                            .orElse("No nearby experiment misses this triplet. See the lesson “The missed triplet”."))
                    .ofThisRun());
        });
    }
}
