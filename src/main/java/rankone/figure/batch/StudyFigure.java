package rankone.figure.batch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Study;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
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

/** The figure of a study: the terms that are needed against one setting, with their spread. */
public final class StudyFigure {
    public static final FigureKind STUDY = new FigureKind("study", "Terms needed", StudyFigure::of)
            .ofWholeRuns()
            .readAs(
                    "The plot shows how many terms a run needs as one setting varies. Each value is run several times with other random draws, and the band covers those runs. Click a point to load its value.");

    /** The paper's Table 1: d, and the least and the most terms. */
    private static final double[][] TABLE_ONE = {{10, 22, 23}, {20, 45, 46}, {30, 69, 70}};

    private StudyFigure() {}

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Study study = input.study();
        if (study == null) {
            throw new Unavailable("Press “Run study” to see how the number of terms depends on a setting.");
        }
        List<Study.Row> rows = study.rows().stream()
                .sorted(Comparator.comparingDouble(Study.Row::value))
                .toList();
        double[] x = column(rows, Study.Row::value);
        double[] medians = column(rows, Study.Row::median);
        double[] highs = column(rows, Study.Row::max);
        plot.include(Double.NaN, 0)
                .include(Double.NaN, Vectors.maxAbs(highs))
                .add(new Layer.Band(
                        "terms",
                        Style.line("least to most", ColourRole.FIRST, Style.Line.FILLED),
                        x,
                        column(rows, Study.Row::min),
                        highs));
        if (study.isTableOne()) {
            fit(plot, x, medians);
        }
        plot.series("median", Style.series("median of " + Numbers.count(study.repeats(), "run"), 0), x, medians);
        if (study.isTableOne()) {
            Arrays.stream(TABLE_ONE).forEach(row -> plot.add(Spot.around("table 1", row[0], (row[1] + row[2]) / 2)));
            plot.series(
                    "table 1",
                    Style.marks("Table 1 of Le Bris, Lelièvre and Maday", ColourRole.SECOND, Style.Marker.DIAMOND),
                    Arrays.stream(TABLE_ONE).mapToDouble(row -> row[0]).toArray(),
                    Arrays.stream(TABLE_ONE)
                            .mapToDouble(row -> (row[1] + row[2]) / 2)
                            .toArray());
        }
        List<Study.Row> failed =
                rows.stream().filter(row -> row.converged() < study.repeats()).toList();
        plot.series(
                "not all converged",
                Style.marks("not all runs converged", ColourRole.ALERT, Style.Marker.CROSS),
                column(failed, Study.Row::value),
                column(failed, Study.Row::median));
        Setting<?> setting = study.variation().setting();
        Axis.Scale scale = x[0] > 0 && x[x.length - 1] >= 100 * x[0]
                ? Axis.Scale.LOG
                : setting.codec().kind() == Codec.Kind.INTEGER ? Axis.Scale.INDEX : Axis.Scale.LINEAR;
        return plot.note("Each value is run several times, with other random numbers.")
                .note(scale == Axis.Scale.LOG ? "The values are on a log scale." : "")
                .x(setting.equals(Settings.SIZE) ? "size d" : setting.name(), scale)
                .y("terms", Axis.Scale.INDEX)
                .add(new Grips(
                        Grips.Kind.CHOICES,
                        x.length,
                        k -> Grips.choice(
                                "At " + setting.name() + " " + Numbers.typeset(x[k], 3) + " the median is "
                                        + Numbers.typeset(medians[k], 5) + " terms.",
                                Spot.Place.around(x[k], medians[k]),
                                Change.ofNumber(setting, x[k]))))
                .handle(new Handle.Click(pointer -> rows.stream()
                        .min(Comparator.comparingDouble(row -> pointer.pixelsToX(row.value())))
                        .map(row -> Change.ofNumber(setting, row.value()))))
                .figure();
    }

    private static double[] column(List<Study.Row> rows, ToDoubleFunction<Study.Row> field) {
        return rows.stream().mapToDouble(field).toArray();
    }

    /** Draws the least-squares line through the points. */
    private static void fit(PlotBuilder plot, double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double[] centred = Arrays.stream(x).map(value -> value - meanX).toArray();
        double slope = Vectors.dot(centred, y) / Vectors.dot(centred, centred);
        double offset = meanY - slope * meanX;
        if (Double.isFinite(slope)) {
            String label = "fitted line: " + Numbers.typeset(slope, 3) + " d " + (offset < 0 ? "− " : "+ ")
                    + Numbers.typeset(Math.abs(offset), 2);
            plot.series(
                    "fit",
                    Style.line(label, ColourRole.TEXT, Style.Line.DASHED),
                    x,
                    Arrays.stream(x).map(value -> slope * value + offset).toArray());
        }
    }
}
