package rankone.plot;

import java.util.Optional;
import java.util.function.Function;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;

/** The meaning of a click or a drag on a plot, as a change of settings. */
public sealed interface Handle {
    /** A click, which may give a change. */
    record Click(Function<Pointer, Optional<Change>> at) implements Handle {}

    /**
     * A drag. If the press is on something that can be dragged, {@code grab} returns a function that gives a change for
     * each later place of the pointer.
     */
    record Drag(Function<Pointer, Optional<Function<Pointer, Change>>> grab) implements Handle {}

    /** A click selects the term under it, in a run of this length. */
    static Handle selectTerm(int length) {
        return new Click(pointer -> Optional.of(Change.of(ViewSettings.TERM, (int)
                Math.max(0, Math.min(length, Math.round(pointer.x()))))));
    }
}
