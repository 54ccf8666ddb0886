package rankone.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.experiment.Survey;
import rankone.linalg.Vectors;

/** Histograms of a survey, with the kinds of seed side by side. */
final class SurveyFigure {
    private static final int BINS = 16;

    private SurveyFigure() {}

    static Figure of(Subject subject) {
        Survey survey = subject.survey();
        if (survey == null) {
            throw new Unavailable("Run a survey to compare whole runs over many seed draws.");
        }
        return Figure.of(
                histogram(survey, "Terms needed", "terms", true, Survey.Row::terms),
                histogram(survey, "Work done", "sweeps in all", true, Survey.Row::sweeps),
                histogram(survey, "The first step", "its gain ‖r₁⊗s₁‖²", false, Survey.Row::firstGain),
                histogram(
                        survey,
                        "Triplets missed or late",
                        "triplets",
                        true,
                        row -> row.missed().size() + row.late().size()));
    }

    private static Plot histogram(
            Survey survey, String title, String label, boolean whole, ToDoubleFunction<Survey.Row> measure) {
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
            Ink ink = Ink.series(survey.kinds().indexOf(kind));
            String name = kind.seed().length() > 16 ? "this seed" : kind.seed();
            String value = Numbers.typeset(kind.median(measure), 5);
            if (!kind.random()) {
                plot.add(new Layer.Rule(
                        label + " (" + name + ")",
                        Style.line(name + ": " + value, ink, Style.Line.DASHED),
                        true,
                        kind.median(measure)));
                targets.add(new Target(
                        kind.median(measure), kind.settings(kind.rows().get(0))));
                continue;
            }
            Map<Long, List<Survey.Row>> bins = kind.rows().stream()
                    .filter(row -> Double.isFinite(measure.applyAsDouble(row)))
                    .collect(Collectors.groupingBy(bin::applyAsLong, TreeMap::new, Collectors.toList()));
            double share = 0.84 * width / random.size();
            double shift = (random.indexOf(kind) + 0.5) * share - 0.42 * width;
            double[] counts = bins.values().stream().mapToDouble(List::size).toArray();
            Style style = Style.line(name + ": median " + value, ink, Style.Line.FILLED);
            plot.include(Double.NaN, Vectors.maxAbs(counts))
                    .add(new Layer.Bars(
                            "runs (" + name + ")",
                            bins.keySet().stream().mapToDouble(k -> k * width).toArray(),
                            shift,
                            share,
                            counts,
                            null,
                            Collections.nCopies(counts.length, style)));
            bins.forEach((k, rows) -> targets.add(new Target(k * width + shift, kind.settings(rows.get(0)))));
        }
        long failed = survey.kinds().stream()
                .flatMap(kind -> kind.rows().stream())
                .filter(row -> !row.converged())
                .count();
        return plot.note(
                        label.equals("terms")
                                ? survey.draws() + " draws of each random kind."
                                        + (failed > 0 ? " " + Numbers.count(failed, "run") + " failed." : "")
                                : "")
                .x(Axis.of(
                                label,
                                whole ? Axis.Scale.INDEX : Axis.Scale.LINEAR,
                                range.getMin() - 1.5 * width,
                                range.getMax() + 1.5 * width)
                        .ticksWithin(0, Double.POSITIVE_INFINITY))
                .y("runs", Axis.Scale.INDEX)
                .handle(new Handle.Click(pointer -> targets.stream()
                        .min(Comparator.comparingDouble(target -> pointer.pixelsToX(target.x)))
                        .map(target -> Pick.change(target.settings))))
                .build();
    }

    /** A bar or a line, and the run that a click on it loads. */
    private record Target(double x, Map<String, String> settings) {}
}
