package rankone.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.batch.Progress;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.TimeSteps;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.algorithm.Moment;
import rankone.figure.seeds.LandscapeFigure;
import rankone.io.AtomicFile;
import rankone.io.picture.GifWriter;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;

/**
 * An animation of a figure, whose axes, colours and layout are the same in every frame. A frame is built when it is
 * wanted, and not kept.
 */
public final class FigureAnimation {
    private static final double LAST_PAUSE = 1.5;

    private final FigureKind kind;
    private final FigureInput input;
    private final UnaryOperator<Figure> zoom;
    private final Edits edits;
    private final List<View> views;

    /**
     * For each plot: the axes and colours that hold all frames, and the legend and the texts that it needs room for.
     */
    private final Map<Integer, Stage> stages = new HashMap<>();

    private record Stage(Axis x, Axis y, Optional<ColourScale> colours, List<Style> legend, String title, String note) {
        static Stage of(Plot plot) {
            return new Stage(
                    plot.x(),
                    plot.y(),
                    plot.colours(),
                    plot.legend(),
                    plot.title(),
                    plot.forPrint().note());
        }

        Stage and(Stage other) {
            return new Stage(
                    wider(x, other.x),
                    wider(y, other.y),
                    colours.flatMap(first -> other.colours.map(second -> first.between(
                                    Math.min(first.low(), second.low()), Math.max(first.high(), second.high()))))
                            .or(() -> colours),
                    Stream.concat(legend.stream(), other.legend.stream())
                            .distinct()
                            .limit(12)
                            .toList(),
                    longer(title, other.title),
                    longer(note, other.note));
        }

        private static Axis wider(Axis a, Axis b) {
            return a.scale() == b.scale() && a.from() < a.to() && b.from() < b.to() ? a.widened(b) : a;
        }

        private static String longer(String a, String b) {
            return a.length() >= b.length() ? a : b;
        }
    }

    /**
     * Goes through the frames once, to find what holds them all. {@code byTerm} asks for a frame a term even of a
     * figure that shows sweeps or a time.
     */
    public FigureAnimation(
            FigureKind kind,
            FigureInput input,
            boolean byTerm,
            UnaryOperator<Figure> zoom,
            Edits edits,
            Progress progress) {
        this.kind = kind;
        this.input = input;
        this.zoom = zoom;
        this.edits = edits;
        Figure whole = kind.build(input);
        if (whole.isEmpty() || input.run().length() == 0) {
            throw new InputException("There are no frames. "
                    + (whole.isEmpty() ? whole.plots().get(0).note() : "The run has no terms."));
        }
        views = byTerm ? byTerm(input) : views(kind, input);
        int length = views.size();
        for (int k = 0; k < length; k++) {
            Cancellation.check();
            List<Plot> plots = kind.build(input.with(view(k))).plots();
            for (int p = 0; p < plots.size(); p++) {
                if (!plots.get(p).isEmpty()) {
                    stages.merge(p, Stage.of(plots.get(p)), Stage::and);
                }
            }
            progress.report(k + 1, 4 * length);
        }
    }

    /** What each frame shows: a time, a half-sweep or a term, as suits the figure. */
    private static List<View> views(FigureKind kind, FigureInput input) {
        if (kind.showsOneTime()) {
            TimeSteps times = TimeSteps.of(input.result()).orElseThrow();
            return Arrays.stream(times.frames())
                    .mapToObj(step -> input.view().with(times.selecting(step)))
                    .toList();
        }
        if (!kind.equals(AlgorithmFigure.ALGORITHM) && !kind.equals(LandscapeFigure.LANDSCAPE)) {
            return byTerm(input);
        }
        int solves = Moment.of(input.with(input.view().with(ViewSettings.SWEEP, (double) ViewSettings.LAST)))
                .recording()
                .solves();
        return IntStream.rangeClosed(0, solves)
                .mapToObj(k -> input.view()
                        .with(ViewSettings.SWEEP, (double) k / input.problem().order()))
                .toList();
    }

    private static List<View> byTerm(FigureInput input) {
        return IntStream.rangeClosed(1, input.run().length())
                .mapToObj(n ->
                        input.view().with(ViewSettings.TERM, n).with(ViewSettings.SWEEP, (double) ViewSettings.LAST))
                .toList();
    }

    public int length() {
        return views.size();
    }

    /** What frame k shows, from 0. */
    public View view(int k) {
        return views.get(k);
    }

    public Figure frame(int k) {
        Figure held = kind.build(input.with(view(k))).map((p, plot) -> {
            Stage stage = stages.get(p);
            return stage == null || plot.isEmpty()
                    ? plot
                    : grown(plot)
                            .withAxes(stage.x, stage.y)
                            .recoloured(own -> stage.colours.orElse(own))
                            .with(new Layer.Key(stage.legend));
        });
        return edits.edit(zoom.apply(held)).map((p, plot) -> {
            Stage stage = stages.get(p);
            return stage == null
                    ? plot
                    : plot.with(new Layer.Reserve(
                            room(plot.title(), stage.title, p, ExportSettings.TITLE),
                            room(plot.note(), stage.note, p, ExportSettings.SUBTITLE)));
        });
    }

    /** The texts for which room is kept. The longest text need not be the widest, so it gets a margin. */
    private List<String> room(String own, String longest, int plot, Setting<String> setting) {
        boolean edited = ExportSettings.given(edits.choices(), setting).isPresent() && (plot == 0 || own.isEmpty());
        return edited || longest.isEmpty() ? List.of() : List.of(longest + " 00");
    }

    /** Cuts the curves against n at the selected term, so that they are seen to grow. */
    private static Plot grown(Plot plot) {
        return plot.layers(Layer.Rule.class).stream()
                .filter(Edits::isCursor)
                .findFirst()
                .map(cursor -> plot.withLayers(plot.layers().stream()
                        .map(layer -> layer instanceof Layer.Series series
                                ? new Layer.Series(
                                        series.name(),
                                        series.style(),
                                        Arrays.stream(series.x())
                                                .map(x -> x <= cursor.value() ? x : Double.NaN)
                                                .toArray(),
                                        series.y())
                                : layer)
                        .toList()))
                .orElse(plot);
    }

    /** Writes a looping GIF. If it fails or is cancelled, the old file stays whole. */
    public void writeGif(Path file, Experiment experiment, ExportOptions options, Progress progress) {
        if (options.transparent()) {
            throw ExportSettings.TRANSPARENT.refusal(
                    "A GIF has no partial transparency, so its lines and text would be ragged. Give it a background.");
        }
        int length = length();
        if (length > 1
                && Arrays.equals(
                        FigureImage.draw(frame(0), experiment, options).pixels(),
                        FigureImage.draw(frame(length - 1), experiment, options).pixels())) {
            throw new InputException(
                    "The figure " + kind.word() + " is the same for every term, so there is nothing to animate.");
        }
        double pause = Math.max(0.06, Math.min(0.6, 10.0 / length));
        AtomicFile.write(file, out -> {
            try (GifWriter gif = new GifWriter(out)) {
                for (int k = 0; k < length; k++) {
                    gif.add(
                            FigureImage.draw(frame(k), experiment, options).pixels(),
                            options.pixelWidth(),
                            k == length - 1 ? LAST_PAUSE : pause);
                    progress.report(length + 3 * (k + 1), 4 * length);
                }
            }
        });
    }
}
