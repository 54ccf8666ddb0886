package rankone.app.controller;

import java.util.List;
import java.util.stream.Stream;
import rankone.app.model.ExplorerModel;
import rankone.app.task.Scheduler;
import rankone.experiment.view.Page;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.catalogue.Pages;

/** Decides when a survey or a study starts. */
final class BatchStarter {
    private final ExplorerModel model;
    private boolean wanted;

    BatchStarter(ExplorerModel model) {
        this.model = model;
        // A survey or study starts after a pause, so that it is not begun again for each move of a slider.
        Scheduler.Timer quiet = model.scheduler().timer(this::fillOpenPage);
        Stream.of(model.runner().result(), model.plots().page())
                .forEach(property -> property.addListener((source, old, value) -> {
                    quiet.stop();
                    if (List.of(Page.SURVEY, Page.STUDY)
                            .contains(model.plots().page().get())) {
                        quiet.start(0.15);
                    }
                }));
        model.runner().upToDate().addListener((property, old, current) -> startIfWanted());
    }

    /** Asks for the survey or study that a workspace shows, after it has been opened. */
    void want() {
        wanted = true;
        startIfWanted();
    }

    /** Takes that request back, if it still waits. */
    void forget() {
        wanted = false;
    }

    /**
     * Starts the survey or study of a workspace that was opened, once the first result has settled the experiment's
     * size and data.
     */
    private void startIfWanted() {
        if (wanted && model.runner().upToDate().get()) {
            wanted = false;
            start(model.plots().figure());
        }
    }

    private void fillOpenPage() {
        FigureKind kind = Pages.figures(model.plots().page().get(), null).get(0);
        // The study that a page starts by itself varies d.
        if (model.runner().upToDate().get()
                && (model.experiment().family().isScalable() || !kind.equals(StudyFigure.STUDY))
                && model.batches()
                        .isQuickToFill(
                                kind,
                                model.result().orElseThrow(),
                                model.workspace().view())) {
            start(kind);
        }
    }

    void start(FigureKind kind) {
        if (kind.equals(SurveyFigure.SURVEY)) {
            model.batches().runSurvey(model.workspace());
        } else if (kind.equals(StudyFigure.STUDY)) {
            model.batches().runStudy(model.workspace());
        }
    }
}
