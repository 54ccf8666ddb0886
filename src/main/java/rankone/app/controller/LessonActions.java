package rankone.app.controller;

import java.util.function.Supplier;
import rankone.app.model.ExplorerModel;
import rankone.app.model.LessonShelf;
import rankone.app.model.Notice;
import rankone.app.model.StateStore;
import rankone.app.view.dialogs.Prompts;
import rankone.app.view.dialogs.Sheets;
import rankone.app.view.teaching.LessonGallery;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;

/** Choosing, following and saving lessons. */
record LessonActions(ExplorerModel model, Editor editor, StateStore store, Supplier<Sheets> sheets, LessonShelf shelf) {

    void gallery() {
        model.jobs()
                .start(
                        "Lessons",
                        progress ->
                                shelf.read(reason -> model.scheduler().later(() -> model.tell(Notice.problem(reason)))),
                        entries -> {
                            LessonGallery.open(sheets.get(), entries, editor::open, shelf::stop);
                            shelf.draw(entries);
                        });
    }

    private int place() {
        return Lessons.place(model.workspace().lesson());
    }

    void move(int by) {
        editor.open(Lessons.open(Lessons.NAMES.get(place() + by)));
    }

    /** Each starts from the lesson as it was written, so that its outcome is true whatever was tried before. */
    void attempt(Lesson.Attempt attempt) {
        Workspace base = place() < 0
                ? model.workspace()
                : Lessons.open(Lessons.NAMES.get(place()))
                        .withLesson(model.workspace().lesson());
        editor.open(base.after(attempt));
    }

    void saveOwn() {
        new Prompts(sheets.get()).lesson(lesson -> {
            Workspace workspace = model.shown().withLesson(lesson);
            model.jobs().start("Saving", progress -> store.keep("lessons", lesson.title(), workspace), file -> {
                editor.commit(model.workspace().withLesson(lesson), null);
                model.tell(Notice.done("The lesson is in the gallery, and in " + file + "."));
            });
        });
    }
}
