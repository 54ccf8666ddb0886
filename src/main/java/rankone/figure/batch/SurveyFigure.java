package rankone.figure.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.batch.Survey;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.FigureTable;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.plot.Ticks;

/** The figure of a survey: four histograms, with the kinds of seed side by side. */
public final class SurveyFigure {
    public static final FigureKind SURVEY = new FigureKind("survey", "Survey of seeds", (input, plot) -> of(input))
            .ofWholeRuns()
            .readAs(
                    "The survey repeats the whole run from many random seeds. Each bar counts the runs with one outcome. “Uniform” seeds have entries between 0 and 1, “normal” ones have both signs, and “ones” is the seed (1, …, 1). A dashed line is a seed that is not random. Click a bar to load one of its runs.");

    private static final int BINS = 16;
    /** Values within this share of each other come from the same term. */
    private static final double SAME = 1e-6;

    private SurveyFigure() {}

    private static Figure of(FigureInput input) {
        Survey survey = input.survey();
        if (survey == null) {
            throw new Unavailable("Press “Run survey” to compare whole runs from many random seeds.");
        }
        List<Survey.Row> rows =
                survey.kinds().stream().flatMap(kind -> kind.rows().stream()).toList();
        double best = rows.stream()
                .mapToDouble(Survey.Row::firstGain)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Figure whole = Figure.of(
                histogram(
                        survey,
                        "Terms needed",
                        rows.stream().allMatch(Survey.Row::converged)
                                ? medians(survey, Survey.Row::terms)
                                : shares(survey, "Runs that failed", row -> !row.converged()),
                        "terms",
                        true,
                        Survey.Row::terms),
                histogram(
                        survey,
                        "Sweeps needed in all",
                        medians(survey, Survey.Row::sweeps),
                        "sweeps",
                        true,
                        Survey.Row::sweeps),
                histogram(
                        survey,
                        "The first term",
                        shares(
                                survey,
                                "Runs that gained less than the best",
                                row -> row.firstGain() < (1 - SAME) * best),
                        "gain of the first term",
                        false,
                        Survey.Row::firstGain),
                histogram(
                        survey,
                        "Triplets missed or late",
                        shares(survey, "Runs with at least one", row -> missedOrLate(row) > 0),
                        "triplets",
                        true,
                        SurveyFigure::missedOrLate));
        // The colours mean the same in all four, so the first plot has the only legend.
        whole = whole.map((k, plot) -> k == 0 ? plot : plot.with(new Layer.Key(List.of())));
        if (input.result().triplets() != null) {
            return whole;
        }
        // Without triplets the last plot has nothing to show. Its columns stay in the CSV file, for users' scripts.
        return Figure.of(
                whole.plots().get(0).with(FigureTable.of(whole)),
                whole.plots().get(1),
                whole.plots().get(2));
    }

    private static int missedOrLate(Survey.Row row) {
        return row.missed().size() + row.late().size();
    }

    private static String medians(Survey survey, ToDoubleFunction<Survey.Row> measure) {
        return survey.kinds().stream()
                .map(kind -> name(kind) + " " + Numbers.typeset(kind.median(measure), 5))
                .collect(Collectors.joining(", ", "Medians: ", "."));
    }

    /** The share of each kind's runs that pass a test. */
    private static String shares(Survey survey, String what, Predicate<Survey.Row> test) {
        return survey.kinds().stream()
                .map(kind -> name(kind) + " "
                        + Numbers.rounded(
                                100.0
                                        * kind.rows().stream().filter(test).count()
                                        / kind.rows().size(),
                                3) + "%")
                .collect(Collectors.joining(", ", what + ": ", "."));
    }

    private static String name(Survey.Kind kind) {
        return kind.seed().length() > 16 ? "this seed" : kind.seed();
    }

    private static Plot histogram(
            Survey survey,
            String title,
            String note,
            String label,
            boolean whole,
            ToDoubleFunction<Survey.Row> measure) {
        DoubleSummaryStatistics range = survey.kinds().stream()
                .flatMap(kind -> kind.rows().stream())
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Plot.empty(title, "No run took a term.");
        }
        // Runs that reach the same term differ by round-off, which must not be spread over the bins.
        double span = Math.max(range.getMax() - range.getMin(), whole ? 1 : 0.05 * range.getMax() + Double.MIN_NORMAL);
        double width = whole ? Math.max(1, Ticks.step(span, BINS)) : Ticks.step(span, BINS);
        ToLongFunction<Survey.Row> bin = row -> Math.round(measure.applyAsDouble(row) / width);
        List<Survey.Kind> random =
                survey.kinds().stream().filter(Survey.Kind::random).toList();
        PlotBuilder plot = new PlotBuilder(title).include(Double.NaN, 0).include(Double.NaN, 1);
        List<Target> targets = new ArrayList<>();
        for (Survey.Kind kind : survey.kinds()) {
            ColourRole role = ColourRole.series(survey.kinds().indexOf(kind));
            String name = name(kind);

            if (!kind.random()) {
                plot.add(new Layer.Rule(
                        label + " (" + name + ")",
                        Style.line(name, role, Style.Line.DASHED),
                        true,
                        kind.median(measure)));
                targets.add(new Target(
                        kind.median(measure), 0, name, kind.settings(kind.rows().get(0))));
                continue;
            }
            Map<Long, List<Survey.Row>> bins = kind.rows().stream()
                    .filter(row -> Double.isFinite(measure.applyAsDouble(row)))
                    .collect(Collectors.groupingBy(bin::applyAsLong, TreeMap::new, Collectors.toList()));
            double share = 0.84 * width / random.size();
            double shift = (random.indexOf(kind) + 0.5) * share - 0.42 * width;
            double[] counts = bins.values().stream().mapToDouble(List::size).toArray();
            Style style = Style.line(name + ", " + Numbers.count(survey.draws(), "run"), role, Style.Line.FILLED);
            plot.include(Double.NaN, Vectors.maxAbs(counts))
                    .add(new Layer.Bars(
                            "runs by " + label + " (" + name + ")",
                            bins.keySet().stream().mapToDouble(k -> k * width).toArray(),
                            shift,
                            share,
                            counts,
                            null,
                            Collections.nCopies(counts.length, style)));
            bins.forEach((k, rows) ->
                    targets.add(new Target(k * width + shift, rows.size(), name, kind.settings(rows.get(0)))));
        }
        targets.sort(Comparator.comparingDouble(Target::x));
        plot.add(new Grips(
                Grips.Kind.CHOICES, targets.size(), k -> targets.get(k).grip()));
        return plot.note(
                        range.getMax() - range.getMin() <= SAME * range.getMax()
                                ? "All runs agree: " + Numbers.typeset(range.getMax(), 5) + "."
                                        + (survey.kinds().stream()
                                                        .flatMap(kind -> kind.rows().stream())
                                                        .allMatch(Survey.Row::converged)
                                                ? ""
                                                : " " + note)
                                : note)
                .x(Axis.of(
                                label,
                                whole ? Axis.Scale.INDEX : Axis.Scale.LINEAR,
                                range.getMin() - 1.5 * width,
                                range.getMax() + 1.5 * width)
                        .ticksWithin(0, Double.POSITIVE_INFINITY))
                .y("runs", Axis.Scale.INDEX)
                .handle(new Handle.Click(pointer -> targets.stream()
                        .min(Comparator.comparingDouble(target -> pointer.pixelsToX(target.x)))
                        .map(target -> target.settings)))
                .build();
    }

    /** A bar or a line, and the run that a click on it loads. */
    private record Target(double x, double runs, String seed, Change settings) {
        Grips.Grip grip() {
            return Grips.choice(
                    "The seed " + seed + ", near " + Numbers.typeset(x, 3) + ".", Spot.Place.around(x, runs), settings);
        }
    }
}
