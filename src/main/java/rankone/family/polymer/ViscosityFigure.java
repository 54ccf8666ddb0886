package rankone.family.polymer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import rankone.Cancellation;
import rankone.Memo;
import rankone.Numbers;
import rankone.analysis.Output;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** The figure of the viscosity that the polymers add, against the rate of the flow. Each point is a whole run. */
final class ViscosityFigure {
    static final FigureKind VISCOSITY = new FigureKind(
                    "viscosity", "Viscosity against the flow rate", ViscosityFigure::of)
            .needing(input -> input.built(DumbbellProblem.class, "Only the dumbbell problem has this plot."))
            .ofWholeRuns()
            .readAs(
                    "The viscosity is the stress divided by the rate Wi of the flow. In slow flow it tends to the dashed line, which is known exactly. So does the pull N₁ along the flow, divided by Wi². The number b = 10 is the square of the spring's greatest length. In fast shear the springs line up with the flow and resist it less: the fluid thins. In extension they stretch, and it thickens.");

    private static final double[] RATES = {0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10};
    /**
     * The points computed so far. They do not depend on the Wi of the run that is shown, so they are kept when that
     * changes.
     */
    private static final Memo POINTS = new Memo(40);

    /** The stresses of one run, with their exact values. */
    private record Point(double wi, Output shear, Output normal) {}

    /** A stress over a power of Wi, and the closed form to which that tends in slow flow. */
    private record Curve(
            String name,
            String label,
            ColourRole role,
            Function<Point, Output> stress,
            int power,
            String formula,
            double limit) {
        double[] at(List<Point> points, ToDoubleFunction<Output> which) {
            return points.stream()
                    .mapToDouble(point -> which.applyAsDouble(stress.apply(point)) / Math.pow(point.wi, power))
                    .toArray();
        }
    }

    private ViscosityFigure() {}

    private static Point point(Result result) {
        List<Output> stress = result.outputs(result.run().length());
        return new Point(result.experiment().get(DumbbellFamily.WEISSENBERG), stress.get(0), stress.get(1));
    }

    private static Figure of(FigureInput input, PlotBuilder blank) {
        Experiment experiment = input.result().experiment();

        if (input.run().stop() == null) {
            throw new Unavailable("The other flow rates are run when this run has ended.");
        }
        List<Point> points = new ArrayList<>();
        for (double wi : RATES) {
            if (wi <= DumbbellProblem.tested(experiment.get(DumbbellFamily.FLOW))) {
                Experiment other = experiment.with(DumbbellFamily.WEISSENBERG, wi);
                points.add(POINTS.get(other, Point.class, () -> {
                    Result result = Result.of(other);
                    Cancellation.check();
                    return point(result);
                }));
                input.drafts().accept(draw(input, blank.fresh(), points));
            }
        }
        return draw(input, blank, points);
    }

    private static Figure draw(FigureInput input, PlotBuilder plot, List<Point> points) {
        DumbbellFamily.FlowKind flow = input.result().experiment().get(DumbbellFamily.FLOW);
        double b = Hats.B;
        if (flow == DumbbellFamily.FlowKind.SHEAR) {
            plot.note("The faster the shear, the thinner the fluid.");
            add(
                    input,
                    plot,
                    points,
                    new Curve("viscosity", "viscosity", ColourRole.FIRST, Point::shear, 1, "b/(b + 4)", b / (b + 4)));
            add(
                    input,
                    plot,
                    points,
                    new Curve(
                            "normal",
                            "N₁ / Wi²",
                            ColourRole.THIRD,
                            Point::normal,
                            2,
                            "2b²/((b + 4)(b + 6))",
                            2 * b * b / ((b + 4) * (b + 6))));
        } else {
            plot.note("The faster the stretching, the thicker the fluid.");
            add(
                    input,
                    plot,
                    points,
                    new Curve(
                            "viscosity",
                            "viscosity",
                            ColourRole.FIRST,
                            Point::normal,
                            1,
                            "4b/(b + 4)",
                            4 * b / (b + 4)));
        }
        return plot.include(0.1, 0)
                .include(DumbbellProblem.tested(flow), Double.NaN)
                .x("Wi", Axis.Scale.LOG)
                .y(
                        flow == DumbbellFamily.FlowKind.SHEAR ? "shear stress / Wi,  N₁ / Wi²" : "N₁ / Wi",
                        Axis.Scale.LINEAR)
                .handle(new Handle.Click(pointer -> Optional.of(
                        Change.of(DumbbellFamily.WEISSENBERG, Numbers.round(Math.min(100, pointer.x()), 2)))))
                .figure();
    }

    private static void add(FigureInput input, PlotBuilder plot, List<Point> points, Curve curve) {
        double[] rates = points.stream().mapToDouble(Point::wi).toArray();
        Point own = point(input.result());
        boolean first = curve.power == 1;
        String prefix = first ? "" : curve.name + " ";
        if (first) {
            double[] values = curve.at(points, Output::value);
            plot.add(new Grips(
                    Grips.Kind.CHOICES,
                    rates.length,
                    k -> Grips.choice(
                            "At Wi = " + Numbers.exact(rates[k]) + " the viscosity is " + Numbers.typeset(values[k], 3)
                                    + ".",
                            Spot.Place.around(rates[k], values[k]),
                            Change.of(DumbbellFamily.WEISSENBERG, rates[k]))));
        }
        if (input.result().isCompared()) {
            plot.series(
                    prefix + "direct",
                    Style.line(first ? "direct solve" : "", curve.role, Style.Line.THIN),
                    rates,
                    curve.at(points, Output::exact));
        }
        plot.series(
                        curve.name,
                        Style.marks(
                                curve.label + ", by greedy runs",
                                curve.role,
                                first ? Style.Marker.DOT : Style.Marker.SQUARE),
                        rates,
                        curve.at(points, Output::value))
                .series(
                        "",
                        Style.marks("this run", ColourRole.SECOND, Style.Marker.RING),
                        new double[] {own.wi},
                        curve.at(List.of(own), Output::value))
                .series(
                        prefix + "limit",
                        Style.line("slow flow: " + curve.formula, curve.role, Style.Line.DASHED),
                        rates,
                        Arrays.stream(rates).map(wi -> curve.limit).toArray());
    }
}
