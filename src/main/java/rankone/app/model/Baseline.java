package rankone.app.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.figure.FigureInput;
import rankone.lesson.Lessons;

/**
 * The earlier run that is drawn in grey behind the current one: that of the open lesson as it was written, or the one
 * before a drag.
 */
public final class Baseline {
    private @Nullable Workspace lesson;
    private @Nullable FigureInput ofLesson;
    private @Nullable FigureInput beforeDrag;

    /**
     * Takes note of a workspace that has been opened. A built-in lesson may have been saved with other settings, so it
     * is looked up.
     */
    void open(Workspace workspace) {
        Lesson opened = workspace.lesson();
        beforeDrag = null;
        if (lesson == null || !Objects.equals(lesson.lesson(), opened)) {
            lesson = opened == null ? null : asWritten(workspace, opened);
            ofLesson = null;
        }
    }

    private static Workspace asWritten(Workspace workspace, Lesson opened) {
        return Lessons.place(opened) < 0
                ? workspace
                : Lessons.open(opened.name()).withLesson(opened);
    }

    /** The open lesson as it was written. */
    public Optional<Workspace> lesson() {
        return Optional.ofNullable(lesson);
    }

    /** The settings in which a run has left the lesson. A size that comes from the data is no difference. */
    public List<Setting<?>> departures(Result result) {
        return lesson().map(start -> result.experiment().differences(start.experiment()).stream()
                        .filter(setting -> !setting.equals(Settings.SIZE)
                                || !result.prepared().built().isSizedByData())
                        .toList())
                .orElse(List.of());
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
        if (lesson != null) {
            boolean same = departures(result).isEmpty();
            ofLesson = same && result.run().stop() != null ? input : ofLesson;
            // Another equation's curves would say nothing about this one, and could dwarf them.
            return input.withEarlierRun(same || departures(result).contains(Settings.PROBLEM) ? null : ofLesson);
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
