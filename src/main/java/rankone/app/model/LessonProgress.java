package rankone.app.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import rankone.app.state.LessonState;
import rankone.app.state.Preferences;
import rankone.app.task.Scheduler;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.figure.FigureInput;
import rankone.lesson.Draft;
import rankone.lesson.Library;
import rankone.lesson.Mark;
import rankone.lesson.Tutor;

/** The library of lessons, the editor's draft, and how far the student has come in the lesson that is open. */
public final class LessonProgress implements LessonState {
    private final ObjectProperty<Preferences> preferences;
    private final ReadOnlyObjectWrapper<Optional<Draft>> draft = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Tutor.Standing> standing = new ReadOnlyObjectWrapper<>(Tutor.Standing.NONE);
    private final ReadOnlyObjectWrapper<Set<Integer>> tried = new ReadOnlyObjectWrapper<>(Set.of());
    private final BackgroundValue<Optional<Tutor.Standing>> judged;
    private Library library = Library.BUILT_IN;
    private Optional<Library.Place> place = Optional.empty();
    private Optional<Workspace> written = Optional.empty();
    private volatile Optional<Tutor> tutor = Optional.empty();

    LessonProgress(
            Scheduler scheduler,
            Runner runner,
            ObservableValue<Optional<FigureInput>> input,
            ObjectProperty<Preferences> preferences) {
        this.preferences = preferences;
        judged = new BackgroundValue<>(
                scheduler, input, Optional.empty(), (made, drafts) -> judge(made), refusal -> Optional.empty());
        // While the next run is on its way, the last standing stays, so that nothing flickers during a drag.
        Stream.of(judged.busy(), runner.upToDate())
                .forEach(source -> source.addListener((property, old, value) -> {
                    if (!judged.busy().get() && runner.upToDate().get()) {
                        judged.value().get().ifPresent(this::accept);
                    }
                }));
    }

    /** Judges a run once it has ended. */
    private Optional<Tutor.Standing> judge(FigureInput input) {
        return input.run().stop() == null
                ? Optional.empty()
                : tutor.map(own -> own.judge(input.result(), input.view()));
    }

    private void accept(Tutor.Standing next) {
        standing.set(next);
        next.attempt().ifPresent(this::noteTried);
        // A lesson that asks for nothing is finished once it has been seen.
        boolean asksNothing = written.map(Workspace::requireLesson)
                .filter(lesson -> lesson.goal() == null && lesson.attempts().isEmpty())
                .isPresent();
        if (asksNothing || next.mark().filter(Mark::met).isPresent()) {
            finish();
        }
    }

    /**
     * Takes note of a workspace that is about to be shown. A lesson may have been saved with other settings, so it is
     * looked up.
     */
    void open(Workspace workspace) {
        Lesson lesson = workspace.lesson();
        Optional<Workspace> drafted = draft.get().map(Draft::start);
        Optional<Library.Place> found =
                lesson == null || drafted.isPresent() ? Optional.empty() : library.place(lesson);
        Optional<Workspace> next = drafted.or(
                        () -> found.map(own -> own.lesson().withLesson(lesson)))
                .or(() -> writtenOutsideLibrary(workspace));
        if (!next.equals(written)) {
            judged.setActive(false);
            written = next;
            tutor = next.map(Tutor::new);
            standing.set(Tutor.Standing.NONE);
            tried.set(Set.of());
        }
        place = found;
        place.ifPresent(own -> preferences.set(preferences.get().withLastLesson(own.key())));
    }

    /**
     * A lesson from a single file is known as it was first opened, so later changes of its settings do not replace it.
     */
    private Optional<Workspace> writtenOutsideLibrary(Workspace workspace) {
        Lesson lesson = workspace.lesson();
        if (lesson == null) {
            return Optional.empty();
        }
        return written.filter(start -> lesson.equals(start.lesson())).or(() -> Optional.of(workspace));
    }

    /** Starts to judge the runs, once the model has asked for the lesson's own. */
    void follow() {
        judged.setActive(written.isPresent());
    }

    @Override
    public Optional<Workspace> written() {
        return written;
    }

    @Override
    public Optional<Library.Place> place() {
        return place;
    }

    @Override
    public Optional<Goal> goal() {
        return isEditing()
                ? Optional.empty()
                : written.map(start -> start.requireLesson().goal());
    }

    @Override
    public ReadOnlyObjectProperty<Tutor.Standing> standing() {
        return standing.getReadOnlyProperty();
    }

    /** Whether the standing is about to change. */
    public boolean isJudging() {
        return judged.busy().get();
    }

    @Override
    public ReadOnlyObjectProperty<Set<Integer>> tried() {
        return tried.getReadOnlyProperty();
    }

    /** Ticks a try. A lesson with no goal is finished once all are ticked. */
    public void noteTried(int index) {
        Set<Integer> all = new HashSet<>(tried.get());
        all.add(index);
        tried.set(all);
        if (written.map(Workspace::requireLesson)
                .filter(lesson ->
                        lesson.goal() == null && all.size() == lesson.attempts().size())
                .isPresent()) {
            finish();
        }
    }

    /** Remembers the open lesson as finished. */
    public void finish() {
        place.ifPresent(found -> preferences.set(preferences.get().withFinished(found.key())));
    }

    @Override
    public Library library() {
        return library;
    }

    public void setLibrary(Library other) {
        library = other;
    }

    @Override
    public ReadOnlyObjectProperty<Optional<Draft>> draft() {
        return draft.getReadOnlyProperty();
    }

    @Override
    public boolean isEditing() {
        return draft.get().isPresent();
    }

    /**
     * Replaces the draft, or closes the editor. The model must then be given a workspace, which takes the draft's
     * lesson.
     */
    public void setDraft(Optional<Draft> next) {
        draft.set(next);
    }

    /** Returns a workspace with the lesson that is being written, whatever else has been opened or undone. */
    Workspace withDraft(Workspace workspace) {
        return draft.get().map(open -> workspace.withLesson(open.lesson())).orElse(workspace);
    }

    @Override
    public List<Setting<?>> departures(Result result) {
        return written.map(start -> Tutor.departures(result, start.experiment()))
                .orElse(List.of());
    }
}
