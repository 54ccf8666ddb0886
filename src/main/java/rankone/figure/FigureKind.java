package rankone.figure;

import java.util.Collections;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.view.ColourMap;
import rankone.experiment.view.View;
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
 * @param makesWholeRuns whether it is made from runs of its own, and so would show how this one ends
 * @param showsOneTime whether it shows the selected time, and so is animated in time
 * @param needs throws {@link Unavailable} if no run of this problem and method has anything to show
 */
public record FigureKind(
        String word,
        String title,
        BiFunction<FigureInput, PlotBuilder, Figure> drawing,
        String guide,
        boolean showsOneTerm,
        boolean makesWholeRuns,
        boolean showsOneTime,
        Consumer<FigureInput> needs) {
    public FigureKind(String word, String title, BiFunction<FigureInput, PlotBuilder, Figure> drawing) {
        this(word, title, drawing, "", false, false, false, input -> {});
    }

    public FigureKind ofOneTerm() {
        return new FigureKind(word, title, drawing, guide, true, makesWholeRuns, showsOneTime, needs);
    }

    public FigureKind ofWholeRuns() {
        return new FigureKind(word, title, drawing, guide, showsOneTerm, true, showsOneTime, needs);
    }

    public FigureKind ofOneTime() {
        return new FigureKind(word, title, drawing, guide, showsOneTerm, makesWholeRuns, true, needs);
    }

    public FigureKind readAs(String text) {
        return new FigureKind(word, title, drawing, text, showsOneTerm, makesWholeRuns, showsOneTime, needs);
    }

    /** Adds a check of what the figure needs. It must be quick, and must not depend on how far the run has come. */
    public FigureKind needing(Consumer<FigureInput> check) {
        return new FigureKind(
                word, title, drawing, guide, showsOneTerm, makesWholeRuns, showsOneTime, needs.andThen(check));
    }

    /** Whether this kind of run can have the figure at all. The window offers only those that it can. */
    public boolean isOffered(Result result) {
        try {
            needs.accept(FigureInput.of(result, View.DEFAULT));
            return true;
        } catch (Unavailable e) {
            return false;
        }
    }

    /** Makes the figure, or one that says why there is nothing to show. It may take long, and can be cancelled. */
    public Figure build(FigureInput input) {
        try {
            needs.accept(input);
            ColourMap map = input.view().get(ViewSettings.COLOURS);
            boolean contours = input.view().get(ViewSettings.CONTOURS);
            Figure drawn = drawing.apply(input, new PlotBuilder(title));
            Figure figure = map == ColourMap.DIVERGING && !contours
                    ? drawn
                    : drawn.map((k, plot) -> plot.recoloured(scale -> scale.styled(map, contours)));
            FigureInput earlierRun = input.earlierRun();
            return earlierRun != null && EarlierRun.suits(figure)
                    ? EarlierRun.behind(
                            figure,
                            build(earlierRun.with(input.view())),
                            Collections.disjoint(
                                    input.result()
                                            .experiment()
                                            .differences(earlierRun.result().experiment()),
                                    Settings.OF_PROBLEM))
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
