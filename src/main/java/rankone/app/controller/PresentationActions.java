package rankone.app.controller;

import rankone.app.model.ExplorerModel;
import rankone.app.model.Presentation;
import rankone.app.state.Notice;
import rankone.app.state.Slide;

/** Starts and ends a presentation, and hides and reveals the outcome in it. */
final class PresentationActions {
    private final ExplorerModel model;
    private final PageTurner pages;
    private boolean hadSettings;

    PresentationActions(ExplorerModel model, PageTurner pages) {
        this.model = model;
        this.pages = pages;
        model.presentation().on().addListener((property, old, presenting) -> {
            boolean had = hadSettings;
            hadSettings = model.settingsShown().get();
            model.settingsShown().set(!presenting && had);
        });
    }

    void toggle() {
        boolean hidden = model.presentation().hidden().get();
        model.presentation().on().set(!model.presentation().on().get());
        // A try that was made at the desk is the slide on which the presentation starts.
        model.presentation()
                .slide()
                .set(new Slide(model.lessons().standing().get().attempt().orElse(-1), false, 0));
        model.tell(
                model.presentation().on().get()
                        ? Notice.done("Page Down goes on, ↑ and ↓ change the plots, and Esc leaves.")
                        : null);
        followHiding(hidden);
    }

    /** Switches between hiding each outcome until it is revealed, and showing all at once. */
    void toggleHiding() {
        Presentation presentation = model.presentation();
        boolean hidden = presentation.hidden().get();
        presentation.revealed().set(false);
        presentation.hidesOutcomes().set(!presentation.hidesOutcomes().get());
        followHiding(hidden);
    }

    void reveal() {
        model.presentation().revealed().set(true);
        followHiding(true);
    }

    void hideAgain() {
        model.presentation().revealed().set(false);
        followHiding(false);
    }

    /** Goes back before the first term when the outcome has been hidden, and on to the end when it is shown again. */
    private void followHiding(boolean wasHidden) {
        if (wasHidden != model.presentation().hidden().get()) {
            pages.rewind(!wasHidden);
        }
    }
}
