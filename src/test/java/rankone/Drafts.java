package rankone;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.plot.Figure;

/** Draws figures for the tests that ask only what is shown, and not how finely. FiguresTest draws each to its end. */
public final class Drafts {
    private Drafts() {}

    /** Returns what a user sees first: the first draft with data of a figure that takes long, or else the figure. */
    public static Figure first(FigureKind kind, FigureInput input) {
        List<Figure> drafts = new ArrayList<>();
        try {
            return kind.build(input.withDrafts(draft -> {
                if (!draft.isEmpty()) {
                    drafts.add(draft);
                    throw new CancellationException();
                }
            }));
        } catch (CancellationException e) {
            return drafts.get(0);
        }
    }
}
