package rankone.figure.convergence;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Comparison;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.TermCurves;
import rankone.figure.TimeSteps;
import rankone.greedy.Run;
import rankone.greedy.StopRule;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Domain;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;
import rankone.problem.Coordinate;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.verdict.Finding;

/** The figures that follow a run term by term. */
public final class ConvergenceFigures {
    public static final FigureKind ENERGY = new FigureKind("energy", "Energy", ConvergenceFigures::energy)
            .needing(FigureInput::requireEnergy)
            .readAs(
                    "The energy is lowest at the exact solution G, which is the dashed line, and each term takes it further down. A plateau on the line means that little is left to gain. A plateau well above it means that something was missed.");
    public static final FigureKind ENERGY_GAP = new FigureKind(
                    "energy-gap", "Energy gap", ConvergenceFigures::energyGap)
            .needing(FigureInput::requireEnergy)
            .needing(FigureInput::requireComparison)
            .readAs(
                    "The plot shows how far the energy lies above its minimum, on a log scale. This gap goes on falling where the energy looks flat. A straight line means that each term removes the same share of what is left.");
    public static final FigureKind RESIDUAL = new FigureKind("residual", "Residual", ConvergenceFigures::residual)
            .readAs(
                    "The residual is what the sum of n terms leaves of F. It can be computed without the exact solution, so the run stops when it is under the dashed line. A cross marks a term that has not settled.");
    public static final FigureKind TRUE_ERROR = new FigureKind(
                    "true-error", "True error", ConvergenceFigures::trueError)
            .needing(FigureInput::requireComparison)
            .readAs(
                    "The plot shows how far the sum of n terms is from the exact solution G, as a share of G. The method never sees this error. A direct solve gives it. The dotted curve is the limit for any method with n terms. For a PDE, the dashed line estimates how far G itself is from the true solution. Below it, more terms buy nothing.");
    public static final FigureKind TERM_NORMS = new FigureKind(
                    "term-norms", "Size of each term", ConvergenceFigures::termNorms)
            .readAs(
                    "Each point is the size of one term. A greedy run should take the large ones first, so a term that is larger than those before it came late.");
    public static final FigureKind SWEEPS = new FigureKind("sweeps", "Sweeps for each term", ConvergenceFigures::sweeps)
            .readAs(
                    "Each point counts the sweeps that one term took until it had settled. Many are needed when two candidates for the term are almost equally good.");
    public static final FigureKind STORAGE = new FigureKind("storage", "Numbers stored", ConvergenceFigures::storage)
            .readAs(
                    "The curve counts the numbers in the factors of n terms. The dashed line counts those in a full grid. The axis is in powers of ten.");

    private static final double PLATEAU = 1e-3;

    private ConvergenceFigures() {}

    private static Figure energy(FigureInput input, PlotBuilder plot) {
        input.requireEnergyValues();
        Run run = input.run();
        IntToDoubleFunction energy = energyOf(run);
        double last = energy.applyAsDouble(run.length());
        int start = IntStream.rangeClosed(1, run.length())
                .filter(n -> energy.applyAsDouble(n) <= (1 - PLATEAU) * last)
                .findFirst()
                .orElse(run.length());
        if (run.stop() != null && start < run.length()) {
            double[] top = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            plot.add(new Layer.Band(
                            "",
                            Style.line("plateau", ColourRole.MUTED, Style.Line.FILLED),
                            new double[] {start, run.length()},
                            Vectors.scaled(-1, top),
                            top))
                    .add(Spot.column(List.of("plateau"), start, run.length()))
                    .note("From term " + start + " on, the energy is within 0.1% of its last value.");
        } else {
            plot.note("Each term lowers the energy, which is lowest at the exact solution G.");
        }
        Analysis analysis = input.result().analysis();
        if (analysis != null) {
            plot.level(
                    "minimum",
                    "minimum E(G) = " + Numbers.typeset(analysis.referenceEnergy(), 4),
                    Style.Line.DASHED,
                    analysis.referenceEnergy());
        }
        TermCurves.add(
                input,
                plot,
                "energy",
                "",
                0,
                result -> result.prepared().problem().hasEnergy() ? energyOf(result.run()) : null);
        return TermCurves.markUnsettled(input, plot, energy)
                .y("E(Uₙ)", Axis.Scale.LINEAR)
                .figure();
    }

    private static IntToDoubleFunction energyOf(Run run) {
        return n -> n == 0 ? 0 : run.term(n).energy();
    }

    private static Figure energyGap(FigureInput input, PlotBuilder plot) {
        input.requireEnergyValues();
        plot.note("The gap is how far the energy still lies above its minimum.");
        return againstExact(input, plot, "energy gap", Comparison::energyGap)
                .y("E(Uₙ) − E(G)", Axis.Scale.LOG)
                .figure();
    }

    /** Adds the least error that any n products could have, as far as the longest of the runs goes. */
    private static void addBest(FigureInput input, PlotBuilder plot) {
        int last = input.results().stream()
                .mapToInt(result -> result.run().length())
                .max()
                .orElseThrow();
        input.analysis()
                .best()
                .ifPresent(best -> plot.series(
                        "best",
                        Style.line(
                                best.isAttained()
                                        ? "the best that n terms can do"
                                        : "no n terms can do better than this",
                                ColourRole.TEXT,
                                Style.Line.DOTTED),
                        IntStream.rangeClosed(0, last),
                        best::at));
    }

    private static Figure trueError(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Problem problem = input.problem();
        boolean energyNorm = input.analysis().inEnergy();
        double error = input.analysis().at(input.term()).error();
        plot.note("After " + Numbers.count(input.term(), "term") + " the error is " + Numbers.shareOf(error) + " G"
                + (energyNorm ? ", in the energy norm." : ", in the Frobenius norm."));
        // Far above the floor, an axis that reached down to it would flatten the curve.
        if (input.analysis().error() < 1e4 * problem.floor()) {
            plot.level("floor", "the least error that can be measured", Style.Line.DOTTED, problem.floor());
        } else if (problem.floor() > 0) {
            plot.note("Errors under " + Numbers.typeset(problem.floor(), 1) + " cannot be measured.");
        }
        againstExact(input, plot, "error", Comparison::error);
        addBest(input, plot);
        OptionalDouble ofMesh = input.analysis().inEnergy()
                ? input.result().meshError()
                : input.result().meshValueError();
        ofMesh.stream()
                .filter(mesh -> mesh > 0 && Double.isFinite(mesh))
                .forEach(mesh -> plot.level(
                        "mesh", "the mesh's own error, about " + Numbers.percent(mesh), Style.Line.DASHED, mesh));
        return plot.y("‖G − Uₙ‖ / ‖G‖" + (energyNorm ? ", in energy" : ""), Axis.Scale.LOG)
                .figure();
    }

    private static PlotBuilder againstExact(
            FigureInput input, PlotBuilder plot, String name, ToDoubleFunction<Comparison> quantity) {
        Analysis analysis = input.analysis();
        IntToDoubleFunction value = n -> quantity.applyAsDouble(analysis.at(n));
        TermCurves.add(input, plot, name, "", 0, TermCurves.ofComparison(quantity));
        return TermCurves.markUnsettled(input, TermCurves.markZeros(input, plot, value), value);
    }

    private static Figure residual(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Experiment experiment = input.result().experiment();
        if (experiment.get(Settings.STOP) == StopRule.Criterion.RESIDUAL) {
            double tolerance = experiment.get(Settings.TOLERANCE);
            plot.level("tolerance", "ε = " + Numbers.typeset(tolerance, 3), Style.Line.DASHED, tolerance);
        }
        boolean slopes = input.view().get(ViewSettings.H1) && input.result().reference() != null;
        TermCurves.add(input, plot, "residual", slopes ? "residual" : "", 0, result -> result.run()::residual);
        TermCurves.markUnsettled(
                input, TermCurves.markZeros(input, plot, input.run()::residual), input.run()::residual);
        if (slopes) {
            addSlopeError(input, plot);
        }
        String norm = switch (experiment.get(Settings.NORM)) {
            case FROBENIUS -> "Frobenius";
            case SPECTRAL -> "spectral";
            case DUAL -> input.notation().dualNorm();
        };
        return plot.note("Fₙ is what n terms leave of F. Its size is measured in the " + norm + " norm"
                        + (experiment.get(Settings.NORM) == Norm.DUAL
                                        && input.problem().isFormed()
                                        && !experiment.family().takesMatrices()
                                ? ", in which fast ripples count for little."
                                : "."))
                .note(
                        input.run().stop() == null
                                ? ""
                                : input.result()
                                        .verdict()
                                        .finding(Finding.Kind.LARGE_RESIDUAL)
                                        .map(Finding::detail)
                                        .orElse(""))
                .y(slopes ? "error" : experiment.get(Settings.RELATIVE) ? "‖Fₙ‖ / ‖F‖" : "‖Fₙ‖", Axis.Scale.LOG)
                .figure();
    }

    /** Adds a curve of the H¹ norm of the error by difference quotients in space. A matrix has zeros beyond its edges. */
    private static void addSlopeError(FigureInput input, PlotBuilder plot) {
        Matrix g = input.reference().solution();
        Heatmaps maps = Heatmaps.plain(input);
        double whole = slopeNorm(maps.solution("", g, ColourScale.of(false, g)).domain(), g);
        plot.series(
                "relative H1 error",
                Style.series(
                        "error of the slopes (H¹), as a share", input.results().size()),
                IntStream.rangeClosed(0, input.run().length()),
                n -> slopeNorm(maps.domain(), g.plus(-1, input.result().approximation(n))) / whole);
    }

    private static double slopeNorm(Domain domain, Matrix unknowns) {
        Matrix u = domain.withSidesOf(unknowns);
        return domain.y().isTime()
                ? slopes(u, domain.x())
                : Math.hypot(slopes(u, domain.x()), slopes(u.transposed(), domain.y()));
    }

    /** The norm of the difference quotients from each row to the next. */
    private static double slopes(Matrix u, Coordinate along) {
        return Matrix.of(u.rows() - 1, u.columns(), (i, j) -> u.get(i + 1, j) - u.get(i, j))
                        .norm()
                * (u.rows() - 1)
                / along.length();
    }

    private static Figure termNorms(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Problem problem = input.problem();
        plot.note(
                problem.hasEnergy()
                        ? "A term that is larger than an earlier one came late. Sizes are in the energy norm."
                        : problem.symmetry().isDefinite()
                                ? TimeSteps.of(input.result()).isPresent()
                                        ? "Sizes are in the norm of the operator's symmetric part."
                                        : "Sizes are in the energy norm that the problem would have without its flow."
                                : "Sizes are in the Frobenius norm.");
        return perTerm(input, plot, "norm", Term::norm)
                .y("‖rₙ⊗sₙ‖", Axis.Scale.LOG)
                .figure();
    }

    private static Figure sweeps(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        plot.note("The run took " + Numbers.count(input.run().sweeps(), "sweep") + " in all.")
                .include(Double.NaN, 0);
        return perTerm(input, plot, "sweeps", Term::sweeps)
                .y("sweeps", Axis.Scale.INDEX)
                .figure();
    }

    private static PlotBuilder perTerm(
            FigureInput input, PlotBuilder plot, String name, ToDoubleFunction<Term> quantity) {
        TermCurves.add(
                input,
                plot,
                name,
                "",
                1,
                result -> n -> quantity.applyAsDouble(result.run().term(n)));
        return TermCurves.markUnsettled(
                input, plot, n -> quantity.applyAsDouble(input.run().term(n)));
    }

    private static Figure storage(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        Problem problem = input.problem();
        long perTerm = IntStream.range(0, problem.order()).map(problem::size).sum();
        double grid = IntStream.range(0, problem.order())
                .mapToDouble(k -> Math.log10(problem.size(k)))
                .sum();
        String gridSize = Numbers.rounded(Math.pow(10, grid % 1), 2) + "×10" + Numbers.superscript((int) grid);
        int n = Math.max(1, input.term());
        boolean alike = IntStream.range(0, problem.order()).allMatch(k -> problem.size(k) == problem.size(0));
        return TermCurves.frame(input, plot, 1)
                .note("The factors of " + Numbers.count(n, "term") + " hold " + n * perTerm
                        + " numbers. A full grid would hold " + gridSize + ".")
                .level(
                        "log10 grid",
                        "the full grid" + (alike ? ", d" + Numbers.superscript(problem.order()) : ""),
                        Style.Line.DASHED,
                        grid)
                .series(
                        "log10 stored",
                        Style.series(alike ? "the factors, n·N·d" : "the factors", 0),
                        IntStream.rangeClosed(1, input.run().length()),
                        k -> Math.log10((double) k * perTerm))
                .include(Double.NaN, 0)
                .y("numbers", Axis.Scale.EXPONENT)
                .figure();
    }
}
