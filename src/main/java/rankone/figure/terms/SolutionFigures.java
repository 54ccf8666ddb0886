package rankone.figure.terms;

import java.util.Optional;
import rankone.Numbers;
import rankone.analysis.Reference;
import rankone.experiment.Settings;
import rankone.figure.CustomDrawing;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.Unavailable;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.linalg.Matrix;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;

/** The figures of F, of Uₙ, of G, and of the error G − Uₙ. */
public final class SolutionFigures {
    public static final FigureKind RHS = new FigureKind("rhs", "Right-hand side", SolutionFigures::rhs)
            .needing(SolutionFigures::requireRhs)
            .readAs("This is the given right-hand side of the equation. Red is positive and blue negative.");
    public static final FigureKind SOLUTION = new FigureKind("solution", "Approximation", SolutionFigures::solution)
            .readAs(
                    "This is the sum of the terms up to the selected one, in the colours of the exact solution. Play the terms to watch it sharpen.");
    public static final FigureKind EXACT = new FigureKind("exact", "Exact solution", SolutionFigures::exact)
            .needing(SolutionFigures::requireExact)
            .readAs(
                    "A direct solve gave this solution, and the greedy run never sees it. The sum of the terms should come close to it.");
    public static final FigureKind ERROR = new FigureKind("error", "Error", SolutionFigures::error)
            .needing(SolutionFigures::requireError)
            .readAs(
                    "This is what the sum still lacks. The colours are stretched to fit, so read the size from the colour bar. A clear pattern is a triplet that has not been found.");

    private SolutionFigures() {}

    private static void requireRhs(FigureInput input) {
        if (input.result().prepared().built().rhs().isEmpty()) {
            throw new Unavailable(
                    input.customDrawing().isPresent()
                            ? "The right-hand side of this problem is a constant, so there is nothing to see."
                            : "In three or more dimensions f is kept as a sum of products, and has no picture.");
        }
    }

    private static void requireExact(FigureInput input) {
        input.customDrawing().ifPresentOrElse(CustomDrawing::requireExact, input::requireMatrix);
    }

    private static void requireError(FigureInput input) {
        input.customDrawing().ifPresentOrElse(CustomDrawing::requireExact, input::requireComparison);
    }

    private static Figure rhs(FigureInput input, PlotBuilder plot) {
        Matrix f = input.result().prepared().built().rhs().orElseThrow();
        Heatmaps maps = new Heatmaps(input);
        plot.title("Right-hand side " + input.notation().rhs());
        Layer.Heatmap map =
                maps.layer("F", f, ColourScale.of(isPicture(input), f)).opened();
        // A matrix F has two directions, however many G has.
        return annotated(
                input,
                FamilyFigures.Picture.RHS,
                map.field() ? maps.draw(plot, map, 1) : Heatmaps.matrix(plot, map, "row i", "column j", 1));
    }

    private static Figure solution(FigureInput input, PlotBuilder plot) {
        Optional<CustomDrawing> customDrawing = input.customDrawing();
        if (customDrawing.isPresent()) {
            Matrix u = customDrawing.get().of(input.run().approximation(input.term()));
            Matrix scale = new Heatmaps(input)
                    .exact()
                    .filter(g -> u.maxAbs() <= 1.5 * g.maxAbs())
                    .orElse(u);
            plot.title("The sum of " + Numbers.count(input.term(), "term"))
                    .note(customDrawing.get().subject() + ".");
            return annotated(
                    input,
                    FamilyFigures.Picture.APPROXIMATION,
                    draw(input, plot, "U", u, ColourScale.of(false, scale)).add(Spot.whole("approximation")));
        }
        return approximation(input, plot.title("Approximation U" + Numbers.subscript(input.term())));
    }

    /** Draws Uₙ on a plot that already has its title. */
    public static Figure approximation(FigureInput input, PlotBuilder plot) {
        Matrix u = new Heatmaps(input).sum(input.run().approximation(input.term()));
        Reference reference = input.result().reference();
        ColourScale colours = ColourScale.of(isPicture(input), u);
        // On the scale of G the two can be compared, unless Uₙ has run away.
        if (reference != null && u.maxAbs() <= 1.5 * reference.solution().maxAbs()) {
            colours = isPicture(input)
                    ? ColourScale.of(true, reference.solution())
                    : ColourScale.of(false, reference.solution(), u);
        }
        return annotated(
                input,
                FamilyFigures.Picture.APPROXIMATION,
                draw(input, plot, "U", u, colours).add(Spot.whole("approximation")));
    }

    private static Figure exact(FigureInput input, PlotBuilder plot) {
        Matrix g = input.customDrawing()
                .map(CustomDrawing::exact)
                .orElseGet(() -> input.reference().solution());
        input.customDrawing().ifPresent(customDrawing -> plot.note(customDrawing.subject() + "."));
        return annotated(
                input,
                FamilyFigures.Picture.EXACT,
                draw(
                                input,
                                plot.title(
                                        input.customDrawing().isPresent()
                                                ? "Exact solution, by a direct solve"
                                                : "Exact solution G"),
                                "G",
                                g,
                                ColourScale.of(isPicture(input), g))
                        .add(Spot.whole("exact")));
    }

    private static Figure error(FigureInput input, PlotBuilder plot) {
        Optional<CustomDrawing> customDrawing = input.customDrawing();
        if (customDrawing.isPresent()) {
            Matrix exact = customDrawing.get().exact();
            Matrix error = exact.plus(-1, customDrawing.get().of(input.run().approximation(input.term())));
            plot.title("Error of the sum of " + Numbers.count(input.term(), "term"))
                    .note("The largest error is " + Numbers.percent(error.maxAbs() / exact.maxAbs()) + " of the peak.");
            return drawError(input, plot, error).figure();
        }
        if (!input.problem().isFormed()) {
            return ConvergenceFigures.TRUE_ERROR.build(input);
        }
        int n = input.term();
        Matrix error = input.reference().solution().plus(-1, input.result().approximation(n));
        plot.title("Error G − U" + Numbers.subscript(n))
                .note("Its size is " + Numbers.shareOf(input.analysis().at(n).error()) + " the size of G.");
        return drawError(input, plot, error).figure();
    }

    private static boolean isPicture(FigureInput input) {
        return input.isPicture(Settings.RHS);
    }

    private static PlotBuilder draw(
            FigureInput input, PlotBuilder plot, String name, Matrix values, ColourScale colours) {
        Heatmaps maps = new Heatmaps(input);
        return maps.draw(plot, maps.solution(name, values, colours), 1);
    }

    private static PlotBuilder drawError(FigureInput input, PlotBuilder plot, Matrix error) {
        Heatmaps maps = new Heatmaps(input);
        return maps.draw(plot, maps.layer("error", error, ColourScale.of(false, error)), 1);
    }

    private static Figure annotated(FigureInput input, FamilyFigures.Picture picture, PlotBuilder plot) {
        FamilyFigures.of(input.result().experiment().kind()).annotate(input, picture, plot);
        return plot.figure();
    }
}
