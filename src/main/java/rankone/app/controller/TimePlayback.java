package rankone.app.controller;

import java.util.Arrays;
import rankone.app.model.ExplorerModel;
import rankone.app.task.Scheduler;
import rankone.figure.TimeSteps;

/** Plays the time of a profile, from the selected time to the last. */
final class TimePlayback {
    private static final double WHOLE_SECONDS = 5;

    private final ExplorerModel model;
    private final PageTurner pages;
    private final Scheduler.Timer beat;

    TimePlayback(ExplorerModel model, PageTurner pages) {
        this.model = model;
        this.pages = pages;
        beat = model.scheduler().timer(this::advance);
        model.plots().playingTime().addListener((property, old, playing) -> beat.stop());
    }

    /** Pauses, or else plays. From the last time it goes back to the start. */
    void toggle() {
        model.plots().playingTime().set(!model.plots().playingTime().get());
        model.plots()
                .times()
                .filter(times -> model.plots().playingTime().get())
                .ifPresent(times -> show(times, selected(times) % times.count()));
    }

    private void advance() {
        // The user may have turned to a page or a problem that has no time.
        model.plots()
                .times()
                .ifPresentOrElse(
                        times -> show(
                                times,
                                Arrays.stream(times.frames())
                                        .filter(step -> step > selected(times))
                                        .findFirst()
                                        .orElse(times.count())),
                        () -> model.plots().playingTime().set(false));
    }

    private int selected(TimeSteps times) {
        return times.selected(model.workspace().view());
    }

    private void show(TimeSteps times, int step) {
        pages.changeView(times.selecting(step));
        model.plots().playingTime().set(step < times.count());
        if (step < times.count()) {
            beat.start(Math.min(0.6, WHOLE_SECONDS / times.frames().length));
        }
    }
}
