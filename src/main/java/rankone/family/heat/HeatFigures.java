package rankone.family.heat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TimeSteps;
import rankone.figure.Unavailable;
import rankone.formula.Interval;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Coordinate;
import rankone.problem.Product;

/** The figures of the heat problem: the profile at one time, and the error at each conductivity. */
final class HeatFigures {
    static final FigureKind PROFILE = new FigureKind("profile", "Profile in time", HeatFigures::profile)
            .needing(HeatFigures::heat)
            .ofOneTime()
            .readAs(
                    "The curve is the temperature along the rod at one time, as the sum of the terms gives it. The dashed curve comes from time stepping, which the run never sees. Drag or play the time under the plots.");

    static final FigureKind CONDUCTIVITY_ERROR = new FigureKind(
                    "conductivity-error", "Error at each conductivity", HeatFigures::errors)
            .needing(input -> new RangeDrawing(range(input), input.result()).requireExact())
            .readAs(
                    "One run has solved for all these conductivities. The curve compares its sum with time stepping at each of them. Drag the ring to choose the conductivity that the other plots show: no new run is needed.");

    private HeatFigures() {}

    private static HeatProblem heat(FigureInput input) {
        return input.built(HeatProblem.class, "Only the heat problem has this plot.");
    }

    private static RangeProblem range(FigureInput input) {
        return input.built(RangeProblem.class, "Only the heat problem with a range of conductivities has this plot.");
    }

    private static Figure profile(FigureInput input, PlotBuilder plot) {
        HeatProblem heat = heat(input);
        TimeSteps times = TimeSteps.of(input.result()).orElseThrow();
        int step = times.selected(input.view());
        double conductivity = heat.conductivity(input.result().experiment());
        List<Product> sum = heat.at(conductivity, input.run().approximation(input.term()));
        double[] nodes = heat.equations.mesh.nodes();
        double[] initial =
                Arrays.stream(nodes).map(x -> heat.equations.rod.given(x, 0)).toArray();
        double[] values = step == 0 ? initial : withEnds(heat, heat.atStep(sum, step - 1), times.time(step));
        plot.title("The temperature at " + times.describe(step)
                        + (heat instanceof RangeProblem ? ", for k = " + Numbers.exact(conductivity) : ""))
                .series("initial", Style.line("at the start", ColourRole.MUTED, Style.Line.THIN), nodes, initial)
                .series(
                        "sum",
                        Style.line(
                                "the sum of " + Numbers.count(input.term(), "term"),
                                ColourRole.FIRST,
                                Style.Line.SOLID),
                        nodes,
                        values);
        DoubleSummaryStatistics heights = heights(input, heat, sum);
        if (input.result().isCompared()) {
            double[] exact =
                    step == 0 ? initial : withEnds(heat, heat.exactAt(conductivity, step - 1), times.time(step));
            double gap = IntStream.range(0, exact.length)
                    .mapToDouble(i -> Math.abs(values[i] - exact[i]))
                    .max()
                    .orElseThrow();
            plot.series(
                            "exact",
                            Style.line("exact, by time stepping", ColourRole.TEXT, Style.Line.DASHED),
                            nodes,
                            exact)
                    .note(
                            step == 0
                                    ? "The state at the start is given."
                                    : "The two curves are at most " + Numbers.typeset(gap, 2) + " apart.");
        }
        return plot.include(Double.NaN, 0)
                .include(Double.NaN, heights.getMin())
                .include(Double.NaN, heights.getMax())
                .note(input.view().get(ViewSettings.TIME) > times.coordinate().to() ? "The run ends at this time." : "")
                .add(Spot.whole("profile"))
                .x("x", Axis.Scale.LINEAR)
                .y("temperature u", Axis.Scale.LINEAR)
                .figure();
    }

    /** The values at all the nodes, from those at the unknowns. */
    private static double[] withEnds(HeatProblem heat, double[] unknowns, double time) {
        Rod rod = heat.equations.rod;
        double[] values = rod.x().withEnds(unknowns);
        if (rod.x().low() == Coordinate.End.FIXED) {
            values[0] = rod.given(rod.x().from(), time);
        }
        if (rod.x().high() == Coordinate.End.FIXED) {
            values[values.length - 1] = rod.given(rod.x().to(), time);
        }
        return values;
    }

    /** The values of a sum at the times that are played. The axis holds them all, so that it stays still while the time moves. */
    private static DoubleSummaryStatistics heights(FigureInput input, HeatProblem heat, List<Product> sum) {
        TimeSteps times = TimeSteps.of(input.result()).orElseThrow();
        return input.result()
                .memo()
                .get(
                        List.of(PROFILE.word(), input.term()),
                        DoubleSummaryStatistics.class,
                        () -> Arrays.stream(times.frames())
                                .skip(1)
                                .mapToObj(step -> withEnds(heat, heat.atStep(sum, step - 1), times.time(step)))
                                .flatMapToDouble(Arrays::stream)
                                .summaryStatistics());
    }

    /** Marks the selected time on a picture in x and t, and lets a drag move it. */
    static void offerTime(FigureInput input, PlotBuilder plot) {
        TimeSteps times = TimeSteps.of(input.result()).orElseThrow();
        int step = times.selected(input.view());
        Coordinate x = heat(input).equations.rod.x();
        double middle = (x.from() + x.to()) / 2;
        if (step < times.count()) {
            plot.add(new Layer.Rule("", Style.line("", ColourRole.TEXT, Style.Line.DASHED), false, times.time(step)));
        }
        plot.add(new Layer.Series("", Style.HANDLE, new double[] {middle}, new double[] {times.time(step)}))
                .add(Grips.point(
                        "The profile is at " + times.describe(step) + ".",
                        middle,
                        times.time(step),
                        (right, up) -> times.selecting(step + (int) Math.round(up * Math.max(1, times.count() / 10.0))),
                        times.selecting(0)))
                .handle(new Handle.Drag(press -> Optional.of(pointer -> times.selecting(times.nearest(pointer.y())))));
    }

    private static Figure errors(FigureInput input, PlotBuilder plot) {
        RangeProblem range = range(input);
        input.requireTerms();
        if (input.run().stop() == null && !input.result().isConcealed()) {
            throw new Unavailable("The conductivities are compared when the run has ended.");
        }
        double[] errors = range.errorsInRange(input.run(), input.term());
        double conductivity = range.conductivity(input.result().experiment());
        double shown = range.errorShown(input.result(), input.term());
        Interval ends = range.conductivities.range();
        DoubleFunction<Change> choose =
                k -> Change.of(HeatFamily.CONDUCTIVITY, range.conductivities.nearest(Numbers.round(k, 3)));
        return plot.note("At worst, the sum of " + Numbers.count(input.term(), "term") + " is off by "
                        + Numbers.percent(Vectors.maxAbs(errors)) + ".")
                .coach("Drag the ring to choose k.")
                .series("error", Style.series("", 0), range.conductivities.nodes(), errors)
                .add(new Layer.Series("", Style.HANDLE, new double[] {conductivity}, new double[] {shown}))
                .include(Double.NaN, 0)
                .add(Grips.point(
                        "The conductivity is " + Numbers.exact(conductivity) + ".",
                        conductivity,
                        shown,
                        (right, up) -> choose.apply(conductivity * Math.pow(ends.to() / ends.from(), right / 10)),
                        choose.apply(ends.from())))
                .add(Spot.whole("errors"))
                .handle(new Handle.Drag(press -> Optional.of(pointer -> choose.apply(pointer.x()))))
                .x("conductivity k", range.conductivities.isWide() ? Axis.Scale.LOG : Axis.Scale.LINEAR)
                .y("relative error", Axis.Scale.LINEAR)
                .figure();
    }
}
