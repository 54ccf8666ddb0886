package rankone.app.model;

import org.jspecify.annotations.Nullable;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;

/**
 * The earlier run that is drawn in grey behind the current one: that of the open lesson as it was written, or the one
 * before a drag.
 */
final class Baseline {
    private final LessonProgress lessons;
    private @Nullable FigureInput ofLesson;
    private @Nullable FigureInput beforeDrag;

    Baseline(LessonProgress lessons) {
        this.lessons = lessons;
    }

    /** Forgets the earlier runs that do not belong to a workspace that has been opened. */
    void open() {
        beforeDrag = null;
        if (ofLesson != null
                && (lessons.written().isEmpty()
                        || !lessons.departures(ofLesson.result()).isEmpty())) {
            ofLesson = null;
        }
    }

    /** Remembers the run as a drag starts. Drags that follow one another keep the run from before the first. */
    void hold(FigureInput input) {
        if (beforeDrag == null && input.run().stop() != null) {
            beforeDrag = input.withEarlierRun(null);
        }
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
        if (beforeDrag != null
                && !Settings.OF_SEED.containsAll(
                        result.experiment().differences(beforeDrag.result().experiment()))) {
            beforeDrag = null;
        }
        return input.withEarlierRun(
                beforeDrag == null || beforeDrag.result().experiment().equals(result.experiment()) ? null : beforeDrag);
    }
}
