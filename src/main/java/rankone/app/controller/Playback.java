package rankone.app.controller;

import java.util.Arrays;
import java.util.List;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Page;
import rankone.app.model.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.seeds.SweepTraceFigure;

/** Moves through the terms, the sweeps and the plots. */
final class Playback {
    private static final double WHOLE_RUN_SECONDS = 10;

    private final ExplorerModel model;
    private final Editor editor;
    private final Scheduler.Timer beat;

    Playback(ExplorerModel model, Editor editor) {
        this.model = model;
        this.editor = editor;
        beat = model.scheduler().timer(this::advance);
        model.playing().addListener((property, old, playing) -> beat.stop());
    }

    private void advance() {
        select(model.term() + Math.max(1, model.length() / 250));
        model.playing().set(model.term() < model.length());
        awaitBeat();
    }

    private void awaitBeat() {
        if (model.playing().get()) {
            beat.start(Math.max(0.04, Math.min(0.6, WHOLE_RUN_SECONDS / model.length())));
        }
    }

    private void select(int n) {
        editor.look(Change.of(ViewSettings.TERM, n >= model.length() ? ViewSettings.LAST : Math.max(0, n)));
    }

    void move(int by) {
        model.playing().set(false);
        select(model.term() + by);
    }

    void toggle() {
        model.playing().set(!model.playing().get());
        if (model.playing().get()) {
            select(model.term() == model.length() ? 0 : model.term());
            awaitBeat();
        }
    }

    /** After a run has ended, stepping starts from the selected term, or from the beginning if that is the last. */
    void stepTerm() {
        model.runner().stepTerm(model.term() < model.length() ? model.term() + 1 : 1);
        follow();
    }

    void stepSweep() {
        model.runner().stepSweep(model.term() < model.length() ? Math.max(1, model.term()) : 1);
        follow();
        if (model.navigation().page().get() != Page.MODES) {
            editor.focus(SweepTraceFigure.SWEEP_TRACE);
        }
    }

    private void follow() {
        editor.look(Change.of(ViewSettings.TERM, ViewSettings.LAST));
    }

    /** Brings the next plot into focus, going on through the pages. */
    void turn(int by) {
        List<FigureKind> all = Arrays.stream(Page.values())
                .flatMap(page -> page.figures(model.result().orElse(null)).stream())
                .distinct()
                .toList();
        editor.focus(all.get(Math.floorMod(all.indexOf(model.figure()) + by, all.size())));
    }
}
