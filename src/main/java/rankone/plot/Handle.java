package rankone.plot;

import java.util.Optional;
import java.util.function.Function;

/** What the pointer can do to a plot, besides zooming. */
public sealed interface Handle {
    /** A click picks something. */
    record Click(Function<Pointer, Optional<Pick>> at) implements Handle {}

    /** A press may grab something; the function it returns then follows the pointer, from the press on. */
    record Drag(Function<Pointer, Optional<Function<Pointer, Pick>>> grab) implements Handle {}

    /** A click selects the term under it, in a run of this length. */
    static Handle selectTerm(int length) {
        return new Click(pointer ->
                Optional.of(Pick.term((int) Math.max(0, Math.min(length, Math.round(pointer.x()))))));
    }
}
