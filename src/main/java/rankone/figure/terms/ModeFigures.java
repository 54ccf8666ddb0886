package rankone.figure.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Handle;
import rankone.plot.Ink;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;
import rankone.problem.Problem;
import rankone.problem.Product;

/** The figures of single terms. */
public final class ModeFigures {
    public static final FigureKind MODE = new FigureKind("mode", "Mode", ModeFigures::mode).ofOneTerm();
    public static final FigureKind MODES = new FigureKind("modes", "Modes", ModeFigures::gallery).ofOneTerm();
    public static final FigureKind OVERLAPS =
            new FigureKind("overlaps", "Angles between the terms", ModeFigures::overlaps);
    public static final FigureKind FACTORS = new FigureKind("factors", "Factors", ModeFigures::factors).ofOneTerm();

    private static final int PAGE = 24;
    private static final int THUMBNAIL = 128;
    private static final int MOST_OVERLAPS = 100;

    private ModeFigures() {}

    private static int selected(FigureInput input) {
        input.requireTerms();
        return Math.max(1, input.term());
    }

    private static Figure mode(FigureInput input, PlotBuilder plot) {
        Run run = input.run();
        int pending = input.result().pendingSweeps();
        int n = pending > 0 ? run.length() + 1 : selected(input);
        String r = "r" + Numbers.subscript(n);
        String s = "s" + Numbers.subscript(n);
        boolean plane = input.problem().order() == 2;
        plot.title("Term " + n + (plane ? ": " + r + "⊗" + s : ""));
        Product product;
        if (pending > 0) {
            product = run.replay()
                    .step(run.residualAfter(n - 1), n, pending, Observer.NONE)
                    .product();
            plot.note("The iterate after " + Numbers.count(pending, "sweep") + ".");
        } else {
            product = run.term(n).product();
            plot.note(describe(input, run.term(n)));
        }
        Heatmaps maps = new Heatmaps(input);
        Product flat = maps.flatten(product);
        Matrix values = maps.sum(List.of(product));
        Layer.Heatmap map = maps.layer(
                "term",
                values,
                isShared(input) && pending == 0 ? sharedScale(input, maps) : ColourScale.of(false, values));
        return maps.draw(plot, map, Layer.Profile.MAP_SHARE)
                .add(new Layer.Profile("r", plane ? r : "", map, 0, flat.r()))
                .add(new Layer.Profile("s", plane ? s : "", map, 1, flat.s()))
                .figure();
    }

    private static String describe(FigureInput input, Term term) {
        Analysis analysis = input.result().analysis();
        int triplet = analysis == null ? 0 : analysis.at(term.n()).triplet();
        return "Norm " + Numbers.typeset(term.norm(), 3) + (term.settled() ? ", settled in " : ", did not settle in ")
                + Numbers.count(term.sweeps(), "sweep") + "."
                + (triplet > 0 ? " It is triplet " + triplet + " of G." : "");
    }

    private static boolean isShared(FigureInput input) {
        return input.view().get(ViewSettings.SHARED_SCALE);
    }

    private static ColourScale sharedScale(FigureInput input, Heatmaps maps) {
        double limit = input.run().terms().stream()
                .map(term -> maps.flatten(term.product()))
                .mapToDouble(flat -> Math.abs(flat.amplitude()) * Vectors.maxAbs(flat.r()) * Vectors.maxAbs(flat.s()))
                .max()
                .orElse(0);
        return ColourScale.diverging(-limit, limit);
    }

    private static Figure gallery(FigureInput input, PlotBuilder plot) {
        int selected = selected(input);
        Run run = input.run();
        // A last page of a few terms would look like a short run, so it reaches back.
        int last = Math.min(run.length(), ((selected - 1) / PAGE + 1) * PAGE);
        int first = Math.max(1, last - PAGE + 1);
        Heatmaps maps = new Heatmaps(input);
        ColourScale shared = isShared(input) ? sharedScale(input, maps) : null;
        List<Layer.Gallery.Tile> tiles = new ArrayList<>();
        for (Term term : run.terms().subList(first - 1, last)) {
            Product flat = maps.flatten(term.product());
            double[] r = thin(flat.r());
            double[] s = thin(flat.s());
            Matrix values = Product.sum(List.of(Product.of(flat.amplitude(), r, s)), r.length, s.length);
            tiles.add(new Layer.Gallery.Tile(
                    term.n(),
                    term.settled(),
                    flat,
                    maps.layer("", values, shared != null ? shared : ColourScale.of(false, values))));
        }
        Layer.Gallery gallery = new Layer.Gallery(tiles, selected, shared != null);
        return plot.note(
                        tiles.size() < run.length()
                                ? "Terms " + first + " to " + last + " of " + run.length() + "."
                                : "")
                .note(shared != null ? "" : "Each has its own colour scale.")
                .note(tiles.stream().allMatch(Layer.Gallery.Tile::settled) ? "" : "× did not settle.")
                .add(gallery)
                .handle(new Handle.Click(
                        pointer -> pointer.tile(gallery).map(tile -> Change.of(ViewSettings.TERM, tile.n()))))
                .figure();
    }

    /** Keeps the largest entry of each stretch, so that a spike is not lost. */
    private static double[] thin(double[] factor) {
        double[] thinned = new double[Math.min(THUMBNAIL, factor.length)];
        for (int i = 0; i < factor.length; i++) {
            int k = i * thinned.length / factor.length;
            thinned[k] = Math.abs(factor[i]) > Math.abs(thinned[k]) ? factor[i] : thinned[k];
        }
        return thinned;
    }

    private static Figure overlaps(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Problem problem = input.problem();
        List<Product> terms = input.run().terms().stream()
                .limit(MOST_OVERLAPS)
                .map(term -> term.product().withAmplitude(1))
                .toList();
        double[] norms = terms.stream().mapToDouble(problem::norm).toArray();
        Matrix cosines = Matrix.of(terms.size(), terms.size(), (i, j) -> {
                    Cancellation.check();
                    return problem.inner(terms.get(i), terms.get(j)) / norms[i] / norms[j];
                })
                .symmetricPart();
        double largest = cosines.plus(-1, Matrix.identity(terms.size())).maxAbs();
        plot.note(
                terms.size() == 1
                        ? "There is only one term."
                        : "Cosines; the largest off the diagonal is " + Numbers.typeset(largest, 2) + ".");
        plot.note(terms.size() < input.run().length() ? "The first " + terms.size() + " terms." : "");
        Layer.Heatmap map = new Layer.Heatmap("cosine", cosines, false, ColourScale.diverging(-1, 1));
        return Heatmaps.matrix(plot, map, "term m", "term n", 1)
                .handle(Handle.selectTerm(terms.size()))
                .figure();
    }

    private static Figure factors(FigureInput input, PlotBuilder plot) {
        int n = selected(input);
        double[][] factors = input.run().term(n).product().factors();
        boolean field = input.notation().isField();
        plot.title("Factors of term " + n)
                .note(
                        (factors.length > Ink.SERIES.size()
                                ? "One curve for each of the " + factors.length + " directions, of norm 1."
                                : "Each has norm 1."))
                .x(field ? "x" : "index", field ? Axis.Scale.LINEAR : Axis.Scale.INDEX)
                .y("value", Axis.Scale.LINEAR)
                .include(Double.NaN, 0);
        for (int k = 0; k < factors.length; k++) {
            double[] factor = factors[k];
            String label = factors.length == 2 ? "rs".substring(k, k + 1) : "x" + Numbers.subscript(k + 1);
            Style style = factors.length > Ink.SERIES.size()
                    ? Style.line("", Ink.series(k), Style.Line.THIN)
                    : Style.line(label, Ink.series(k), k % 2 == 0 ? Style.Line.SOLID : Style.Line.DASHED);
            if (field) {
                double[] values = new double[factor.length + 2];
                System.arraycopy(factor, 0, values, 1, factor.length);
                plot.series(
                        "factor " + (k + 1),
                        style,
                        IntStream.range(0, values.length)
                                .mapToDouble(i -> i / (factor.length + 1.0))
                                .toArray(),
                        values);
            } else {
                plot.series("factor " + (k + 1), style, IntStream.rangeClosed(1, factor.length), i -> factor[i - 1]);
            }
        }
        return plot.figure();
    }
}
