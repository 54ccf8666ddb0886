package rankone.app.controller;

import java.util.List;
import rankone.app.model.ExplorerModel;
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.algorithm.Steps;

/** Moves through the algorithm a solve at a time, and plays it. */
final class SweepPlayback {
    private final ExplorerModel model;
    private final PageTurner pages;
    private final Scheduler.Timer beat;

    SweepPlayback(ExplorerModel model, PageTurner pages) {
        this.model = model;
        this.pages = pages;
        beat = model.scheduler().timer(this::advance);
        model.plots().playing().addListener((property, old, playing) -> beat.stop());
    }

    private int order() {
        return model.result().map(result -> result.run().problem().order()).orElse(2);
    }

    private int term() {
        return Math.max(1, model.plots().term());
    }

    private List<Double> drawing() {
        return model.workspace().view().get(ViewSettings.DRAWN_S);
    }

    /** The number of solves of term n. For a drawn start they are known only once it has been played past the first. */
    private int solves(int n) {
        if (drawing().isEmpty() || n != term()) {
            return order() * model.result().orElseThrow().run().term(n).sweeps();
        }
        return model.plots()
                .steps()
                .get()
                .map(Steps::moment)
                .filter(moment -> moment.drawn() && moment.solves() > 1)
                .map(moment -> moment.recording().solves())
                .orElse(Integer.MAX_VALUE - 1);
    }

    /** The solves done so far; one more than there are, once the term is finished. */
    private int place() {
        double sweep = model.workspace().view().get(ViewSettings.SWEEP);
        return (int)
                Math.min(solves(term()) + 1, sweep == ViewSettings.LAST ? Long.MAX_VALUE : Math.round(sweep * order()));
    }

    private void go(int n, int place) {
        Change sweep = Change.of(ViewSettings.SWEEP, place > solves(n) ? ViewSettings.LAST : (double) place / order());
        pages.changeView(n == term() ? sweep : sweep.and(ViewSettings.TERM, n));
    }

    void bySolves(int by) {
        model.plots().playing().set(false);
        move(by);
    }

    void bySweeps(int by) {
        bySolves(by * order());
    }

    /** Moves by some solves. The move stops at the start and at the end of a term before it goes on to another term. */
    private void move(int by) {
        if (model.plots().length() == 0) {
            return;
        }
        int n = term();
        int place = place();
        int end = solves(n) + 1;
        if (by > 0 && place == end) {
            if (n < model.plots().length()) {
                go(n + 1, 0);
            }
        } else if (by < 0 && place == 0) {
            if (n > 1) {
                go(n - 1, solves(n - 1) + 1);
            }
        } else {
            go(
                    n,
                    by < 0 && place == end
                            ? Math.max(0, end - 1 + (by < -1 ? by : 0))
                            : (int) Math.max(0, Math.min(place < end - 1 ? end - 1 : end, (long) place + by)));
        }
    }

    /**
     * Moves by a term. Going forwards finishes the current term, or the next if that is finished. Going backwards
     * returns to the start of the current term, or of the one before.
     */
    void byTerm(boolean forwards) {
        model.plots().playing().set(false);
        if (model.plots().length() > 0) {
            int n = forwards
                    ? Math.min(model.plots().length(), term() + (place() > solves(term()) ? 1 : 0))
                    : Math.max(1, term() - (place() == 0 ? 1 : 0));
            go(n, forwards ? solves(n) + 1 : 0);
        }
    }

    void toggle() {
        model.plots()
                .playing()
                .set(!model.plots().playing().get() && model.plots().length() > 0);
        if (model.plots().playing().get()) {
            if (isAtTheEnd()) {
                go(drawing().isEmpty() ? 1 : term(), 0);
            }
            beat.start(0.5);
        }
    }

    private boolean isAtTheEnd() {
        return model.plots().length() == 0
                || (place() > solves(term())
                        && (term() == model.plots().length() || !drawing().isEmpty()));
    }

    /**
     * Makes one move of the playback. The first sweeps change the term most, so later ones are played faster. The
     * stride is odd, so that r and s take turns.
     */
    private void advance() {
        if (!isAtTheEnd()) {
            move(place() < 8 ? 1 : 1 + 2 * (place() / 10));
        }
        model.plots().playing().set(!isAtTheEnd());
        if (model.plots().playing().get()) {
            beat.start(place() > solves(term()) ? 1.4 : place() < 8 ? 0.7 : 0.3);
        }
    }
}
