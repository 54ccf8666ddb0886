package rankone.figure;

import java.util.function.BiFunction;
import rankone.experiment.view.ColourMap;
import rankone.experiment.view.ViewSettings;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;

/**
 * A kind of figure that can be asked for by name, with the code that draws it.
 *
 * @param word its name on the command line and in files
 * @param drawing throws {@link Unavailable} if there is nothing to show
 * @param guide how to read it, for someone who has not read the paper
 * @param showsOneTerm whether the first term is a better default for it than the last
 */
public record FigureKind(
        String word,
        String title,
        BiFunction<FigureInput, PlotBuilder, Figure> drawing,
        String guide,
        boolean showsOneTerm) {
    public FigureKind(String word, String title, BiFunction<FigureInput, PlotBuilder, Figure> drawing) {
        this(word, title, drawing, "", false);
    }

    public FigureKind ofOneTerm() {
        return new FigureKind(word, title, drawing, guide, true);
    }

    public FigureKind readAs(String text) {
        return new FigureKind(word, title, drawing, text, showsOneTerm);
    }

    /** Makes the figure, or one that says why there is nothing to show. It may take long, and can be cancelled. */
    public Figure build(FigureInput input) {
        try {
            ColourMap map = input.view().get(ViewSettings.COLOURS);
            boolean contours = input.view().get(ViewSettings.CONTOURS);
            Figure drawn = drawing.apply(input, new PlotBuilder(title));
            Figure figure = map == ColourMap.DIVERGING && !contours
                    ? drawn
                    : drawn.map((k, plot) -> plot.recoloured(scale -> scale.styled(map, contours)));
            FigureInput earlierRun = input.earlierRun();
            return earlierRun != null && EarlierRun.suits(figure)
                    ? EarlierRun.behind(figure, build(earlierRun.with(input.view())))
                    : figure;
        } catch (Unavailable e) {
            return Figure.of(Plot.empty(title, String.valueOf(e.getMessage())));
        }
    }

    @Override
    public String toString() {
        return word;
    }
}
