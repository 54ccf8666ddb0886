package rankone.app.controller;

import java.util.List;
import rankone.app.model.ExplorerModel;
import rankone.app.state.Notice;
import rankone.app.state.Slide;
import rankone.experiment.store.Lesson;
import rankone.lesson.Library;

/**
 * Goes through a presented lesson in the order of a lecture: its start, then the question and the change of each try, and then the
 * next lesson. An outcome that is hidden is revealed before the next step. Without a lesson the steps are the terms.
 */
record Clicker(
        ExplorerModel model,
        WorkspaceEditor editor,
        LessonActions lessons,
        PresentationActions presentation,
        TermPlayback terms) {
    void forward() {
        Slide slide = slide();
        if (slide.asking()) {
            make(slide.attempt(), 0);
        } else if (model.presentation().hidden().get()) {
            presentation.reveal();
        } else if (model.lessons().written().isEmpty()) {
            terms.move(1);
        } else if (slide.attempt() + 1 < attempts().size()) {
            begin(slide.attempt() + 1);
        } else {
            model.lessons()
                    .place()
                    .flatMap(Library.Place::next)
                    .ifPresentOrElse(
                            editor::open,
                            () -> model.tell(Notice.done("This is the last slide. Esc ends the presentation.")));
        }
    }

    void back() {
        Slide slide = slide();
        if (!slide.asking()
                && model.presentation().hidesOutcomes().get()
                && !model.presentation().hidden().get()) {
            presentation.hideAgain();
        } else if (model.lessons().written().isEmpty()) {
            terms.move(-1);
        } else if (slide.attempt() < 0) {
            model.lessons().place().flatMap(Library.Place::previous).ifPresent(previous -> {
                editor.open(previous);
                showEndOf(attempts().size() - 1);
            });
        } else if (!slide.asking() && hasQuestion(slide.attempt())) {
            begin(slide.attempt());
        } else {
            showEndOf(slide.attempt() - 1);
        }
    }

    /** Asks the question of a try beside the lesson's own run, or makes a try that has none. */
    void begin(int attempt) {
        if (hasQuestion(attempt)) {
            showEndOf(-1);
            model.presentation().slide().set(new Slide(attempt, true, 0));
        } else {
            make(attempt, 0);
        }
    }

    void make(int attempt, int predicted) {
        lessons.attempt(attempt);
        model.presentation().slide().set(new Slide(attempt, false, predicted));
    }

    /** Shows a try, or the lesson's start for −1, with its outcome. */
    private void showEndOf(int attempt) {
        if (attempt < 0) {
            editor.open(model.lessons().written().orElseThrow());
        } else {
            make(attempt, 0);
        }
        if (model.presentation().hidden().get()) {
            presentation.reveal();
        }
    }

    /** The slide. One of a lesson that has since been closed counts as the start. */
    private Slide slide() {
        Slide slide = model.presentation().slide().get();
        return slide.attempt() < attempts().size() ? slide : Slide.START;
    }

    private List<Lesson.Attempt> attempts() {
        return model.lessons()
                .written()
                .map(written -> written.requireLesson().attempts())
                .orElse(List.of());
    }

    private boolean hasQuestion(int attempt) {
        return !attempts().get(attempt).prediction().choices().isEmpty();
    }
}
