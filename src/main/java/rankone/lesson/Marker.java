package rankone.lesson;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.Lazy;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Requirements;
import rankone.experiment.store.Workspace;
import rankone.greedy.Observer;
import rankone.greedy.Stop;

/** Marks runs against a lesson's goal. The window and {@code rankone check} both use it, so they always agree. */
public final class Marker {
    private final Goal goal;
    private final Experiment written;

    /** The lesson's d. Its data may set another than the one that is written. */
    private final Lazy<Integer> size;

    /** Makes the marker for a lesson that has a goal, as the lecturer wrote it. */
    public Marker(Workspace lesson) {
        goal = Objects.requireNonNull(lesson.requireLesson().goal());
        written = lesson.experiment();
        size = new Lazy<>(() -> PreparedRun.of(written, null).experiment().get(Settings.SIZE));
    }

    /** Refuses a lesson that no hand-in could be marked against. */
    public void checkLesson() {
        if (goal.require().equals(Requirements.NONE)) {
            throw new InputException("Its goal has no condition under \"require\".");
        }
        var unused = size.get();
    }

    /** Runs a student's experiment, unless it has changed a setting that is not free, and marks the run. */
    public Mark mark(Experiment handedIn, Observer observer) {
        // A size that the data may yet replace is compared only once the problem has been built.
        return departure(handedIn.with(
                        Settings.SIZE, sizeMayFollow(handedIn) ? size.get() : handedIn.get(Settings.SIZE)))
                .orElseGet(() -> {
                    PreparedRun prepared = PreparedRun.of(handedIn, null);
                    return departure(prepared).orElseGet(() -> mark(prepared.run(observer)));
                });
    }

    /** Marks a run that has ended. */
    public Mark mark(Result result) {
        if (result.run().stop() == Stop.CANCELLED) {
            return Mark.refused("The run was ended before it had finished.");
        }
        return departure(result.prepared()).orElseGet(() -> Conditions.of(goal.require(), result));
    }

    private boolean sizeMayFollow(Experiment handedIn) {
        return handedIn.get(Settings.SIZE).equals(written.get(Settings.SIZE)) || hasOwnData(handedIn);
    }

    /** Whether the student has given a matrix of the problem that the goal leaves free. */
    private boolean hasOwnData(Experiment experiment) {
        return Settings.OF_MATRICES.stream()
                .anyMatch(setting -> Settings.OF_PROBLEM.contains(setting)
                        && goal.free().contains(setting)
                        && !isSame(setting, experiment, written));
    }

    /** A matrix that is free may have any size, and the d that follows from it is no departure. */
    private Optional<Mark> departure(PreparedRun prepared) {
        Experiment experiment = prepared.experiment();
        return departure(
                prepared.built().isSizedByData() && hasOwnData(experiment)
                        ? experiment.with(Settings.SIZE, size.get())
                        : experiment);
    }

    private Optional<Mark> departure(Experiment experiment) {
        Experiment lesson = written.with(Settings.SIZE, size.get());
        List<Setting<?>> changed = Settings.ALL.stream()
                .filter(setting -> !goal.free().contains(setting)
                        && setting.whyNotApplicable(experiment).isEmpty()
                        && !isSame(setting, experiment, lesson))
                .toList();
        // With another problem, most other settings differ too, and naming them would not help.
        List<Setting<?>> named = changed.contains(Settings.PROBLEM) ? List.of(Settings.PROBLEM) : changed;
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(Mark.refused(named.stream()
                                .map(setting -> difference(setting, experiment, lesson))
                                .collect(Collectors.joining(" "))
                        + " " + goal.whatIsFree()));
    }

    /** Data from a file is compared by its numbers, because the file's path depends on where the lesson was opened. */
    private static boolean isSame(Setting<?> setting, Experiment first, Experiment second) {
        Function<Experiment, List<Object>> value = experiment -> experiment
                .embedded(setting)
                .map(file -> List.<Object>of(
                        experiment.text(setting).replace(file.name(), ""),
                        file.contents().matrix()))
                .orElseGet(() -> List.of(experiment.get(setting)));
        return value.apply(first).equals(value.apply(second));
    }

    private static String difference(Setting<?> setting, Experiment experiment, Experiment lesson) {
        String own = experiment.text(setting);
        return own.equals(lesson.text(setting))
                ? "The setting " + setting.name() + " holds other numbers than the lesson's."
                : "The setting " + setting.name() + " is " + InputException.quote(own) + ", but the lesson has "
                        + InputException.quote(lesson.text(setting)) + ".";
    }
}
