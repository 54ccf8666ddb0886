package rankone.figure;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.analysis.Analysis;
import rankone.analysis.Comparison;
import rankone.experiment.Result;
import rankone.experiment.view.ViewSettings;
import rankone.greedy.Term;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** Draws a quantity against the number of terms, for the current run and the pinned ones. */
public final class TermCurves {
    private static final int MOST_SPOTS = 200;

    private TermCurves() {}

    /**
     * Adds a curve for each run that has the quantity, marks the selected term, and lets a click select another.
     *
     * @param label the legend's entry when nothing is pinned
     * @param first the first n
     * @param quantity null for a run that lacks it
     */
    public static PlotBuilder add(
            FigureInput input,
            PlotBuilder plot,
            String name,
            String label,
            int first,
            Function<Result, @Nullable IntToDoubleFunction> quantity) {
        frame(input, plot, first);
        List<Result> results = input.results();
        List<String> labels = input.labels();
        for (int k = 0; k < results.size(); k++) {
            IntToDoubleFunction value = quantity.apply(results.get(k));
            if (value != null) {
                boolean alone = results.size() == 1;
                plot.series(
                        alone ? name : name + " (" + labels.get(k) + ")",
                        Style.series(alone ? label : labels.get(k), k),
                        IntStream.rangeClosed(first, results.get(k).run().length()),
                        value);
            }
        }
        return plot;
    }

    /** Sets up the axis of n, with the selected term marked. */
    public static PlotBuilder frame(FigureInput input, PlotBuilder plot, int first) {
        if (input.view().get(ViewSettings.TERM) != ViewSettings.LAST) {
            plot.add(new Layer.Rule("", Style.CURSOR, true, input.term()));
        }
        for (int n = 1; n <= Math.min(MOST_SPOTS, input.run().length()); n++) {
            plot.add(Spot.column(input.namesOfTerm(n), n - 0.5, n + 0.5));
        }
        return plot.x("term n", Axis.Scale.INDEX)
                .add(new Layer.XHeader("n"))
                .include(first, Double.NaN)
                .include(input.run().length(), Double.NaN)
                .handle(Handle.selectTerm(input.run().length()));
    }

    /** Marks the terms of the current run that did not settle. */
    public static PlotBuilder markUnsettled(FigureInput input, PlotBuilder plot, IntToDoubleFunction value) {
        return plot.series(
                "unsettled",
                Style.marks("did not settle", ColourRole.ALERT, Style.Marker.CROSS),
                input.run().terms().stream().filter(term -> !term.settled()).mapToInt(Term::n),
                value);
    }

    /** Marks the exact zeros. They are drawn at the foot of a log axis, where they would look like small values. */
    public static PlotBuilder markZeros(FigureInput input, PlotBuilder plot, IntToDoubleFunction value) {
        return plot.series(
                "",
                Style.marks("exactly 0", ColourRole.TEXT, Style.Marker.RING),
                IntStream.rangeClosed(0, input.run().length()).filter(n -> value.applyAsDouble(n) == 0),
                value);
    }

    /** Adapts a quantity that needs the exact solution, so that runs without one are left out. */
    public static Function<Result, @Nullable IntToDoubleFunction> ofComparison(ToDoubleFunction<Comparison> quantity) {
        return result -> {
            Analysis analysis = result.analysis();
            return analysis == null ? null : n -> quantity.applyAsDouble(analysis.at(n));
        };
    }
}
