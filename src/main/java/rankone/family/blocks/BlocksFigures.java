package rankone.family.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.TermCurves;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** The figures of the blocks: the temperature, the sliders of the conductivities, and the errors. */
final class BlocksFigures {
    static final FigureKind REDUCED_BASIS = new FigureKind("reduced-basis", "Reduced basis", BlocksFigures::reduced)
            .needing(BlocksFigures::query)
            .readAs(
                    "This is the temperature at the conductivities written in the blocks. It is the best mixture of the terms' pictures, found by one small linear system, with no new run. Drag up or down in a block to change its conductivity.");
    static final FigureKind CONDUCTIVITIES = new FigureKind("conductivities", "Conductivities", BlocksFigures::sliders)
            .needing(BlocksFigures::query)
            .readAs(
                    "There is one slider for each block, counted from the lower left. The run has solved for every position of them all, so dragging one only looks the answer up.");
    static final FigureKind BASIS_ERROR = new FigureKind(
                    "basis-error", "Error at these conductivities", BlocksFigures::errors)
            .needing(input -> query(input).requireComparison())
            .readAs(
                    "The plot shows how far the first n terms are from a direct solve. The sum adds them with their own factors. The reduced basis keeps only their pictures, and solves for the best mixture. For the pure algorithm that is never worse.");

    static final FigureKind RANGE_ERROR = new FigureKind(
                    "range-error", "Error over all conductivities", BlocksFigures::rangeErrors)
            .needing(input -> query(input).requireComparison())
            .readAs(
                    "A corner of the range is a choice in which every conductivity is 0.1 or 1. The sum of n terms is compared with a direct solve at the corners, and the curve shows the largest of those errors. It is the error to watch, since the run is meant for all conductivities. The other errors, and the verdict’s tick, are only about those that the sliders show.");

    private BlocksFigures() {}

    static Query query(FigureInput input) {
        return input.built(BlocksProblem.class, "Only the blocks problem has this plot.")
                .query(input.result());
    }

    private static Figure rangeErrors(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        plot.coach("Watch this error.")
                .note("It is that of the sum at the worst of "
                        + input.built(BlocksProblem.class, "").corners.get().which() + ", in the energy norm.");
        return TermCurves.add(
                        input,
                        plot,
                        "worst",
                        "",
                        1,
                        result -> result.prepared().built() instanceof BlocksProblem blocks
                                ? n -> blocks.corners
                                        .get()
                                        .worst(result.run(), n)
                                        .error()
                                : null)
                .y("relative error", Axis.Scale.LOG)
                .figure();
    }

    static String name(int block) {
        return "μ" + Numbers.subscript(block + 1);
    }

    static void noteError(Query query, double[] u, PlotBuilder plot) {
        query.exact()
                .ifPresent(any ->
                        plot.note("It differs from a direct solve by " + Numbers.percent(query.valueError(u)) + "."));
    }

    private static Figure reduced(FigureInput input, PlotBuilder plot) {
        Query query = query(input);
        input.requireTerms();
        double[] u = query.reduced(input.term());
        Heatmaps maps = new Heatmaps(input);
        Matrix picture = query.plate.picture(u);
        noteError(
                query,
                u,
                plot.title("The temperature, from a reduced basis of " + Numbers.count(input.term(), "term"))
                        .note("It is the best mixture of the terms' pictures."));
        maps.draw(
                        plot,
                        maps.layer(
                                "u", picture, ColourScale.of(false, maps.exact().orElse(picture))),
                        1)
                .add(Spot.whole("temperature"));
        offerBlocks(query, plot);
        return plot.figure();
    }

    static void outline(Plate plate, PlotBuilder plot, boolean rim) {
        Style edge = Style.line("", ColourRole.MUTED, Style.Line.THIN);
        int first = rim ? 0 : 1;
        IntStream.rangeClosed(first, plate.across() - first)
                .mapToDouble(k -> (double) k / plate.across())
                .forEach(x -> plot.add(new Layer.Series("", edge, new double[] {x, x}, new double[] {0, 1})));
        IntStream.rangeClosed(first, plate.up() - first)
                .mapToDouble(k -> (double) k / plate.up())
                .forEach(y -> plot.add(new Layer.Series("", edge, new double[] {0, 1}, new double[] {y, y})));
    }

    /**
     * Writes each block's conductivity in it, and lets a drag change that. A drag over half the picture's height covers
     * the whole range.
     */
    static void offerBlocks(Query query, PlotBuilder plot) {
        Plate plate = query.plate;
        outline(plate, plot, false);
        List<Layer.Labels.Label> labels = IntStream.range(0, plate.count())
                .mapToObj(b -> new Layer.Labels.Label(
                        (b % plate.across() + 0.5) / plate.across(),
                        (Math.floorDiv(b, plate.across()) + 0.16) / plate.up(),
                        Numbers.typeset(query.mu[b], 2),
                        ColourRole.TEXT))
                .toList();
        labels.forEach(label -> plot.add(new Layer.Labels(List.of(label), 0, true)));
        plot.add(grips(
                query, b -> Spot.Place.around(labels.get(b).x(), labels.get(b).y())));
        plot.handle(new Handle.Drag(press -> {
            int block = plate.blockAt(press.x(), press.y());
            return Optional.of(pointer -> pointer.y() == press.y()
                    ? Change.NONE
                    : with(
                            query,
                            block,
                            query.mu[block] * Math.pow(1 / BlocksProblem.LEAST, 2 * (pointer.y() - press.y()))));
        }));
    }

    /** The keyboard's grips on the conductivities. None can be zero, so the key 0 gives the least. */
    private static Grips grips(Query query, IntFunction<Spot.Place> place) {
        return new Grips(
                Grips.Kind.VALUES,
                query.mu.length,
                b -> new Grips.Grip(
                        "The conductivity " + name(b) + " is " + Numbers.typeset(query.mu[b], 2)
                                + (query.mu[b] == BlocksProblem.LEAST ? ", the least." : "."),
                        place.apply(b),
                        (right, up) -> with(query, b, Grips.stepped(query.mu[b], up, 0.1)),
                        with(query, b, 0)));
    }

    private static Change with(Query query, int block, double value) {
        double[] mu = query.mu.clone();
        mu[block] = Numbers.round(Math.max(BlocksProblem.LEAST, Math.min(1, value)), 2);
        return Change.of(
                BlocksFamily.MU, Arrays.stream(mu).mapToObj(Numbers::exact).collect(Collectors.joining(",")));
    }

    private static Figure sliders(FigureInput input, PlotBuilder plot) {
        Query query = query(input);
        int count = query.mu.length;
        for (int b = 0; b < count; b++) {
            plot.add(new Layer.Series(
                    "", Style.line("", ColourRole.MUTED, Style.Line.SOLID), new double[] {b + 1, b + 1}, new double[] {
                        BlocksProblem.LEAST, 1
                    }));
        }
        return plot.coach("Drag a slider.")
                .note("One run has solved for all conductivities.")
                .series(
                        "mu",
                        Style.marks("", ColourRole.THIRD, Style.Marker.GRIP),
                        IntStream.rangeClosed(1, count),
                        b -> query.mu[b - 1])
                .add(new Layer.Labels(
                        IntStream.range(0, count)
                                .mapToObj(b -> new Layer.Labels.Label(
                                        b + 1, query.mu[b], Numbers.typeset(query.mu[b], 2), ColourRole.TEXT))
                                .toList(),
                        1.1,
                        true))
                .add(Spot.whole("sliders"))
                .add(grips(query, b -> Spot.Place.around(b + 1, query.mu[b])))
                .x(Axis.of("block, from the lower left", Axis.Scale.INDEX, 0.5, count + 0.5))
                .include(Double.NaN, 0.095)
                .include(Double.NaN, 1.4)
                .y("conductivity μ", Axis.Scale.LOG)
                .handle(new Handle.Drag(press -> Optional.of(pointer ->
                        with(query, (int) Math.max(0, Math.min(count - 1, Math.round(press.x()) - 1)), pointer.y()))))
                .figure();
    }

    private static Figure errors(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        List<Result> results = input.results();
        TermCurves.frame(input, plot, 1);
        for (int k = 0; k < results.size(); k++) {
            Result result = results.get(k);
            Run run = result.run();
            String suffix = results.size() == 1 ? "" : " (" + input.labels().get(k) + ")";
            if (result.prepared().built() instanceof BlocksProblem blocks) {
                Query own = blocks.query(result);
                plot.series(
                                "sum" + suffix,
                                Style.series("the sum" + suffix, 2 * k),
                                IntStream.rangeClosed(1, run.length()),
                                n -> own.error(own.sum(run.approximation(n))))
                        .series(
                                "reduced basis" + suffix,
                                Style.series("the reduced basis" + suffix, 2 * k + 1),
                                IntStream.rangeClosed(1, run.length()),
                                n -> own.error(own.reduced(n)));
            }
        }
        return plot.note("Both are compared with a direct solve, in the energy norm.")
                .y("relative error", Axis.Scale.LOG)
                .figure();
    }
}
