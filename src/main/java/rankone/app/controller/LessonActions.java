package rankone.app.controller;

import java.util.function.Supplier;
import rankone.analysis.Blindness;
import rankone.app.model.ExplorerModel;
import rankone.app.model.LessonCatalogue;
import rankone.app.model.Notice;
import rankone.app.model.StateStore;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.Prompts;
import rankone.app.view.teaching.LessonGallery;
import rankone.experiment.Result;
import rankone.experiment.batch.NearbyMiss;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;

/** Opens, follows and saves lessons. */
record LessonActions(
        ExplorerModel model, Editor editor, StateStore store, Supplier<Dialogs> dialogs, LessonCatalogue catalogue) {

    void gallery() {
        model.jobs()
                .start(
                        "Lessons",
                        progress -> catalogue.read(
                                reason -> model.scheduler().later(() -> model.tell(Notice.problem(reason)))),
                        entries -> {
                            LessonGallery.open(
                                    dialogs.get(),
                                    entries,
                                    model.preferences().get().dark(),
                                    place(),
                                    editor::open,
                                    catalogue::stop);
                            catalogue.draw(entries);
                        });
    }

    private int place() {
        return Lessons.place(model.workspace().lesson());
    }

    void move(int by) {
        editor.open(by == 0 ? model.lessons().written().orElseThrow() : Lessons.open(Lessons.NAMES.get(place() + by)));
    }

    /**
     * Makes a lesson's "try this". It starts from the lesson as it was written, so that its outcome is true whatever
     * was tried before.
     */
    void attempt(Lesson.Attempt attempt) {
        editor.open(model.lessons().written().orElse(model.workspace()).after(attempt));
    }

    void nearbyMiss() {
        Result result = model.result().orElseThrow();
        int triplet = Blindness.mostImportant(result.blindness()).orElseThrow().triplet();
        model.jobs().start("Searching", progress -> NearbyMiss.of(result, triplet), found -> {
            found.ifPresent(miss -> editor.commit(model.workspace().with(miss.experiment()), null));
            model.tell(Notice.lasting(found.map(miss -> miss.what() + "Undo goes back.")
                    .orElse("No nearby experiment misses this triplet. See the lesson “The missed triplet”.")));
        });
    }

    void saveOwn() {
        new Prompts(dialogs.get()).lesson(lesson -> {
            Workspace workspace = model.shown().withLesson(lesson);
            model.jobs().start("Saving", progress -> store.keep("lessons", lesson.title(), workspace), file -> {
                editor.commit(model.workspace().withLesson(lesson), null);
                model.tell(Notice.done("The lesson is in the gallery, and in " + file + "."));
            });
        });
    }
}
