package rankone.app.controller;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import rankone.app.model.ExplorerModel;
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;
import rankone.figure.catalogue.Slides;
import rankone.figure.seeds.SweepTraceFigure;

/** Moves through the terms, the sweeps and the plots. */
final class TermPlayback {
    private static final double WHOLE_RUN_SECONDS = 10;

    private final ExplorerModel model;
    private final PageTurner pages;
    private final Supplier<List<FigureKind>> onScreen;
    private final Scheduler.Timer beat;

    /** {@code onScreen} gives the figures that the window has found room for. */
    TermPlayback(ExplorerModel model, PageTurner pages, Supplier<List<FigureKind>> onScreen) {
        this.onScreen = onScreen;
        this.model = model;
        this.pages = pages;
        beat = model.scheduler().timer(this::advance);
        model.plots().playing().addListener((property, old, playing) -> beat.stop());
    }

    private void advance() {
        select(model.plots().term() + Math.max(1, model.plots().length() / 250));
        model.plots().playing().set(model.plots().term() < model.plots().length());
        awaitBeat();
    }

    private void awaitBeat() {
        if (model.plots().playing().get()) {
            beat.start(Math.max(
                    0.04, Math.min(0.6, WHOLE_RUN_SECONDS / model.plots().length())));
        }
    }

    private void select(int n) {
        pages.changeView(Change.of(ViewSettings.TERM, model.plots().selecting(n)));
    }

    void move(int by) {
        model.plots().playing().set(false);
        select(model.plots().term() + by);
    }

    void toggle() {
        model.plots().playing().set(!model.plots().playing().get());
        if (model.plots().playing().get()) {
            select(
                    model.plots().term() == model.plots().length()
                            ? 0
                            : model.plots().term());
            awaitBeat();
        }
    }

    /**
     * Holds the run after one more term. After a run has ended, stepping starts from the selected term, or from the
     * beginning if that is the last.
     */
    void stepTerm() {
        model.runner()
                .stepTerm(
                        model.plots().term() < model.plots().length()
                                ? model.plots().term() + 1
                                : 1);
        follow();
    }

    void stepSweep() {
        model.runner()
                .stepSweep(
                        model.plots().term() < model.plots().length()
                                ? Math.max(1, model.plots().term())
                                : 1);
        follow();
        if (model.plots().page().get() != Page.MODES) {
            pages.focus(SweepTraceFigure.SWEEP_TRACE);
        }
    }

    private void follow() {
        pages.changeView(Change.of(ViewSettings.TERM, ViewSettings.LAST));
    }

    /** Brings the next plot into focus, going on through the pages. A presentation passes over those that are on the slide already. */
    void turn(int by) {
        Result result = model.result().orElse(null);
        Page open = model.plots().page().get();
        boolean presenting = model.presentation().on().get();
        List<FigureKind> figures = presenting
                ? Slides.of(model.plots().figures()).stream()
                        .flatMap(List::stream)
                        .toList()
                : model.plots().figures();
        for (int next = figures.indexOf(model.plots().figure()) + by; next >= 0 && next < figures.size(); next += by) {
            if (!presenting || !onScreen.get().contains(figures.get(next))) {
                pages.turnTo(open, figures.get(next));
                return;
            }
        }
        List<Page> offered = Arrays.stream(Page.values())
                .filter(page -> page == open || model.plots().offers(page))
                .toList();
        Page page = offered.get(Math.floorMod(offered.indexOf(open) + by, offered.size()));
        pages.turnTo(
                page,
                Pages.figures(page, result)
                        .get(by < 0 ? Pages.figures(page, result).size() - 1 : 0));
    }
}
