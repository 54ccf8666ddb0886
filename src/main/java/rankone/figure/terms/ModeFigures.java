package rankone.figure.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.TripletState;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.CustomDrawing;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Gallery;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Profile;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Coordinate;
import rankone.problem.Problem;
import rankone.problem.Product;

/** The figures of single terms. */
public final class ModeFigures {
    public static final FigureKind MODE = new FigureKind("mode", "Mode", ModeFigures::mode)
            .ofOneTerm()
            .readAs(
                    "The picture is one term. Every row is a multiple of the curve s, and every column a multiple of the curve r. Red is positive and blue negative.");
    public static final FigureKind MODES = new FigureKind("modes", "Modes: the terms as pictures", ModeFigures::gallery)
            .ofOneTerm()
            .readAs(
                    "Each picture is one term, r⊗s, in the order in which they were found. Red is positive and blue negative. A term that is a triplet of G says which. Click one to select it.");
    public static final FigureKind OVERLAPS = new FigureKind(
                    "overlaps", "Angles between the terms", ModeFigures::overlaps)
            .readAs(
                    "Entry (m, n) is the cosine of the angle between terms m and n. Blank means that they are at right angles, so that neither undoes the work of the other.");
    public static final FigureKind FACTORS = new FigureKind("factors", "Factors", ModeFigures::factors)
            .ofOneTerm()
            .readAs("The selected term is the product of these curves, one for each direction.");

    private static final int PAGE = 24;
    private static final double MAP_SHARE = 0.8;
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
            plot.note("This is the product after " + Numbers.count(pending, "sweep") + ".");
        } else {
            product = shown(input, run.term(n));
            plot.note(describe(input, run.term(n)));
        }
        Heatmaps maps = new Heatmaps(input);
        Product flat = maps.flatten(product);
        Matrix values = maps.sum(List.of(product));
        Layer.Heatmap map = maps.layer(
                "term",
                values,
                isShared(input) && pending == 0
                        ? sharedScale(input, maps)
                        : ColourScale.of(false, values).centred());
        Optional<CustomDrawing> customDrawing = input.customDrawing();
        if (customDrawing.isPresent()) {
            return new Figure(List.of(
                    maps.draw(plot, map, 1).build(),
                    customDrawing.get().factors(product, new PlotBuilder("Its factors"))));
        }
        return maps.draw(plot, map, MAP_SHARE)
                .add(Profile.of(
                        "r",
                        new Style(plane ? r : "", ColourRole.FIRST, Style.Line.SOLID, Style.Marker.DOT),
                        map,
                        MAP_SHARE,
                        0,
                        flat.r()))
                .add(Profile.of(
                        "s",
                        new Style(plane ? s : "", ColourRole.FIRST, Style.Line.SOLID, Style.Marker.DOT),
                        map,
                        MAP_SHARE,
                        1,
                        flat.s()))
                .figure();
    }

    private static boolean showsRefitted(FigureInput input) {
        return input.run().isRefitted() && input.view().get(ViewSettings.REFITTED);
    }

    /**
     * A term as it was found, or as it stands in the last sum. The refit may have merged it into the others, and it is
     * then zero.
     */
    static Product shown(FigureInput input, Term term) {
        if (!showsRefitted(input)) {
            return term.product();
        }
        List<Product> sum = input.run().approximation(input.run().length());
        return term.n() <= sum.size() ? sum.get(term.n() - 1) : term.product().withAmplitude(0);
    }

    private static String describe(FigureInput input, Term term) {
        if (showsRefitted(input)) {
            return "This is the term as the refit has left it. Its size is "
                    + Numbers.typeset(input.problem().norm(shown(input, term)), 3) + ".";
        }
        int triplet = tripletOf(input, term);
        return "Its size is " + Numbers.typeset(term.norm(), 3)
                + (term.settled() ? ", and it settled in " : ", and it did not settle in ")
                + Numbers.count(term.sweeps(), "sweep") + "."
                + (triplet > 0 ? " It is triplet " + triplet + " of G." : "");
    }

    /**
     * The number of the triplet that a term is, or 0 if it is none or that is not known. It must also be the term that the
     * triplet's bar names, which is the one since which the sum has held that triplet.
     */
    private static int tripletOf(FigureInput input, Term term) {
        Analysis analysis = input.result().analysis();
        if (analysis == null || showsRefitted(input)) {
            return 0;
        }
        int triplet = analysis.at(term.n()).triplet();
        return triplet > 0 && analysis.takenBy(triplet - 1, Math.max(term.n(), input.term())) == term.n() ? triplet : 0;
    }

    private static boolean isShared(FigureInput input) {
        return input.view().get(ViewSettings.SHARED_SCALE);
    }

    private static ColourScale sharedScale(FigureInput input, Heatmaps maps) {
        double limit = input.run().terms().stream()
                .mapToDouble(term -> maps.height(shown(input, term)))
                .max()
                .orElse(0);
        return ColourScale.diverging(-limit, limit);
    }

    private static Figure gallery(FigureInput input, PlotBuilder plot) {
        int selected = input.oneTerm();
        boolean marked = input.view().get(ViewSettings.TERM) != ViewSettings.LAST;
        Run run = input.run();
        // A last page of a few terms would look like a short run, so it reaches back.
        int last = Math.min(run.length(), ((selected - 1) / PAGE + 1) * PAGE);
        int first = Math.max(1, last - PAGE + 1);
        List<Term> terms = run.terms().subList(first - 1, last);
        Heatmaps maps = new Heatmaps(input);
        ColourScale shared = isShared(input) ? sharedScale(input, maps) : null;
        Gallery gallery = new Gallery(
                terms.stream()
                        .map(term -> tile(
                                input,
                                term,
                                maps.small(shown(input, term), shared),
                                maps.stretch(),
                                marked && term.n() == selected))
                        .toList(),
                shared != null);
        terms.forEach(term -> plot.add(gallery.spot(term.n() - first, input.namesOfTerm(term.n()))));
        String eachPicture = showsRefitted(input) ? "Each picture is one refitted term." : "Each picture is one term.";
        return plot.note(
                        terms.size() < run.length()
                                ? "These are terms " + first + " to " + last + " of " + run.length() + "."
                                : eachPicture)
                .note(shared != null ? "" : "Each has its own colour scale.")
                .note(
                        terms.stream().anyMatch(term -> tripletOf(input, term) > 0)
                                ? "“σₖ” marks the term that is triplet k."
                                : "")
                .note(terms.stream().allMatch(Term::settled) ? "" : "Those with × did not settle.")
                .add(gallery)
                .add(new Layer.Table(
                        List.of("n", "amplitude", "index", "r", "s"),
                        () -> terms.stream().flatMap(term -> rows(term.n(), maps.flatten(shown(input, term))))))
                .handle(new Handle.Click(
                        pointer -> gallery.at(pointer).map(k -> Change.of(ViewSettings.TERM, first + k))))
                .figure();
    }

    /** Makes the tile of a term. Its caption names the triplet that the term is, if it is one. */
    private static Gallery.Tile tile(
            FigureInput input, Term term, Layer.Heatmap map, double stretch, boolean selected) {
        Analysis analysis = input.result().analysis();
        int triplet = tripletOf(input, term);
        boolean late = analysis != null
                && triplet > 0
                && analysis.at(term.n()).states().get(triplet - 1) == TripletState.LATE;
        String caption = term.n()
                + (triplet > 0 ? ": σ" + Numbers.subscript(triplet) : "")
                + (late ? " late" : "")
                + (term.settled() ? "" : " ×");
        return new Gallery.Tile(
                "",
                map,
                stretch,
                caption,
                term.settled() || input.customDrawing().isPresent() ? ColourRole.TEXT : ColourRole.ALERT,
                selected);
    }

    private static Stream<List<Object>> rows(int n, Product flat) {
        double[] r = flat.r();
        double[] s = flat.s();
        return IntStream.range(0, Math.max(r.length, s.length))
                .mapToObj(i -> List.of(n, flat.amplitude(), i + 1, i < r.length ? r[i] : "", i < s.length ? s[i] : ""));
    }

    private static Figure overlaps(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Problem problem = input.problem();
        List<Product> terms = input.run().terms().stream()
                .limit(MOST_OVERLAPS)
                .map(term -> shown(input, term).withAmplitude(1))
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
                        : "Each entry is the cosine between two terms. Off the diagonal, the largest is "
                                + Numbers.typeset(largest, 2) + ".");
        plot.note(terms.size() < input.run().length() ? "Only the first " + terms.size() + " terms are shown." : "");
        Layer.Heatmap map = new Layer.Heatmap("cosine", cosines, false, ColourScale.diverging(-1, 1));
        return Heatmaps.matrix(plot, map, "term m", "term n", 1)
                .add(Spot.whole("cosines"))
                .handle(Handle.selectTerm(terms.size()))
                .figure();
    }

    private static Figure factors(FigureInput input, PlotBuilder plot) {
        int n = selected(input);
        double[][] factors = shown(input, input.run().term(n)).factors();
        Optional<CustomDrawing> customDrawing = input.customDrawing();
        if (customDrawing.isPresent()) {
            return Figure.of(
                    customDrawing.get().factors(shown(input, input.run().term(n)), plot.title("Factors of term " + n)));
        }
        List<Coordinate> coordinates = input.coordinates();
        boolean field = !coordinates.isEmpty();
        boolean oneAxis = coordinates.stream()
                .allMatch(each -> each.from() == coordinates.get(0).from()
                        && each.to() == coordinates.get(0).to());
        plot.title("Factors of term " + n)
                .note(
                        (factors.length > ColourRole.SERIES.size()
                                ? "The term is the product of these " + factors.length
                                        + " curves, each scaled to norm 1."
                                : "The term is the product of these curves, each scaled to norm 1."))
                .x(field ? oneAxis ? "x" : "share of its range" : "index", field ? Axis.Scale.LINEAR : Axis.Scale.INDEX)
                .y("value", Axis.Scale.LINEAR)
                .include(Double.NaN, 0);
        for (int k = 0; k < factors.length; k++) {
            double[] factor = field ? Heatmaps.sampled(coordinates.get(k), factors[k]) : factors[k];
            String label = factors.length == 2 ? Product.FACTOR_NAMES.get(k) : "x" + Numbers.subscript(k + 1);
            Style style = factors.length > ColourRole.SERIES.size()
                    ? Style.line("", ColourRole.series(k), Style.Line.THIN)
                    : Style.line(label, ColourRole.series(k), k % 2 == 0 ? Style.Line.SOLID : Style.Line.DASHED);
            if (field) {
                plot.series(
                        "factor " + (k + 1),
                        style,
                        Arrays.stream(coordinates.get(k).allNodes(factor.length))
                                .map(oneAxis ? DoubleUnaryOperator.identity() : coordinates.get(k)::share)
                                .toArray(),
                        coordinates.get(k).withEnds(factor));
            } else {
                plot.series("factor " + (k + 1), style, IntStream.rangeClosed(1, factor.length), i -> factor[i - 1]);
            }
        }
        return plot.figure();
    }
}
