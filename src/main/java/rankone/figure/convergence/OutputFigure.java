package rankone.figure.convergence;

import java.util.List;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.Output;
import rankone.experiment.Result;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TermCurves;
import rankone.figure.Unavailable;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;

/** The figure of the numbers that a problem is solved for, term by term, beside their exact values. */
public final class OutputFigure {
    public static final FigureKind OUTPUTS = new FigureKind(
                    "outputs", "The numbers that are wanted, term by term", OutputFigure::of)
            .needing(OutputFigure::requireOutputs)
            .readAs(
                    "Each curve is a number that is taken from the first n terms, such as the stress. The dashed line of its colour is the exact value. A curve that levels off away from its line is a failure that the run itself cannot see.");

    private OutputFigure() {}

    private static void requireOutputs(FigureInput input) {
        if (!input.result().prepared().built().hasOutputs()) {
            throw new Unavailable(
                    "This problem is solved for G itself. The blocks, the dumbbell and the chain are solved for a few numbers, which this plot follows.");
        }
    }

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Result result = input.result();
        List<Output> now = result.outputs(input.term());

        input.requireTerms();
        TermCurves.frame(input, plot, 1);
        List<Result> results = input.results();
        int series = 0;
        for (int r = 0; r < results.size(); r++) {
            Result each = results.get(r);
            String suffix = results.size() == 1 ? "" : " (" + input.labels().get(r) + ")";
            List<List<Output>> all = IntStream.rangeClosed(1, each.run().length())
                    .mapToObj(each::outputs)
                    .toList();
            for (int k = 0; !all.isEmpty() && k < all.get(0).size(); k++) {
                int which = k;
                Output last = all.get(all.size() - 1).get(k);
                plot.series(
                        last.name() + suffix,
                        Style.series(last.label() + suffix, series),
                        IntStream.rangeClosed(1, all.size()),
                        n -> all.get(n - 1).get(which).value());
                if (Double.isFinite(last.exact())) {
                    plot.include(Double.NaN, last.exact())
                            .add(new Layer.Rule(
                                    "exact " + last.name() + suffix,
                                    Style.line("", ColourRole.series(series), Style.Line.DASHED),
                                    false,
                                    last.exact()));
                }
                series++;
            }
        }
        now.stream()
                .filter(output -> Double.isFinite(output.value()))
                .forEach(output -> plot.note(output.label() + " = " + Numbers.typeset(output.value(), 4)
                        + (Double.isFinite(output.exact())
                                ? " (exact: " + Numbers.typeset(output.exact(), 4) + ")."
                                : ".")));
        if (Double.isFinite(now.get(0).exact())) {
            plot.key(Style.line("exact", ColourRole.TEXT, Style.Line.DASHED));
        }
        return plot.include(Double.NaN, 0)
                .y(now.size() == 1 ? now.get(0).label() : "value", Axis.Scale.LINEAR)
                .figure();
    }
}
