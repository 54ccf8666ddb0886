package rankone.app.view.controls;

import java.util.function.UnaryOperator;
import rankone.experiment.store.Lesson;
import rankone.lesson.Draft;
import rankone.lesson.Library;

/** What a user can do with courses: open them, go through them, and write them. */
public interface Courses {
    /**
     * Leaves a lesson for the next one, or else for the gallery. It then counts as finished, unless its goal is still
     * open.
     */
    void goOn(boolean toNext);

    /** Asks for a course's file, and opens it. */
    void open();

    /** Opens the editor on a new course, whose first lesson starts from what is shown. */
    void write();

    void edit(Library.Chapter chapter);

    /** Takes a course out of the library, after asking. */
    void remove(Library.Chapter chapter);

    /** Changes the draft's words or its order. The plots stay as they are. */
    void revise(UnaryOperator<Draft> change);

    default void reviseLesson(UnaryOperator<Lesson> change) {
        revise(draft -> draft.with(change.apply(draft.lesson())));
    }

    /** Opens a lesson of the draft at its start. */
    void select(int index);

    /** Adds a lesson to the draft that starts from what is shown. */
    void addLesson();

    /** Deletes the draft's open lesson, after asking. */
    void deleteLesson();

    /** Makes what is shown the start of the draft's open lesson. */
    void takeAsStart();

    /** Makes the changes since the lesson's start into the try of this index. The index after the last adds a try. */
    void takeAsAttempt(int index);

    /** Deletes a try, after asking. */
    void deleteAttempt(int index);

    /** Keeps the draft in the library. */
    void save();

    /** Keeps the draft in the library, and writes it to a file for the students. */
    void handOut();

    /** Closes the editor. It asks first if the draft has not been saved. */
    void closeEditor();
}
