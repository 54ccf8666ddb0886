package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.diagnose;
import static rankone.Runs.gain;
import static rankone.Runs.solution;

import java.util.List;
import java.util.stream.IntStream;
import rankone.analysis.Comparison;
import rankone.analysis.SweepTrace;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.algorithm.Moment;
import rankone.figure.catalogue.Figures;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.ModeFigures;
import rankone.linalg.Matrix;
import rankone.plot.Layer;
import rankone.plot.Plot;

/** Reads from a run the numbers of which the lessons speak. */
final class LessonNumbers {
    private LessonNumbers() {}

    /** The choice in whose range a value lies. The choices alternate with the borders between them. */
    static String among(double value, String low, double lower, String middle, double upper, String high) {
        return value <= lower ? low : value <= upper ? middle : high;
    }

    /** What became of the first triplet, in the words of the lessons' predictions. */
    static String fate(FigureInput shown) {
        if (shown.result().missed().contains(1)) {
            return "Missed";
        }
        return shown.analysis().takenBy(0, terms(shown)) == 1 ? "Found first" : "Found late";
    }

    static Matrix heatmap(FigureInput shown) {
        return figure(shown).layers(Layer.Heatmap.class).get(0).values();
    }

    static long signChanges(double[] values) {
        return IntStream.range(1, values.length)
                .filter(i -> values[i] * values[i - 1] < 0)
                .count();
    }

    static double leftByTheProduct(FigureInput shown) {
        Matrix g = solution(shown.result());
        return Math.sqrt(
                1 - Math.pow(g.inner(heatmap(shown)) / g.norm() / heatmap(shown).norm(), 2));
    }

    static double shareOfBest(FigureInput shown) {
        Moment moment = Moment.of(shown);
        return Math.pow(moment.recording().size(moment.recording().at(moment.solves())), 2)
                / diagnose(shown.result()).get(0).bestGain();
    }

    static double[] termsPerSize(FigureInput shown, int size, String diffusion) {
        return Study.run(
                        shown.result().experiment().with(Settings.SIZE, size).with(Settings.DIFFUSION, diffusion),
                        shown.study().variation(),
                        5,
                        2,
                        Progress.NONE)
                .rows()
                .stream()
                .mapToDouble(row -> row.median() / size)
                .toArray();
    }

    static double rangeError(Result result) {
        return result.prepared().built().rangeError(result).orElseThrow();
    }

    static double overBest(Result result) {
        return result.analysis().at(5).error()
                / result.reference().best().get().orElseThrow().at(5);
    }

    static boolean errorEverRises(FigureInput shown) {
        return IntStream.rangeClosed(1, terms(shown))
                .anyMatch(n ->
                        comparison(shown, n).error() > comparison(shown, n - 1).error());
    }

    static Plot figure(FigureInput shown) {
        return Figures.named(shown.view().get(ViewSettings.FIGURE))
                .build(shown)
                .plots()
                .get(0);
    }

    static int terms(FigureInput shown) {
        return shown.run().length();
    }

    static Comparison comparison(FigureInput shown, int n) {
        return shown.result().analysis().at(n);
    }

    /** The triplet that each term is. */
    static List<Integer> order(FigureInput shown) {
        return shown.run().terms().stream()
                .map(term -> comparison(shown, term.n()).triplet())
                .toList();
    }

    static int plateauStart(FigureInput shown) {
        return (int) ConvergenceFigures.ENERGY
                .build(shown)
                .plots()
                .get(0)
                .layers(Layer.Band.class)
                .get(0)
                .x()[0];
    }

    static double median(FigureInput shown, double size) {
        return shown.study().rows().stream()
                .filter(row -> row.value() == size)
                .findFirst()
                .orElseThrow()
                .median();
    }

    static double largestCosine(FigureInput shown) {
        return ModeFigures.OVERLAPS
                .build(shown)
                .plots()
                .get(0)
                .layers(Layer.Heatmap.class)
                .get(0)
                .values()
                .plus(-1, Matrix.identity(terms(shown)))
                .maxAbs();
    }

    static SweepTrace trace(FigureInput shown) {
        return SweepTrace.of(
                shown.run(),
                1,
                shown.run().term(1).sweeps(),
                shown.result().analysis().reference().triplets());
    }

    /** What one sweep of the first step multiplies a component by. */
    static double growth(FigureInput shown, int k, int sweep) {
        return trace(shown).components().get(sweep + 1)[k]
                / trace(shown).components().get(sweep)[k];
    }

    static double slopeError(FigureInput shown) {
        return figure(shown).layers(Layer.Series.class).stream()
                .filter(series -> series.name().contains("H1"))
                .findFirst()
                .orElseThrow()
                .y()[terms(shown)];
    }

    static void assertFirstStep(FigureInput shown, double gain, double rho) {
        assertThat(gain(shown.result(), 1)).isCloseTo(gain, within(1e-6));
        assertThat(diagnose(shown.result()).get(0).rho()).isCloseTo(rho, within(5e-4));
    }

    static double output(FigureInput input, int index) {
        return input.result().outputs(input.term()).get(index).value();
    }

    static double mainError(FigureInput input) {
        return input.result().verdict().accuracy().errors().get(0).error();
    }

    static double[] curve(FigureInput input, String name) {
        return figure(input).layers(Layer.Series.class).stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow()
                .y();
    }
}
