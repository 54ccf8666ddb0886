package rankone.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.linalg.Vectors;

/** Follows what a student does in one lesson: how near the goal is, and whether they have made a "try this" by hand. */
public final class Tutor {
    /** A drawing counts as the lesson's own if the cosine between the two is at least this. */
    private static final double ALIKE = 0.95;

    private final Workspace written;
    private final Optional<Marker> marker;
    private final Map<Experiment, Result> runs = new ConcurrentHashMap<>();

    /**
     * Where a student stands.
     *
     * @param attempt the index of the try that the run shows
     */
    public record Standing(Optional<Mark> mark, OptionalInt attempt) {
        public static final Standing NONE = new Standing(Optional.empty(), OptionalInt.empty());
    }

    public Tutor(Workspace written) {
        this.written = written;
        marker = written.requireLesson().goal() == null ? Optional.empty() : Optional.of(new Marker(written));
    }

    /** Judges a run that has ended. It may run the lesson's own tries to compare with, so call it in the background. */
    public Standing judge(Result result, View view) {
        List<Lesson.Attempt> attempts = written.requireLesson().attempts();
        return new Standing(
                marker.map(own -> own.mark(result)),
                IntStream.range(0, attempts.size())
                        .filter(k -> shows(attempts.get(k).change(), result, view))
                        .max());
    }

    /** The settings in which a run differs from an experiment. A size that comes from the data is no difference. */
    public static List<Setting<?>> departures(Result result, Experiment from) {
        return result.experiment().differences(from).stream()
                .filter(setting -> !setting.equals(Settings.SIZE)
                        || !result.prepared().built().isSizedByData())
                .toList();
    }

    private boolean shows(Change change, Result result, View view) {
        Workspace tried = written.with(change);
        // A try that turns to another plot is made only by its button.
        if (tried.equals(written)
                || change.sets(ViewSettings.FIGURE)
                || !ViewSettings.ALL.stream()
                        .filter(change::sets)
                        .allMatch(setting -> agrees(setting, view, tried.view()))) {
            return false;
        }
        List<Setting<?>> left = departures(result, tried.experiment());
        // No hand drags a seed to the lesson's own digits, so any seed counts that changes the outcome in the same way.
        return left.isEmpty()
                || (change.sets(Settings.SEED)
                        && left.equals(List.of(Settings.SEED))
                        && !endsAlike(result, written)
                        && endsAlike(result, tried));
    }

    private static boolean agrees(Setting<?> setting, View view, View wanted) {
        if (setting.equals(ViewSettings.DRAWN_S)) {
            return view.drawn(ViewSettings.DRAWN_S, 32)
                    .flatMap(own -> wanted.drawn(ViewSettings.DRAWN_S, 32)
                            .map(other -> Vectors.dot(own, other) / Vectors.norm(own) / Vectors.norm(other) >= ALIKE))
                    .orElse(false);
        }
        return view.get(setting).equals(wanted.get(setting));
    }

    /** Whether two runs have the same first term, miss the same triplets, and have the same ones late. */
    private boolean endsAlike(Result result, Workspace workspace) {
        Result other = runs.get(workspace.experiment());
        if (other == null) {
            other = Result.of(workspace.experiment());
            Cancellation.check();
            runs.put(workspace.experiment(), other);
        }
        return result.run().length() > 0
                && other.run().length() > 0
                && Math.abs(result.run().term(1).norm() / other.run().term(1).norm() - 1) < 1e-3
                && result.missed().equals(other.missed())
                && result.late().equals(other.late());
    }
}
