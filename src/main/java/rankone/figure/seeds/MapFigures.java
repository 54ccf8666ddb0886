package rankone.figure.seeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.SweepTrace;
import rankone.analysis.Triplets;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.SeedChoice;
import rankone.experiment.Settings;
import rankone.experiment.batch.MissMap;
import rankone.experiment.batch.OutcomeMap;
import rankone.experiment.batch.SeedMap;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Problem;

/** The two maps of where the first step ends: over seeds, and over the sweep tolerance and the leak. */
public final class MapFigures {
    public static final FigureKind SEED_MAP = new FigureKind(
                    "seed-map", "Seed map: the first term that each seed leads to", MapFigures::seedMap)
            .needing(FigureInput::requireTriplets)
            .needing(FigureInput::requireSeed)
            .ofWholeRuns()
            .readAs(
                    "Each point is a seed, and its colour tells which term the sweeps find from there. On the dotted lines the seed is blind to a triplet. In three or more dimensions each triplet has a whole region, and the dashed borders are predicted without any sweep. Drag the ring.");
    public static final FigureKind MISS_MAP = new FigureKind(
                    "miss-map", "Miss map: the triplet that term 1 finds", MapFigures::missMap)
            .needing(FigureInput::requireMatrix)
            .needing(FigureInput::requireSeed)
            .ofWholeRuns()
            .readAs(
                    "The seed has only a tiny component δ along one triplet, its leak. Each sweep magnifies that, so the triplet is found unless the sweeps end first. Below the dashed boundary they do end first. Click to load a run.");

    private static final int PATH_SWEEPS = 400;

    /** The share of an axis that is left free round the miss map, so that a marker on its edge is whole. */
    private static final double MARGIN = 0.02;

    private MapFigures() {}

    private static Figure seedMap(FigureInput input, PlotBuilder blank) {
        Triplets triplets = input.triplets(1);

        if (triplets.directions() < 2) {
            throw new Unavailable("With one singular vector, all seeds are the same.");
        }
        SeedMap map = new SeedMap(input.result(), input.view().get(ViewSettings.SEED_AXES));
        int sweeps = Math.min(PATH_SWEEPS, input.run().replay().method().maxSweeps());
        List<double[]> path = SweepTrace.of(input.run(), 1, sweeps, triplets).components().stream()
                .map(map::place)
                .toList();
        Function<OutcomeMap.Picture, Figure> draw =
                picture -> seedMap(blank.fresh(), map, picture, path, input.problem());
        return draw.apply(map.outcomes().fill(draft -> input.drafts().accept(draw.apply(draft))));
    }

    private static Figure seedMap(
            PlotBuilder plot, SeedMap map, OutcomeMap.Picture picture, List<double[]> path, Problem problem) {
        String[] v = IntStream.range(0, map.isRing() ? 2 : 3)
                .mapToObj(k -> "v" + Numbers.subscript(map.axis(k)))
                .toArray(String[]::new);
        double edge = 1 + 1.0 / (picture.cells().length - 1);
        double hole = map.isRing() ? SeedMap.RING : 0;
        double shrink = map.isRing() ? (1 + hole) / 2 : 1;
        double[] seed = map.place();
        Style blind = Style.line("seeds with a zero component", ColourRole.TEXT, Style.Line.DOTTED);
        plot.note(
                        map.isRing()
                                ? "Each point of the ring is a seed."
                                : "Each point is a seed. Those at the centre are mostly " + v[2]
                                        + ", and those on the rim have none of it.")
                .note("Darker places take more sweeps.")
                .add(Spot.whole("map"))
                .add(new Layer.Regions(
                        new Layer.Extent(-edge, edge, -edge, edge),
                        picture.cells(),
                        picture.sweeps(),
                        legend(
                                picture,
                                outcome -> problem.order() > 2
                                        ? labelInMoreDimensions(outcome)
                                        : label(outcome, problem.hasEnergy(), false)),
                        true,
                        hole))
                .add(new Layer.Series(
                        "", blind, new double[] {-1, 1, Double.NaN, 0, 0}, new double[] {0, 0, Double.NaN, -1, 1}));
        if (problem.order() > 2) {
            plot.add(borders(map, problem.order()));
        }
        return plot.add(path(path, shrink))
                .add(new Layer.Series(
                        "",
                        Style.marks("seed", ColourRole.TEXT, Style.Marker.GRIP),
                        new double[] {shrink * seed[0]},
                        new double[] {shrink * seed[1]}))
                .x(Axis.of("component along " + v[0], Axis.Scale.LINEAR, -1.06, 1.06))
                .y(Axis.of("component along " + v[1], Axis.Scale.LINEAR, -1.06, 1.06))
                .aspect(1)
                .handle(new Handle.Drag(press -> Math.hypot(press.x(), press.y()) > 1.06
                        ? Optional.empty()
                        : Optional.of(pointer -> {
                            double x = pointer.pixelsToX(0) <= SeedFigures.SNAP ? 0 : pointer.x();
                            double y = pointer.pixelsToY(0) <= SeedFigures.SNAP && !(map.isRing() && x == 0)
                                    ? 0
                                    : pointer.y();
                            return seedAt(map, x, y);
                        })))
                .add(Grips.point(
                        "The seed has " + Numbers.typeset(seed[0], 2) + " along " + v[0] + " and "
                                + Numbers.typeset(seed[1], 2) + " along " + v[1] + ".",
                        shrink * seed[0],
                        shrink * seed[1],
                        (right, up) -> moved(map, right, up),
                        seedAt(map, 0, seed[1])))
                .figure();
    }

    private static Layer borders(SeedMap map, int order) {
        List<double[]> points = map.predictedBorders();
        String rule = "σ·|component|" + (order == 3 ? "" : Numbers.superscript(order - 2));
        return new Layer.Series(
                "",
                Style.line("predicted by " + rule, ColourRole.TEXT, Style.Line.DASHED),
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private static Change seedAt(SeedMap map, double x, double y) {
        return SeedChoice.Components.thenOnes(map.seedAt(x, map.isRing() && x == 0 ? Math.copySign(1, y) : y))
                .alone();
    }

    /** Moves the seed by steps of the keyboard: across the disc, or round the ring. */
    private static Change moved(SeedMap map, double right, double up) {
        double[] seed = map.place();
        if (!map.isRing()) {
            return seedAt(map, Grips.stepped(seed[0], right, 0.1), Grips.stepped(seed[1], up, 0.1));
        }
        double degrees = Grips.stepped(Math.toDegrees(Math.atan2(seed[1], seed[0])), up - right, 5);
        double angle = Math.toRadians(degrees);
        return seedAt(
                map, Math.abs(degrees % 180) == 90 ? 0 : Math.cos(angle), degrees % 180 == 0 ? 0 : Math.sin(angle));
    }

    /**
     * Draws the path of the sweeps. The line is broken where the path leaves through the rim and comes back opposite.
     */
    private static Layer path(List<double[]> places, double shrink) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double[] last = places.get(0);
        for (double[] place : places) {
            if (Math.hypot(place[0] - last[0], place[1] - last[1]) > 1.45) {
                x.add(Double.NaN);
                y.add(Double.NaN);
            }
            x.add(shrink * place[0]);
            y.add(shrink * place[1]);
            last = place;
        }
        return new Layer.Series(
                "",
                new Style("its sweeps", ColourRole.TEXT, Style.Line.THIN, Style.Marker.DOT),
                x.build().toArray(),
                y.build().toArray());
    }

    private static Figure missMap(FigureInput input, PlotBuilder blank) {
        input.triplets(2);

        MissMap map = new MissMap(input.result());
        Function<OutcomeMap.Picture, Figure> draw =
                picture -> missMap(blank.fresh(), map, picture, input.result().experiment());
        return draw.apply(map.outcomes().fill(draft -> input.drafts().accept(draw.apply(draft))));
    }

    private static Figure missMap(PlotBuilder plot, MissMap map, OutcomeMap.Picture picture, Experiment experiment) {
        Axis x = Axis.of(
                "sweep tolerance",
                Axis.Scale.LOG,
                Math.pow(10, MissMap.TOLERANCE_FROM),
                Math.pow(10, MissMap.TOLERANCE_TO));
        Axis y = Axis.of("leak δ", Axis.Scale.LOG, Math.pow(10, MissMap.LEAK_FROM), Math.pow(10, MissMap.LEAK_TO));
        double half = 0.5 / (picture.cells().length - 1);
        Layer.Extent extent = new Layer.Extent(x.value(-half), x.value(1 + half), y.value(-half), y.value(1 + half));
        plot.add(new Layer.Regions(
                extent,
                picture.cells(),
                picture.sweeps(),
                legend(picture, outcome -> label(outcome, false, true)),
                false,
                0));
        boolean uniform = picture.outcomes().size() == 1;
        double[] tolerances = IntStream.rangeClosed(0, 180)
                .mapToDouble(k -> x.value(k / 180.0))
                .toArray();
        double[] leaks = uniform
                ? new double[0]
                : Arrays.stream(tolerances).map(map::boundary).toArray();
        if (Arrays.stream(leaks).anyMatch(Double::isFinite)) {
            plot.add(new Layer.Series(
                    "",
                    Style.line("the boundary, if there were no round-off", ColourRole.TEXT, Style.Line.DASHED),
                    tolerances,
                    leaks));
        }
        double tolerance = experiment.get(Settings.SWEEP_TOLERANCE);
        double leak = Math.max(y.from(), Math.abs(experiment.get(Settings.LEAK)));
        if (!experiment.get(Settings.BLIND).isEmpty()) {
            plot.add(new Layer.Series(
                    "",
                    Style.marks("this run", ColourRole.TEXT, Style.Marker.GRIP),
                    new double[] {tolerance},
                    new double[] {leak}));
        }
        plot.add(Grips.point(
                "The sweep tolerance is " + Numbers.typeset(tolerance, 2) + ", and δ is "
                        + Numbers.typeset(experiment.get(Settings.LEAK), 2) + ".",
                tolerance,
                leak,
                (right, up) -> runAt(map, byPowers(x, tolerance, right), byPowers(y, leak, up)),
                runAt(map, tolerance, 0)));
        String blind = map.blind().stream().map(k -> "v" + Numbers.subscript(k)).collect(Collectors.joining(", "));
        return plot.note("The seed's component along " + blind + " is only δ. Darker places take more sweeps.")
                .note(uniform ? "Here no leak is small enough to change the outcome." : "")
                .coach(uniform ? "Try the SVD problem with a diagonal F." : "")
                .x(x.zoom(-MARGIN, 1 + MARGIN))
                .y(y.zoom(-MARGIN, 1 + MARGIN))
                .handle(new Handle.Click(
                        pointer -> Optional.of(runAt(map, within(x, pointer.x()), within(y, pointer.y())))))
                .figure();
    }

    private static Change runAt(MissMap map, double tolerance, double leak) {
        return Change.of(Settings.BLIND, map.blind())
                .and(Settings.LEAK, Numbers.round(leak, 2))
                .and(Settings.SWEEP_TOLERANCE, Numbers.round(tolerance, 2));
    }

    /** A value after so many steps of a power of ten, within an axis. */
    private static double byPowers(Axis axis, double value, double steps) {
        return within(axis, Math.pow(10, Grips.stepped(Math.log10(value), steps, 1)));
    }

    private static double within(Axis axis, double value) {
        return Math.max(axis.from(), Math.min(axis.to(), value));
    }

    /**
     * Chooses a label and a colour for each outcome. A triplet has the same colour in every map, and never the colour
     * of a state. Outcomes with the same label, and those for which no colour is left, share an entry.
     */
    private static List<Style> legend(OutcomeMap.Picture picture, Function<OutcomeMap.Outcome, String> labels) {
        List<ColourRole> free = new ArrayList<>(ColourRole.NEUTRAL);
        picture.outcomes().stream()
                .filter(MapFigures::hasOwnColour)
                .forEach(outcome -> free.remove(ColourRole.NEUTRAL.get(outcome.triplet() - 1)));
        Map<String, ColourRole> roles = new HashMap<>(Map.of(
                "does not settle",
                ColourRole.TEXT,
                "zero",
                ColourRole.MUTED,
                "others",
                ColourRole.MUTED,
                "no triplet",
                ColourRole.MUTED));
        List<Style> legend = new ArrayList<>();
        for (OutcomeMap.Outcome outcome : picture.outcomes()) {
            String label = labels.apply(outcome);
            if (hasOwnColour(outcome)) {
                roles.put(label, ColourRole.NEUTRAL.get(outcome.triplet() - 1));
            } else if (!roles.containsKey(label) && !free.isEmpty()) {
                roles.put(label, free.remove(0));
            }
            legend.add(Style.line(
                    roles.containsKey(label) ? label : "others",
                    roles.getOrDefault(label, ColourRole.MUTED),
                    Style.Line.FILLED));
        }
        return legend;
    }

    private static String label(OutcomeMap.Outcome outcome, boolean gains, boolean byTriplet) {
        if (!outcome.settled()) {
            return "does not settle";
        }
        if (outcome.norm() == 0) {
            return "zero";
        }
        String size = gains
                ? "gain " + Numbers.typesetSquare(outcome.norm(), 4)
                : "norm " + Numbers.typeset(outcome.norm(), 4);
        if (outcome.triplet() == 0) {
            return size;
        }
        return "σ" + Numbers.subscript(outcome.triplet()) + (byTriplet ? "" : ", " + size);
    }

    /** In more dimensions a step ends on a triplet, unless its seed lies on a border or its sweeps end too soon. */
    private static String labelInMoreDimensions(OutcomeMap.Outcome outcome) {
        return outcome.triplet() == 0 && outcome.norm() > 0 ? "no triplet" : label(outcome, true, true);
    }

    private static boolean hasOwnColour(OutcomeMap.Outcome outcome) {
        return outcome.triplet() >= 1 && outcome.triplet() <= ColourRole.NEUTRAL.size();
    }
}
