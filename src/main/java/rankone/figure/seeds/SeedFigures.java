package rankone.figure.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.Blindness;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.SeedBuilder;
import rankone.experiment.SeedChoice;
import rankone.experiment.Settings;
import rankone.figure.DrawnCurve;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.greedy.StepKind;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Coordinate;

/** The two figures in which the user changes the seed: by its components, and as a curve. */
public final class SeedFigures {
    public static final FigureKind SEED = new FigureKind("seed", "The seed's components", SeedFigures::components)
            .needing(FigureInput::requireTriplets)
            .readAs(
                    "The seed is the s from which the sweeps start. Bar k is how much of it lies along vₖ, the s of triplet k. Drag a bar; at zero the seed is blind to that triplet.");
    public static final FigureKind SEED_CURVE = new FigureKind("seed-curve", "The seed as a curve", SeedFigures::curve)
            .readAs(
                    "The curve shows the entries of the seed, and you can draw over it. A seed that is symmetric about its middle has no component along any vector that is antisymmetric.");

    /** A drag that ends within this many pixels of zero gives exactly zero, which the mouse could not hit otherwise. */
    static final double SNAP = 6;

    private static final Style BLIND =
            Style.marks("zero: the seed is blind to it", ColourRole.ALERT, Style.Marker.CROSS);
    private static final int BARS = 16;

    private static final double LIMIT = 1.15;

    private SeedFigures() {}

    private static Figure components(FigureInput input, PlotBuilder plot) {
        int count = Math.min(BARS, input.tripletsShown(BARS));
        double[] all = withinOne(input.result().seedComponents());
        double[] shown = Arrays.copyOf(all, count);
        List<Style> styles = Arrays.stream(shown)
                .mapToObj(value -> Math.abs(value) <= Blindness.ZERO
                        ? BLIND
                        : Style.marks("", ColourRole.THIRD, Style.Marker.GRIP))
                .toList();
        for (int k = 1; k <= count; k++) {
            int term = input.analysis().takenBy(k - 1, input.term());
            plot.add(Spot.column(
                    term == 0 ? List.of(Spot.triplet(k)) : List.of(Spot.triplet(k), Spot.term(term)),
                    k - 0.5,
                    k + 0.5));
        }
        // Always in the legend, or the plot would move when a bar reaches zero.
        return plot.note(scope(input, "Bar k is how much the seed has of vₖ, the row vector of triplet k."))
                .note(
                        count < input.triplets(1).count()
                                ? "These are the first " + count + " of "
                                        + input.triplets(1).count() + "."
                                : "")
                .key(BLIND)
                .add(new Layer.Rule("", Style.line("", ColourRole.MUTED, Style.Line.THIN), false, 0))
                .add(new Layer.Bars(
                        "component",
                        IntStream.rangeClosed(1, shown.length).asDoubleStream().toArray(),
                        0,
                        0.6,
                        shown,
                        null,
                        styles))
                .x(Axis.of("singular vector vₖ", Axis.Scale.INDEX, 0.4, shown.length + 0.6))
                .y(Axis.of("component", Axis.Scale.LINEAR, -LIMIT, LIMIT))
                .add(new Grips(
                        Grips.Kind.VALUES,
                        count,
                        k -> new Grips.Grip(
                                "The component along v" + Numbers.subscript(k + 1) + " is " + Numbers.typeset(all[k], 2)
                                        + ".",
                                Spot.Place.around(k + 1, all[k]),
                                (right, up) -> withComponent(all, k, Grips.stepped(all[k], up, 0.1)),
                                withComponent(all, k, 0))))
                .handle(new Handle.Drag(press -> {
                    int k = (int) Math.max(0, Math.min(shown.length - 1, Math.round(press.x()) - 1));
                    return Optional.of(pointer -> withComponent(all, k, height(pointer)));
                }))
                .figure();
    }

    private static Change withComponent(double[] components, int k, double value) {
        double[] changed = components.clone();
        changed[k] = Math.max(-1, Math.min(1, value));
        return SeedChoice.Components.thenOnes(changed).alone();
    }

    private static Figure curve(FigureInput input, PlotBuilder plot) {
        double[] seed = input.run().replay().seed(1);
        double[] values = SeedBuilder.given(input.result().experiment(), SeedChoice.Curve.class)
                .map(given -> withinOne(given.at(seed.length)))
                .orElseGet(() -> Vectors.scaled(1 / Vectors.maxAbs(seed), seed));
        // On the unit interval the axis is the index, because users' scripts read that column of the CSV file.
        Optional<Coordinate> along = input.coordinates().stream()
                .skip(1)
                .findFirst()
                .filter(coordinate -> !coordinate.equals(Coordinate.interior(coordinate.name(), 0, 1)));
        IntToDoubleFunction place = j ->
                along.map(coordinate -> coordinate.node(j - 1, values.length)).orElse((double) j);
        double first = place.applyAsDouble(1);
        double length = values.length == 1 ? 1 : place.applyAsDouble(values.length) - first;
        String variable = along.map(Coordinate::name).orElse("j");
        String startsAll = "The search for every term starts from this seed.";
        String scope = scope(input, startsAll);
        return plot.note(scope)
                .coach(scope.equals(startsAll) ? "Draw over it." : "")
                .add(new Layer.Rule("", Style.line("", ColourRole.MUTED, Style.Line.THIN), false, 0))
                .series(
                        "seed",
                        Style.series("", 2),
                        Heatmaps.indices(values.length).mapToDouble(place).toArray(),
                        Heatmaps.indices(values.length)
                                .mapToDouble(j -> values[j - 1])
                                .toArray())
                .x(along.isPresent() ? variable : "index j", along.isPresent() ? Axis.Scale.LINEAR : Axis.Scale.INDEX)
                .y(Axis.of("s(" + variable + ")", Axis.Scale.LINEAR, -LIMIT, LIMIT))
                .add(new Grips(
                        Grips.Kind.VALUES,
                        DrawnCurve.pointsFor(values),
                        k -> DrawnCurve.grip(
                                "the seed",
                                values,
                                k,
                                (share, value) -> Spot.Place.around(first + share * length, value),
                                curve -> new SeedChoice.Curve(curve).alone())))
                .handle(new Handle.Drag(press -> {
                    DrawnCurve curve = new DrawnCurve(values);
                    return Optional.of(pointer ->
                            new SeedChoice.Curve(curve.to((pointer.x() - first) / length, height(pointer))).alone());
                }))
                .figure();
    }

    /** Says which terms start from the seed that is shown, unless all do. The note is then {@code otherwise}. */
    private static String scope(FigureInput input, String otherwise) {
        Experiment experiment = input.result().experiment();
        if (experiment.get(Settings.STEP) == StepKind.CERTIFIED) {
            return "The certified step ignores the seed.";
        }
        return experiment.hasRandomSeed()
                ? input.problem().order() > 2
                        ? "This seed starts one direction of term 1. Each other direction and term gets a new random one."
                        : "This seed starts term 1. Each later term gets a new random one."
                : otherwise;
    }

    private static double[] withinOne(double[] values) {
        return Vectors.scaled(1 / Math.max(1, Vectors.maxAbs(values)), values);
    }

    private static double height(Pointer pointer) {
        return pointer.pixelsToY(0) <= SNAP ? 0 : Math.round(100 * Math.max(-1, Math.min(1, pointer.y()))) / 100.0;
    }
}
