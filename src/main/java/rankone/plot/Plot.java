package rankone.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Change;

/**
 * One pair of axes and what is drawn on them.
 *
 * @param note a line under the title; for a plot with no layers, why it has none
 * @param aspect the width of the plotting area over its height; NaN if it is free
 * @param handle what the pointer can do to it
 * @param coaching the sentences of the note that tell the user of the window what to do
 */
public record Plot(
        String title,
        String note,
        Axis x,
        Axis y,
        List<Layer> layers,
        double aspect,
        @Nullable Handle handle,
        List<String> coaching) {
    public Plot(String title, String note, Axis x, Axis y, List<Layer> layers, double aspect, @Nullable Handle handle) {
        this(title, note, x, y, layers, aspect, handle, List.of());
    }

    public static Plot empty(String title, String reason) {
        return new Plot(title, reason, Axis.HIDDEN, Axis.HIDDEN, List.of(), Double.NaN, null);
    }

    public boolean isEmpty() {
        return layers.isEmpty();
    }

    public Plot withAxes(Axis newX, Axis newY) {
        return new Plot(title, note, newX, newY, layers, aspect, handle, coaching);
    }

    public Plot withLayers(List<Layer> others) {
        return new Plot(title, note, x, y, others, aspect, handle, coaching);
    }

    /** The layers of one kind. */
    public <L extends Layer> List<L> layers(Class<L> kind) {
        return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The legend, without repeats. */
    public List<Style> legend() {
        List<Layer.Key> keys = layers(Layer.Key.class);
        if (!keys.isEmpty()) {
            return keys.get(keys.size() - 1).entries();
        }
        return layers.stream()
                .flatMap(layer -> layer.styles().stream())
                .filter(style -> !style.label().isEmpty())
                .distinct()
                .toList();
    }

    /** Whether grid lines are drawn. Behind a heatmap they would only show through its edges. */
    public boolean hasGrid() {
        return colours().isEmpty() && layers(Layer.Regions.class).isEmpty();
    }

    /** Whether the grid has vertical lines. A plot of bars needs none. */
    public boolean hasUprightGrid() {
        return hasGrid() && layers(Layer.Bars.class).isEmpty();
    }

    /** The colours that need a colour bar. */
    public Optional<ColourScale> colours() {
        return layers.stream().flatMap(layer -> layer.colourBar().stream()).findFirst();
    }

    public Plot withText(String newTitle, String newNote) {
        return new Plot(newTitle, newNote, x, y, layers, aspect, handle, coaching);
    }

    /**
     * Returns this plot as it should be on paper. Nobody can do there what its note suggests, or click on a mode to see
     * how large it is.
     */
    public Plot forPrint() {
        String facts = coaching.stream().reduce(note, (rest, sentence) -> rest.replace(sentence, ""));
        List<Layer> printed = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer instanceof Gallery modes && !modes.hasSigns()) {
                printed.add(modes.withAmplitudes());
                facts += " Under each is its amplitude, the largest absolute value"
                        + (modes.shared() ? "." : ", which is 1 on the colour bar.");
            } else {
                printed.add(layer);
            }
        }
        return withLayers(List.copyOf(printed))
                .withText(title, facts.replaceAll(" +", " ").strip());
    }

    /** Returns this plot with one more layer, unless it is empty and shows only a reason. */
    public Plot with(Layer layer) {
        return isEmpty()
                ? this
                : withLayers(Stream.concat(layers.stream(), Stream.of(layer)).toList());
    }

    public Plot recoloured(UnaryOperator<ColourScale> change) {
        return withLayers(layers.stream().map(layer -> layer.recoloured(change)).toList());
    }

    /** What a press at this place takes hold of, as the change that each later place of the pointer means. */
    public Optional<Function<Pointer, Change>> grab(Pointer press) {
        return handle instanceof Handle.Drag drag ? drag.grab().apply(press) : Optional.empty();
    }
}
