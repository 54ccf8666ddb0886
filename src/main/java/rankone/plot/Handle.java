package rankone.plot;

import java.util.Optional;
import java.util.function.Function;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;

/** What the pointer can do to a plot, besides zooming. */
public sealed interface Handle {
    /** A click picks something. */
    record Click(Function<Pointer, Optional<Change>> at) implements Handle {}

    /** A press may grab something; the function it returns then follows the pointer, from the press on. */
    record Drag(Function<Pointer, Optional<Function<Pointer, Change>>> grab) implements Handle {}

    /** A click selects the term under it, in a run of this length. */
    static Handle selectTerm(int length) {
        return new Click(pointer -> Optional.of(Change.of(ViewSettings.TERM, (int)
                Math.max(0, Math.min(length, Math.round(pointer.x()))))));
    }
}
