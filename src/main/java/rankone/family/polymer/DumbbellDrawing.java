package rankone.family.polymer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Lazy;
import rankone.figure.CustomDrawing;
import rankone.figure.FactorCurve;
import rankone.figure.FigureInput;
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

/** Draws the dumbbell's functions as a density on the whole disc. */
record DumbbellDrawing(FigureInput input) implements CustomDrawing {
    private static final int SIDE = 127;
    /** For each point of the picture: the two hats in r, the two in the angle, and ω²/Z. */
    private static final Lazy<double[][][]> POINTS = new Lazy<>(() -> IntStream.range(0, SIDE * SIDE)
            .mapToObj(k -> {
                double x = coordinate(k / SIDE);
                double y = coordinate(k % SIDE);
                double r = Math.min(Hats.REACH, Math.hypot(x, y));
                return new double[][] {
                    DumbbellProblem.RADIAL.hatsAt(r),
                    DumbbellProblem.ANGULAR.hatsAt((StrictMath.atan2(y, x) + Math.PI) % Math.PI),
                    {weight(r)}
                };
            })
            .toArray(double[][][]::new));

    private static double coordinate(int index) {
        return Hats.REACH * (2.0 * (index + 1) / (SIDE + 1) - 1);
    }

    private static double weight(double r) {
        return Hats.slack(r) * Hats.slack(r) / (Math.PI * Hats.B / 3);
    }

    @Override
    public String subject() {
        return "The density ψ says how likely the spring's end is to lie at each place q";
    }

    @Override
    public Domain domain() {
        return Domain.of(
                        Coordinate.interior("q₁", -Hats.REACH, Hats.REACH),
                        Coordinate.interior("q₂", -Hats.REACH, Hats.REACH))
                .disc();
    }

    static Matrix density(Matrix u) {
        double[][][] points = POINTS.get();
        return Matrix.of(SIDE, SIDE, (i, j) -> {
            double[][] point = points[i * SIDE + j];
            int left = (int) point[1][0];
            int right = (left + 1) % u.columns();
            double[] inner = u.row((int) point[0][0]);
            double[] outer = u.row((int) point[0][0] + 1);
            return point[2][0]
                    * (point[0][1] * (point[1][1] * inner[left] + point[1][2] * inner[right])
                            + point[0][2] * (point[1][1] * outer[left] + point[1][2] * outer[right]));
        });
    }

    @Override
    public Matrix of(List<Product> products) {
        return density(Product.sum(products, DumbbellProblem.RADIAL.size, DumbbellProblem.ANGULAR.size));
    }

    @Override
    public Matrix exact() {
        return density(input.reference().solution());
    }

    @Override
    public Plot factors(Product term, PlotBuilder plot) {
        double[] shares = places(1);
        return plot.series(
                        "radial",
                        Style.line("of the length |q|, from 0 to the longest", ColourRole.FIRST, Style.Line.SOLID),
                        shares,
                        full(curve(0, term.r()).orElseThrow().y()))
                .series(
                        "angular",
                        Style.line("of the angle, from 0 to π", ColourRole.SECOND, Style.Line.SOLID),
                        shares,
                        full(curve(1, term.s()).orElseThrow().y()))
                .include(Double.NaN, 0)
                .x("share of its range", Axis.Scale.LINEAR)
                .y("value, scaled to at most 1", Axis.Scale.LINEAR)
                .build();
    }

    @Override
    public Optional<FactorCurve> curve(int direction, double[] factor) {
        return Optional.of(
                direction == 0
                        ? FactorCurve.of(
                                "r",
                                "length |q|",
                                places(Hats.REACH),
                                r -> weight(r) * DumbbellProblem.RADIAL.at(factor, r))
                        : FactorCurve.of(
                                "s", "angle", places(Math.PI), angle -> DumbbellProblem.ANGULAR.at(factor, angle)));
    }

    /** The places from 0 to an end at which a curve is drawn. */
    private static double[] places(double end) {
        return IntStream.rangeClosed(0, 320).mapToDouble(k -> k / 320.0 * end).toArray();
    }

    private static double[] full(double[] values) {
        return Vectors.scaled(1 / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(values)), values);
    }

    @Override
    public void requireExact() {
        input.requireComparison();
    }
}
