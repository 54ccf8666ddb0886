package rankone.figure;

import rankone.Numbers;
import rankone.analysis.Reference;
import rankone.experiment.Settings;
import rankone.linalg.Matrix;

/** F, Uₙ, G and their difference. */
final class SolutionFigures {
    private SolutionFigures() {}

    static Figure rhs(Subject subject) {
        Matrix f = subject.result()
                .plan()
                .setup()
                .rhs()
                .orElseThrow(() -> new Unavailable("In three or more dimensions f is kept as a sum of products."));
        PlotBuilder plot = new PlotBuilder(
                "Right-hand side " + (subject.result().experiment().isPde() ? "f" : "F"));
        return Source.offer(subject, draw(subject, plot, "F", f, ColourScale.of(isPicture(subject), f)))
                .figure();
    }

    static Figure approximation(Subject subject) {
        return approximation(subject, new PlotBuilder("Approximation U" + Numbers.subscript(subject.term())));
    }

    static Figure field(Subject subject, PlotBuilder plot) {
        if (subject.result().plan().setup().flow().isEmpty()) {
            throw new Unavailable(
                    "There is no field to draw. It needs the pde problem in two dimensions, with a field or a potential.");
        }
        plot.note("Arrows of a over U" + Numbers.subscript(subject.term()) + ".");
        subject.result().plan().notes().stream()
                .filter(note -> note.setting().equals(Settings.STRENGTH))
                .forEach(note -> plot.note(note.text()));
        return approximation(subject, plot);
    }

    private static Figure approximation(Subject subject, PlotBuilder plot) {
        Matrix u = new Heatmaps(subject).sum(subject.run().approximation(subject.term()));
        Reference reference = subject.result().reference();
        ColourScale colours = ColourScale.of(isPicture(subject), u);
        // On the scale of G the two can be compared, unless Uₙ has run away.
        if (reference != null && u.maxAbs() <= 1.5 * reference.solution().maxAbs()) {
            colours = isPicture(subject)
                    ? ColourScale.of(true, reference.solution())
                    : ColourScale.of(false, reference.solution(), u);
        }
        return Source.offer(subject, withFlow(subject, draw(subject, plot, "U", u, colours)))
                .figure();
    }

    static Figure exact(Subject subject) {
        Matrix g = subject.reference().solution();
        return withFlow(
                        subject,
                        draw(
                                subject,
                                new PlotBuilder("Exact solution G"),
                                "G",
                                g,
                                ColourScale.of(isPicture(subject), g)))
                .figure();
    }

    static Figure error(Subject subject) {
        int n = subject.term();
        Matrix error = subject.reference().solution().plus(-1, subject.result().approximation(n));
        PlotBuilder plot = new PlotBuilder("Error G − U" + Numbers.subscript(n))
                .note("Relative size "
                        + Numbers.typeset(subject.analysis().at(n).error(), 2) + ".");
        return draw(subject, plot, "error", error, ColourScale.of(false, error)).figure();
    }

    private static boolean isPicture(Subject subject) {
        return subject.isPicture(Settings.RHS);
    }

    private static PlotBuilder draw(
            Subject subject, PlotBuilder plot, String name, Matrix values, ColourScale colours) {
        Heatmaps maps = new Heatmaps(subject);
        return maps.draw(plot, maps.layer(name, values, colours), 1);
    }

    private static PlotBuilder withFlow(Subject subject, PlotBuilder plot) {
        subject.result().plan().setup().flow().ifPresent(flow -> plot.add(new Layer.Arrows(flow)));
        return plot;
    }
}
