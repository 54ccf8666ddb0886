package rankone.family.polymer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import rankone.plot.Figure;
import rankone.plot.Handle;
import rankone.plot.Ink;
import rankone.plot.PlotBuilder;
import rankone.plot.Style;

/** The viscosity that the polymers add, against the rate of the flow. Each point is a whole run. */
final class ViscosityFigure {
    static final FigureKind VISCOSITY = new FigureKind(
                    "viscosity", "Viscosity against the flow rate", ViscosityFigure::of)
            .readAs(
                    "The stress divided by the rate of the flow. In slow flow it tends to the dashed line, which is known exactly. In fast shear the springs line up with the flow and resist it less: the fluid thins. In extension they stretch, and it thickens.");

    private static final double[] RATES = {0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10};
    /** The points do not depend on the Wi of the run that is shown, and outlive it. */
    private static final Memo POINTS = new Memo(40);

    private record Point(double wi, double value, double exact) {}

    private ViscosityFigure() {}

    private static Point point(Result result) {
        double wi = result.experiment().get(DumbbellFamily.WEISSENBERG);
        Output stress = result.outputs(result.run().length())
                .get(result.experiment().get(DumbbellFamily.FLOW).equals(DumbbellFamily.FlowKind.SHEAR) ? 0 : 1);
        return new Point(wi, stress.value() / wi, stress.exact() / wi);
    }

    private static Figure of(FigureInput input, PlotBuilder blank) {
        Experiment experiment = input.result().experiment();
        if (!(input.result().prepared().built() instanceof DumbbellProblem)) {
            throw new Unavailable("It needs the dumbbell problem.");
        }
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
        boolean shear = input.result().experiment().get(DumbbellFamily.FLOW) == DumbbellFamily.FlowKind.SHEAR;
        double[] rates = points.stream().mapToDouble(Point::wi).toArray();
        Point own = point(input.result());
        if (input.result().isCompared()) {
            plot.series(
                    "direct",
                    Style.line("direct solve", Ink.FIRST, Style.Line.THIN),
                    rates,
                    points.stream().mapToDouble(Point::exact).toArray());
        }
        return plot.note(
                        shear
                                ? "The faster the shear, the thinner the fluid."
                                : "The faster the stretching, the thicker the fluid.")
                .series(
                        "viscosity",
                        Style.marks("greedy runs", Ink.FIRST, Style.Marker.DOT),
                        rates,
                        points.stream().mapToDouble(Point::value).toArray())
                .series(
                        "",
                        Style.marks("this run", Ink.SECOND, Style.Marker.RING),
                        new double[] {own.wi},
                        new double[] {own.value})
                .level(
                        "limit",
                        "slow flow: " + (shear ? "" : "4") + "b/(b + 4)",
                        Style.Line.DASHED,
                        (shear ? 1 : 4) * Hats.B / (Hats.B + 4))
                .include(0.1, 0)
                .include(shear ? 10 : 5, Double.NaN)
                .x("Wi", Axis.Scale.LOG)
                .y(shear ? "shear stress / Wi" : "N₁ / Wi", Axis.Scale.LINEAR)
                .handle(new Handle.Click(pointer -> Optional.of(
                        Change.of(DumbbellFamily.WEISSENBERG, Numbers.round(Math.min(100, pointer.x()), 2)))))
                .figure();
    }
}
