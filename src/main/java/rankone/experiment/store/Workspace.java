package rankone.experiment.store;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.view.View;

/** What a saved file holds: an experiment, how it is shown, the runs pinned beside it, and perhaps a lesson. */
public record Workspace(
        Experiment experiment,
        View view,
        List<Experiment> pins,
        @Nullable Lesson lesson) {
    public static final int MAX_PINS = 6;
    public static final Workspace DEFAULT = of(Experiment.DEFAULT);

    public static Workspace of(Experiment experiment) {
        return new Workspace(experiment, View.DEFAULT, List.of(), null);
    }

    public Workspace with(Experiment other) {
        return new Workspace(other, view, pins, lesson);
    }

    public Workspace with(View other) {
        return new Workspace(experiment, other, pins, lesson);
    }

    public Workspace withPins(List<Experiment> others) {
        return new Workspace(experiment, view, List.copyOf(others), lesson);
    }

    public Workspace withLesson(@Nullable Lesson other) {
        return new Workspace(experiment, view, pins, other);
    }

    /** Returns this workspace with a change of the experiment, of the view, or of both. */
    public Workspace with(Change change) {
        return with(experiment.with(change)).with(view.with(change));
    }

    /** The lesson of a workspace that is known to have one. */
    public Lesson requireLesson() {
        return Objects.requireNonNull(lesson);
    }

    /** Returns this workspace as it is after a lesson's "try this". */
    public Workspace after(Lesson.Attempt attempt) {
        return with(attempt.change());
    }
}
