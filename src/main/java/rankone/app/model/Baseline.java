package rankone.app.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.app.state.ChangeStory;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.problem.Problem;

/** The earlier run with which the current one is compared: that of the open lesson as it was written, or the one before the last change. */
final class Baseline {
    /** The run of a larger problem is not kept beside the next one, whose checks of the memory count on the whole heap. */
    private static final double MOST_NUMBERS = 300_000;

    private final LessonProgress lessons;
    private @Nullable FigureInput ofLesson;
    private @Nullable FigureInput beforeChange;
    private ChangeStory.@Nullable Outline outline;

    Baseline(LessonProgress lessons) {
        this.lessons = lessons;
    }

    /** Forgets the earlier runs that do not belong to a workspace that has been opened. */
    void open() {
        forget();
        if (ofLesson != null
                && (lessons.written().isEmpty()
                        || !lessons.departures(ofLesson.result()).isEmpty())) {
            ofLesson = null;
        }
    }

    private void forget() {
        beforeChange = null;
        outline = null;
    }

    /** Remembers the run that is shown, as a change to another experiment starts. Changes of the seed that follow one another keep the run from before the first. */
    void hold(FigureInput input, Experiment next) {
        List<Setting<?>> changed = next.differences(input.result().experiment());
        boolean seedAgain = outline != null && Settings.OF_SEED.containsAll(next.differences(outline.experiment()));
        if (changed.contains(Settings.PROBLEM) || changed.stream().anyMatch(setting -> setting.isQuery(next))) {
            forget();
        } else if (!changed.isEmpty() && !(seedAgain && Settings.OF_SEED.containsAll(changed))) {
            ChangeStory.Outline.of(input.result()).ifPresent(ended -> {
                outline = ended;
                // A run that is pinned is drawn already.
                boolean pinned =
                        input.pins().stream().anyMatch(pin -> pin.experiment().equals(ended.experiment()));
                beforeChange =
                        !pinned && (isSmall(input.problem()) || Collections.disjoint(changed, Settings.OF_PROBLEM))
                                ? input.withEarlierRun(null)
                                : null;
            });
        }
    }

    private static boolean isSmall(Problem problem) {
        return (double) problem.size(0) * problem.size(1) <= MOST_NUMBERS;
    }

    /** Says what the last change did, unless a lesson tells that. */
    Optional<String> story(Result result) {
        return Optional.ofNullable(outline)
                .filter(before -> lessons.written().isEmpty()
                        && before.experiment().kind() == result.experiment().kind())
                .flatMap(before -> ChangeStory.of(before, result));
    }

    /** Returns the input with the earlier run, if that is worth seeing beside it. */
    FigureInput withEarlierRun(FigureInput input) {
        Result result = input.result();
        if (lessons.written().isPresent()) {
            boolean same = lessons.departures(result).isEmpty();
            ofLesson = same && result.run().stop() != null ? input : ofLesson;
            // Another equation's curves would say nothing about this one, and could dwarf them.
            return input.withEarlierRun(
                    same || lessons.departures(result).contains(Settings.PROBLEM) ? null : ofLesson);
        }
        Experiment earlier = beforeChange == null
                ? result.experiment()
                : beforeChange.result().experiment();
        return input.withEarlierRun(
                earlier.equals(result.experiment())
                                || earlier.kind() != result.experiment().kind()
                        ? null
                        : beforeChange);
    }
}
