package rankone.app.controller;

import java.util.List;
import rankone.app.model.ExplorerModel;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;

/** Changes what the user looks at: the page, the figure and the term. These changes are not steps of undo. */
final class PageTurner {
    private static final Change UNDRAWN =
            Change.of(ViewSettings.SWEEP, (double) ViewSettings.LAST).and(ViewSettings.DRAWN_S, List.of());

    private final ExplorerModel model;

    /** The term that was selected before the outcome was hidden. */
    private int termToReveal = ViewSettings.LAST;

    PageTurner(ExplorerModel model) {
        this.model = model;
    }

    void changeView(Change change) {
        View old = model.workspace().view();
        // A drawing, and a place among the sweeps, belong to one term.
        boolean moved = change.sets(ViewSettings.TERM) && model.plots().page().get() != Page.PRODUCT;
        View next = (moved ? old.with(UNDRAWN) : old).with(change);
        if (!next.equals(old)) {
            model.load(model.workspace().with(next));
        }
    }

    /** Turns to a page, with this figure in focus. The algorithm is shown from its start. */
    void turnTo(Page page, FigureKind kind) {
        Change atStart = page == Page.STEPS ? UNDRAWN.and(ViewSettings.SWEEP, 0.0) : UNDRAWN;
        Change fresh = page == model.plots().page().get() ? Change.NONE : atStart;
        model.plots().playing().set(model.plots().playing().get() && fresh.isEmpty());
        changeView(fresh.and(page.showing(kind.word())));
    }

    void focus(FigureKind kind) {
        Page open = model.plots().page().get();
        Result result = model.result().orElse(null);
        Page page = Pages.shows(open, result, kind) ? open : Pages.of(kind);
        turnTo(page, kind);
        // A figure that no page has for this problem is shown alone.
        if (!Pages.shows(page, result, kind)) {
            enlarge(true);
        }
    }

    /**
     * Goes back to before the first term, or else on to the term from which it went back. A page about one term stays
     * on it.
     */
    void rewind(boolean back) {
        model.plots().playing().set(false);
        if (back) {
            termToReveal = model.workspace().view().get(ViewSettings.TERM);
        }
        if (!Pages.isAboutOneTerm(model.plots().page().get())) {
            changeView(Change.of(ViewSettings.TERM, back ? 0 : termToReveal));
        }
    }

    void enlarge(boolean enlarged) {
        changeView(Change.of(ViewSettings.ENLARGED, enlarged));
    }
}
