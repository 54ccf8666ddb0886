package rankone.family.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import rankone.figure.CustomDrawing;
import rankone.figure.FactorCurve;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Domain;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;
import rankone.problem.Product;

/**
 * Draws the blocks' functions as the temperature at the chosen conductivities, and each factor of a term in the place
 * of its block.
 */
record BlocksDrawing(Query query) implements CustomDrawing {
    @Override
    public String subject() {
        return "The colours show the temperature";
    }

    @Override
    public Domain domain() {
        return Domain.UNIT;
    }

    @Override
    public Matrix of(List<Product> products) {
        return query.plate.picture(query.sum(products));
    }

    @Override
    public Matrix exact() {
        requireExact();
        return query.plate.picture(query.exact().orElseThrow());
    }

    @Override
    public Plot factors(Product term, PlotBuilder plot) {
        Plate plate = query.plate;
        for (int b = 0; b < plate.count(); b++) {
            double[] factor = term.factors()[b + 1];
            double height = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(factor));
            int column = b % plate.across();
            int row = b / plate.across();
            DoubleUnaryOperator x = place -> (column + 0.1 + 0.8 * place) / plate.across();
            DoubleUnaryOperator y = value -> (row + 0.42 + 0.3 * value / height) / plate.up();
            plot.add(new Layer.Series(
                            "",
                            Style.line("", ColourRole.MUTED, Style.Line.DOTTED),
                            new double[] {x.applyAsDouble(0), x.applyAsDouble(1)},
                            new double[] {y.applyAsDouble(0), y.applyAsDouble(0)}))
                    .add(new Layer.Series(
                            "",
                            Style.line("", ColourRole.FIRST, Style.Line.SOLID),
                            IntStream.range(0, factor.length)
                                    .mapToDouble(k -> x.applyAsDouble(k / (factor.length - 1.0)))
                                    .toArray(),
                            Arrays.stream(factor).map(y).toArray()))
                    .add(new Layer.Series(
                            "",
                            Style.marks("the chosen μ", ColourRole.SECOND, Style.Marker.DOT),
                            new double[] {x.applyAsDouble(Query.place(query.mu[b]))},
                            new double[] {y.applyAsDouble(Query.at(factor, query.mu[b]))}))
                    .add(new Layer.Labels(
                            List.of(new Layer.Labels.Label(
                                    x.applyAsDouble(0.5),
                                    (row + 0.86) / plate.up(),
                                    BlocksFigures.name(b),
                                    ColourRole.SOFT)),
                            0,
                            false));
        }
        BlocksFigures.outline(plate, plot, true);
        return plot.note("Each curve is a function of its block's μ, from 0.1 to 1.")
                .x(Axis.of("", Axis.Scale.HIDDEN, -0.01, 1.01))
                .y(Axis.of("", Axis.Scale.HIDDEN, -0.01, 1.01))
                .aspect(1)
                .add(new Layer.Table(
                        List.of("block", "mu", "factor"),
                        () -> IntStream.range(0, plate.count())
                                .boxed()
                                .flatMap(b -> IntStream.range(0, BlocksProblem.NODES)
                                        .mapToObj(k -> List.<Object>of(
                                                b + 1, BlocksProblem.node(k), term.factors()[b + 1][k])))))
                .build();
    }

    @Override
    public void requireExact() {
        query.requireComparison();
    }

    @Override
    public Optional<FactorCurve> curve(int direction, double[] factor) {
        return direction == 0
                ? Optional.empty()
                : Optional.of(new FactorCurve(
                        "s",
                        BlocksFigures.name(direction - 1),
                        Axis.Scale.LOG,
                        IntStream.range(0, factor.length)
                                .mapToDouble(BlocksProblem::node)
                                .toArray(),
                        factor));
    }
}
