package rankone.figure.terms;

import rankone.Numbers;
import rankone.analysis.Reference;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.figure.Heatmaps;
import rankone.figure.Unavailable;
import rankone.linalg.Matrix;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;

/** F, Uₙ, G and their difference. */
public final class SolutionFigures {
    private SolutionFigures() {}

    public static Figure rhs(FigureInput input) {
        Matrix f = input.result()
                .prepared()
                .built()
                .rhs()
                .orElseThrow(() -> new Unavailable("In three or more dimensions f is kept as a sum of products."));
        PlotBuilder plot = new PlotBuilder(
                "Right-hand side " + (input.result().experiment().isPde() ? "f" : "F"));
        return GaussianSource.offer(input, draw(input, plot, "F", f, ColourScale.of(isPicture(input), f)))
                .figure();
    }

    public static Figure approximation(FigureInput input) {
        return approximation(input, new PlotBuilder("Approximation U" + Numbers.subscript(input.term())));
    }

    public static Figure field(FigureInput input, PlotBuilder plot) {
        if (input.result().prepared().built().flow().isEmpty()) {
            throw new Unavailable(
                    "There is no field to draw. It needs the pde problem in two dimensions, with a field or a potential.");
        }
        plot.note("Arrows of a over U" + Numbers.subscript(input.term()) + ".");
        input.result().prepared().notes().stream()
                .filter(note -> note.setting().equals(Settings.STRENGTH))
                .forEach(note -> plot.note(note.text()));
        return approximation(input, plot);
    }

    private static Figure approximation(FigureInput input, PlotBuilder plot) {
        Matrix u = new Heatmaps(input).sum(input.run().approximation(input.term()));
        Reference reference = input.result().reference();
        ColourScale colours = ColourScale.of(isPicture(input), u);
        // On the scale of G the two can be compared, unless Uₙ has run away.
        if (reference != null && u.maxAbs() <= 1.5 * reference.solution().maxAbs()) {
            colours = isPicture(input)
                    ? ColourScale.of(true, reference.solution())
                    : ColourScale.of(false, reference.solution(), u);
        }
        return GaussianSource.offer(input, withFlow(input, draw(input, plot, "U", u, colours)))
                .figure();
    }

    public static Figure exact(FigureInput input) {
        Matrix g = input.reference().solution();
        return withFlow(
                        input,
                        draw(input, new PlotBuilder("Exact solution G"), "G", g, ColourScale.of(isPicture(input), g)))
                .figure();
    }

    public static Figure error(FigureInput input) {
        int n = input.term();
        Matrix error = input.reference().solution().plus(-1, input.result().approximation(n));
        PlotBuilder plot = new PlotBuilder("Error G − U" + Numbers.subscript(n))
                .note("Relative size " + Numbers.typeset(input.analysis().at(n).error(), 2) + ".");
        return draw(input, plot, "error", error, ColourScale.of(false, error)).figure();
    }

    private static boolean isPicture(FigureInput input) {
        return input.isPicture(Settings.RHS);
    }

    private static PlotBuilder draw(
            FigureInput input, PlotBuilder plot, String name, Matrix values, ColourScale colours) {
        Heatmaps maps = new Heatmaps(input);
        return maps.draw(plot, maps.layer(name, values, colours), 1);
    }

    private static PlotBuilder withFlow(FigureInput input, PlotBuilder plot) {
        input.result().prepared().built().flow().ifPresent(flow -> plot.add(new Layer.Arrows(flow)));
        return plot;
    }
}
