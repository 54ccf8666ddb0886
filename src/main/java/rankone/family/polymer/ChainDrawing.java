package rankone.family.polymer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.figure.CustomDrawing;
import rankone.figure.FactorCurve;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Domain;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Coordinate;
import rankone.problem.Product;

/** Draws the chain's functions as the density of one or two springs, with the other springs integrated out. */
record ChainDrawing(int springs) implements CustomDrawing {
    static final FigureKind MARGINALS = new FigureKind(
                    "marginals", "How far the springs are stretched", ChainDrawing::marginals)
            .needing(ChainDrawing::chain)
            .readAs(
                    "Each curve is the density of one spring's length, whatever the others do. The flow pulls hardest on the middle of the chain, so that spring is stretched most. Each dashed curve is the exact one.");

    private static final int SIDE = 79;
    private static final double[] LENGTHS = IntStream.rangeClosed(1, SIDE)
            .mapToDouble(k -> Hats.REACH * (2.0 * k / (SIDE + 1) - 1))
            .toArray();
    private static final double TOTAL =
            Arrays.stream(LENGTHS).map(ChainProblem::rest).sum() * 2 * Hats.REACH / (SIDE + 1);

    private static double[] density(double[] factor) {
        return Arrays.stream(LENGTHS)
                .map(q -> ChainProblem.rest(q) / TOTAL * ChainProblem.SPRING.at(factor, q))
                .toArray();
    }

    private int middle() {
        return (springs - 1) / 2;
    }

    private static String name(int spring) {
        return "q" + Numbers.subscript(spring + 1);
    }

    @Override
    public String subject() {
        return "The colours say how likely two middle springs are to have these lengths";
    }

    @Override
    public Domain domain() {
        return Domain.of(
                Coordinate.interior(name(middle()), -Hats.REACH, Hats.REACH),
                Coordinate.interior(name(middle() + 1), -Hats.REACH, Hats.REACH));
    }

    @Override
    public Matrix of(List<Product> products) {
        int k = middle();
        return Product.sum(
                products.stream()
                        .map(term -> Product.of(
                                ChainProblem.integral(term, k, k + 1),
                                density(term.factors()[k]),
                                density(term.factors()[k + 1])))
                        .toList(),
                SIDE,
                SIDE);
    }

    @Override
    public Matrix exact() {
        throw new Unavailable(
                "The exact density is drawn for one spring at a time. See the plot of how far the springs are stretched.");
    }

    @Override
    public Plot factors(Product term, PlotBuilder plot) {
        for (int k = 0; k < springs; k++) {
            plot.series(
                    "factor " + (k + 1),
                    springs > ColourRole.SERIES.size()
                            ? Style.line("", ColourRole.series(k), Style.Line.THIN)
                            : Style.line(name(k), ColourRole.series(k), Style.Line.SOLID),
                    LENGTHS,
                    density(term.factors()[k]));
        }
        return plot.note(
                        "There is one curve for each spring, and the term is their product. A negative q is a spring that points backwards.")
                .x("length q", Axis.Scale.LINEAR)
                .y("value", Axis.Scale.LINEAR)
                .build();
    }

    /** The middle spring and the end spring, counted from 0. */
    private int[] shownSprings() {
        return IntStream.of(middle(), 0).distinct().toArray();
    }

    /** The density of one spring's length, with the other springs integrated out. */
    private static double[] marginal(List<Product> terms, int spring) {
        double[] values = new double[SIDE];
        terms.forEach(
                term -> Vectors.axpy(ChainProblem.integral(term, spring), density(term.factors()[spring]), values));
        return values;
    }

    private static double[] marginal(ExactChain exact, int spring) {
        return Arrays.stream(LENGTHS).map(q -> exact.marginal(spring, q)).toArray();
    }

    /** The largest relative error among the densities that the figure of the marginals draws. */
    double marginalError(List<Product> terms, ExactChain exact) {
        double largest = 0;
        for (int spring : shownSprings()) {
            double[] wanted = marginal(exact, spring);
            double[] difference = marginal(terms, spring);
            Vectors.axpy(-1, wanted, difference);
            largest = Math.max(largest, Vectors.norm(difference) / Vectors.norm(wanted));
        }
        return largest;
    }

    private static ChainProblem chain(FigureInput input) {
        return input.built(ChainProblem.class, "Only the chain problem has this plot.");
    }

    private static Figure marginals(FigureInput input, PlotBuilder plot) {
        ChainProblem chain = chain(input);
        input.requireTerms();
        List<Product> terms = input.run().approximation(input.term());
        ChainDrawing customDrawing = new ChainDrawing(input.problem().order());
        int middle = customDrawing.middle();
        List<double[]> curves = new ArrayList<>();
        for (int spring : customDrawing.shownSprings()) {
            double[] values = marginal(terms, spring);
            curves.add(values);
            ColourRole role = spring == middle ? ColourRole.FIRST : ColourRole.SECOND;

            plot.series(
                    "spring " + (spring + 1),
                    Style.line(spring == 0 ? "the end spring" : "the middle spring", role, Style.Line.SOLID),
                    LENGTHS,
                    values);
            if (input.result().isCompared()) {
                plot.series(
                                "exact " + (spring + 1),
                                Style.line("", role, Style.Line.DASHED),
                                LENGTHS,
                                marginal(chain.exact.get(), spring))
                        .key(Style.line("exact", ColourRole.TEXT, Style.Line.DASHED));
            }
        }
        boolean hidden = curves.size() == 2
                && IntStream.range(0, SIDE)
                        .allMatch(k ->
                                Math.abs(curves.get(0)[k] - curves.get(1)[k]) < 0.01 * Vectors.maxAbs(curves.get(0)));
        return plot.note("Each curve says how likely a length is. After " + Numbers.count(input.term(), "term")
                        + " the total probability is " + Numbers.typeset(ChainProblem.mass(terms), 4) + ".")
                .note(hidden ? "The two computed curves lie on each other." : "")
                .add(Spot.whole("marginals"))
                .include(Double.NaN, 0)
                .x("length q", Axis.Scale.LINEAR)
                .y("density", Axis.Scale.LINEAR)
                .figure();
    }

    @Override
    public void requireExact() {
        var unused = exact();
    }

    @Override
    public Optional<FactorCurve> curve(int direction, double[] factor) {
        return Optional.of(new FactorCurve("Q", name(direction), Axis.Scale.LINEAR, LENGTHS, density(factor)));
    }
}
