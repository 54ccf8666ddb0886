package rankone.family.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Result;
import rankone.figure.CustomDrawing;
import rankone.figure.FactorCurve;
import rankone.figure.Unavailable;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Domain;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;
import rankone.problem.Coordinate;
import rankone.problem.Product;

/** Draws a function of x, t and k as a picture in x and t, at the conductivity that is shown. It takes few nodes and steps. */
record RangeDrawing(RangeProblem problem, Result result) implements CustomDrawing {
    private double conductivity() {
        return problem.conductivity(result.experiment());
    }

    @Override
    public String subject() {
        return "The colours show the temperature for k = " + Numbers.exact(conductivity());
    }

    @Override
    public Domain domain() {
        return Domain.of(problem.equations.rod.x(), problem.equations.rod.t());
    }

    /** The indices of the unknowns of a direction that lie nearest to the points of the picture. */
    private int[] drawn(int direction) {
        Coordinate coordinate = domain().coordinate(direction);
        int unknowns = problem.problem().size(direction);
        return Arrays.stream(coordinate.unknownNodes(Math.min(HeatProblem.MOST_DRAWN, unknowns)))
                .mapToInt(place -> (int) Math.round(coordinate.share(place) * coordinate.elements(unknowns))
                        - coordinate.firstUnknown())
                .toArray();
    }

    private static double[] at(int[] indices, double[] values) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    @Override
    public Matrix of(List<Product> products) {
        int[] nodes = drawn(0);
        int[] steps = drawn(1);
        return Product.sum(
                problem.at(conductivity(), products).stream()
                        .map(term -> Product.of(term.amplitude(), at(nodes, term.r()), at(steps, term.s())))
                        .toList(),
                nodes.length,
                steps.length);
    }

    @Override
    public Matrix exact() {
        requireExact();
        return result.memo().get(RangeDrawing.class, Matrix.class, () -> {
            int[] nodes = drawn(0);
            int[] steps = drawn(1);
            Stepper stepper = new Stepper(problem.equations, conductivity());
            return HeatProblem.byColumns(
                    steps.length, j -> at(nodes, stepper.advance(steps[j] - (j == 0 ? -1 : steps[j - 1]))));
        });
    }

    @Override
    public void requireExact() {
        if (!result.isCompared()) {
            throw new Unavailable("The reference solution is switched off.");
        }
    }

    @Override
    public Plot factors(Product term, PlotBuilder plot) {
        for (int direction = 0; direction < 3; direction++) {
            FactorCurve curve = curve(direction, term.factors()[direction]).orElseThrow();
            int last = curve.x().length - 1;
            plot.series(
                    curve.letter(),
                    Style.line(
                            curve.letter() + "(" + curve.variable() + ")",
                            ColourRole.series(direction),
                            Style.Line.SOLID),
                    IntStream.rangeClosed(0, last)
                            .mapToDouble(k -> (double) k / Math.max(1, last))
                            .toArray(),
                    Vectors.scaled(1 / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(curve.y())), curve.y()));
        }
        return plot.include(Double.NaN, 0)
                .x("share of its range", Axis.Scale.LINEAR)
                .y("value, scaled to at most 1", Axis.Scale.LINEAR)
                .build();
    }

    @Override
    public Optional<FactorCurve> curve(int direction, double[] factor) {
        return Optional.of(
                direction < 2
                        ? FactorCurve.atNodes(domain().coordinate(direction), factor)
                        : new FactorCurve(
                                "K",
                                "k",
                                problem.conductivities.isWide() ? Axis.Scale.LOG : Axis.Scale.LINEAR,
                                problem.conductivities.nodes(),
                                factor));
    }
}
