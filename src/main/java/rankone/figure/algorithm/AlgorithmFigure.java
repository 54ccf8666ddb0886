package rankone.figure.algorithm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.DrawnCurve;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.TimeSteps;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Profile;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/**
 * The figure of one moment of a step. It shows the residual with the factors along its edges, their product, and what
 * that product would leave.
 */
public final class AlgorithmFigure {
    public static final FigureKind ALGORITHM = new FigureKind("algorithm", "The algorithm", AlgorithmFigure::of)
            .ofOneTerm()
            .readAs(
                    "The large picture is the residual: what the terms so far leave of F. One factor is held fixed, in grey, and the other is solved for, in green; the dotted curve is where it was. Two such solves are a sweep. Draw over s to try a start of your own.");

    static final double MAP_SHARE = 0.72;

    private AlgorithmFigure() {}

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Moment moment = Moment.of(input);
        plot.title(title(moment)).note(note(moment));
        Heatmaps pictures = new Heatmaps(input);
        Matrix picture = pictures.sum(List.of(moment.product()));
        // The scale is that of the finished term too, so that it holds still from sweep to sweep.
        ColourScale colours = ColourScale.of(
                false,
                picture,
                pictures.sum(List.of(input.run().term(moment.n()).product())));
        Plot product = bare(pictures, productTitle(input), pictures.layer("term", picture, colours));
        if (!input.problem().isFormed()) {
            return new Figure(List.of(curves(moment, plot), product, progress(moment)), true);
        }
        PlaneResidual before = PlaneResidual.required(moment.recording().before());
        Heatmaps maps = Heatmaps.plain(input);
        Matrix term = maps.sum(List.of(moment.product()));
        Matrix residual = before.values();
        Matrix left = residual.plus(-1, before.problem().operator().apply(term));
        double limit = colourLimit(moment, before);
        Layer.Heatmap map = maps.layer("residual", residual, ColourScale.diverging(-limit, limit))
                .opened();
        plot.note(
                limit < residual.maxAbs() ? "The first time step holds the initial state, and is off the scale." : "");
        Profile r = profile(moment, map, 0);
        Profile s = profile(moment, map, 1);
        Product iterate = moment.product();
        maps.draw(plot, map, MAP_SHARE)
                .add(r)
                .add(s)
                .add(r.spot())
                .add(s.spot())
                .add(grips(moment, s.values(), s::around))
                .add(new Layer.Table(
                        List.of("i", "j", "residual", "r", "s", "term", "left"),
                        () -> Heatmaps.cells(
                                residual,
                                (i, j) -> List.of(
                                        residual.get(i, j),
                                        iterate.r()[i],
                                        iterate.s()[j],
                                        term.get(i, j),
                                        left.get(i, j)))))
                .handle(new Handle.Drag(press -> s.isUnder(press)
                        ? Optional.of(drawing(moment, s.values(), s::alongAt, s::valueAt))
                        : Optional.empty()));
        String leaves = moment.done() && !moment.drawn() && input.run().isPure()
                ? "What is left, F" + Numbers.subscript(moment.n())
                : "What would be left";
        return new Figure(
                List.of(
                        plot.build(),
                        product,
                        bare(
                                maps,
                                leaves,
                                maps.layer("left", left, map.colours()).opened())),
                true);
    }

    /**
     * The largest value that the residual's colours show. An initial state lies wholly in the first time step, and would
     * leave the rest of the picture blank. The later steps then decide, with what the finished term leaves in them.
     */
    private static double colourLimit(Moment moment, PlaneResidual before) {
        Matrix residual = before.values();
        if (TimeSteps.of(moment.input().result()).isEmpty() || residual.columns() == 1) {
            return residual.maxAbs();
        }
        PlaneProblem problem = before.problem();
        Matrix left = residual.plus(
                -1,
                problem.operator()
                        .apply(problem.sum(
                                List.of(moment.input().run().term(moment.n()).product()))));
        double later = Matrix.of(
                        residual.rows(),
                        residual.columns() - 1,
                        (i, j) -> Math.max(Math.abs(residual.get(i, j + 1)), Math.abs(left.get(i, j + 1))))
                .maxAbs();
        // What a term that is exact leaves is round-off, and no picture.
        return later > 1e-9 * residual.maxAbs() ? Math.min(later, residual.maxAbs()) : residual.maxAbs();
    }

    /** Draws a small picture without axes. */
    static Plot bare(Heatmaps maps, String title, Layer.Heatmap map) {
        Plot plot = maps.draw(new PlotBuilder(title), map, 1).build();
        return plot.withAxes(plot.x().hidden(), plot.y().hidden());
    }

    private static String productTitle(FigureInput input) {
        if (input.problem().order() == 2) {
            return "The product r⊗s";
        }
        return new Heatmaps(input).isSlice() ? "A slice of the product" : "The product";
    }

    private static String title(Moment moment) {
        String where = moment.input().problem().isFormed()
                ? "The residual F" + Numbers.subscript(moment.n() - 1)
                : "The factors";
        return where
                + (moment.done()
                        ? ", and term " + moment.n()
                        : moment.solves() == 0 ? ", and the start" : ", solving for " + moment.name(moment.solved()));
    }

    private static String note(Moment moment) {
        if (moment.solves() == 0) {
            return moment.order() == 2 ? "There is an s, but no r yet." : "The first factor is still to be found.";
        }
        return (moment.drawn() ? "From your drawing, the product has " : "The product now has ") + moment.worth() + ".";
    }

    private static Style style(Moment moment, int direction, String label) {
        boolean active = moment.done() || moment.solved() == direction || (moment.solves() == 0 && direction > 0);
        return new Style(label, active ? ColourRole.THIRD : ColourRole.MUTED, Style.Line.SOLID, Style.Marker.DOT);
    }

    /** Scales a factor so that its largest entry is one. A factor that is being drawn stays as the user drew it. */
    private static double[] shape(Moment moment, Product product, int direction) {
        double[] factor = product.factors()[direction];
        Optional<double[]> drawn = moment.input().view().drawn(ViewSettings.DRAWN_S, factor.length);
        if (drawn.isPresent() && direction > 0 && moment.solves() <= 1 && !moment.done()) {
            return drawn.get();
        }
        return Vectors.scaled(1 / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(factor)), factor);
    }

    private static Profile profile(Moment moment, Layer.Heatmap map, int direction) {
        boolean moving = moment.solved() == direction;
        String label = moment.name(direction) + (moment.solved() < 0 || moving ? "" : ", fixed");
        return Profile.of(
                        moment.name(direction),
                        style(moment, direction, label),
                        map,
                        MAP_SHARE,
                        direction,
                        shape(moment, moment.product(), direction))
                .inUnits(
                        1,
                        moving && moment.solves() > 1
                                ? shape(moment, moment.recording().at(moment.solves() - 1), direction)
                                : null);
    }

    private static Function<Pointer, Change> drawing(
            Moment moment, double[] from, ToDoubleFunction<Pointer> along, ToDoubleFunction<Pointer> height) {
        DrawnCurve curve = new DrawnCurve(from);
        return pointer -> drawn(moment, curve.to(along.applyAsDouble(pointer), height.applyAsDouble(pointer)));
    }

    private static Grips grips(Moment moment, double[] from, BiFunction<Double, Double, Spot.Place> place) {
        return new Grips(
                Grips.Kind.DRAWING,
                DrawnCurve.pointsFor(from),
                k -> DrawnCurve.grip("s", from, k, place, curve -> drawn(moment, curve)));
    }

    /** The change that starts the sweeps from a drawn s, and shows the first solve. */
    private static Change drawn(Moment moment, double[] curve) {
        return Change.of(ViewSettings.DRAWN_S, Arrays.stream(curve).boxed().toList())
                .and(ViewSettings.SWEEP, 1.0 / moment.order());
    }

    /** Draws the factors as curves, for a problem whose residual is never formed. */
    private static Plot curves(Moment moment, PlotBuilder plot) {
        Product product = moment.product();
        int size = product.s().length;
        // A factor over all of space is no curve, and is seen in the picture beside them.
        int[] drawn = IntStream.range(0, moment.order())
                .filter(k -> moment.input()
                        .customDrawing()
                        .map(drawing -> drawing.curve(k, product.factors()[k]).isPresent())
                        .orElse(true))
                .toArray();
        boolean alike = Arrays.stream(drawn).allMatch(k -> product.factors()[k].length == size);
        double first = alike ? 1 : 0;
        double length = alike ? Math.max(1, size - 1) : 1;
        Arrays.stream(drawn)
                .boxed()
                .sorted(Comparator.comparing(k -> k == moment.solved()))
                .forEach(k -> {
                    double[] values = shape(moment, product, k);
                    Style style = style(moment, k, "");
                    String label = moment.solved() < 0 ? "" : k == moment.solved() ? "being solved" : "fixed";
                    plot.series(
                            moment.name(k),
                            Style.line(label, style.role(), k == moment.solved() ? Style.Line.SOLID : Style.Line.THIN),
                            Heatmaps.indices(values.length)
                                    .mapToDouble(i -> alike ? i : (i - 1.0) / Math.max(1, values.length - 1))
                                    .toArray(),
                            Heatmaps.indices(values.length)
                                    .mapToDouble(i -> values[i - 1])
                                    .toArray());
                });
        return plot.x(alike ? "node" : "share of its range", alike ? Axis.Scale.INDEX : Axis.Scale.LINEAR)
                .y(Axis.of("value, scaled to at most 1", Axis.Scale.LINEAR, -1.15, 1.15))
                .add(grips(
                        moment,
                        shape(moment, product, 1),
                        (along, value) -> Spot.Place.around(first + along * length, value)))
                .handle(new Handle.Drag(press -> Optional.of(drawing(
                        moment, shape(moment, product, 1), pointer -> (pointer.x() - first) / length, Pointer::y))))
                .build();
    }

    private static Plot progress(Moment moment) {
        int shown = Math.min(moment.solves(), 60);
        double[] sweeps = IntStream.rangeClosed(0, shown)
                .mapToDouble(
                        k -> (double) Math.round((double) k * moment.solves() / Math.max(1, shown)) / moment.order())
                .toArray();
        return new PlotBuilder("Its size so far")
                .series(
                        "size",
                        Style.line("", ColourRole.THIRD, Style.Line.SOLID),
                        sweeps,
                        Arrays.stream(sweeps)
                                .map(sweep -> moment.recording()
                                        .size(moment.recording().at((int) Math.round(sweep * moment.order()))))
                                .toArray())
                .include(2, moment.input().run().term(moment.n()).norm())
                .x("sweep", Axis.Scale.INDEX)
                .y("", Axis.Scale.LINEAR)
                .build();
    }
}
