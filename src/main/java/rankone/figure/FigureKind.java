package rankone.figure;

import java.util.function.BiFunction;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;

/**
 * A figure that can be asked for.
 *
 * @param word its name on the command line and in files
 * @param drawing throws {@link Unavailable} if there is nothing to show
 * @param showsOneTerm whether the first term is a better default for it than the last
 */
public record FigureKind(
        String word, String title, BiFunction<FigureInput, PlotBuilder, Figure> drawing, boolean showsOneTerm) {
    public FigureKind(String word, String title, BiFunction<FigureInput, PlotBuilder, Figure> drawing) {
        this(word, title, drawing, false);
    }

    public FigureKind ofOneTerm() {
        return new FigureKind(word, title, drawing, true);
    }

    /** The figure, or one that says why there is nothing to show. It may take long, and can be cancelled. */
    public Figure build(FigureInput input) {
        try {
            return drawing.apply(input, new PlotBuilder(title));
        } catch (Unavailable e) {
            return Figure.of(Plot.empty(title, String.valueOf(e.getMessage())));
        }
    }

    @Override
    public String toString() {
        return word;
    }
}
