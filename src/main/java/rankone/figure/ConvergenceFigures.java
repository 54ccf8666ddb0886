package rankone.figure;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Standing;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.experiment.ViewSettings;
import rankone.greedy.Run;
import rankone.greedy.StopRule;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Problem;
import rankone.problem.SeparatedProblem;

/** The figures that follow a run term by term. */
final class ConvergenceFigures {
    private static final double PLATEAU = 1e-3;

    private ConvergenceFigures() {}

    static Figure energy(Subject subject, PlotBuilder plot) {
        subject.requireEnergy();
        subject.requireTerms();
        Run run = subject.run();
        IntToDoubleFunction energy = energyOf(run);
        double last = energy.applyAsDouble(run.length());
        int start = IntStream.rangeClosed(1, run.length())
                .filter(n -> energy.applyAsDouble(n) <= (1 - PLATEAU) * last)
                .findFirst()
                .orElse(run.length());
        if (run.stop() != null && start < run.length()) {
            double[] sky = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            plot.add(new Layer.Band(
                            "",
                            Style.line("plateau", Ink.MUTED, Style.Line.FILLED),
                            new double[] {start, run.length()},
                            Vectors.scaled(-1, sky),
                            sky))
                    .note("Within 0.1% of its last value from n = " + start + ".");
        }
        Analysis analysis = subject.result().analysis();
        if (analysis != null) {
            plot.level(
                    "minimum",
                    "minimum E(G) = " + Numbers.typeset(analysis.referenceEnergy(), 4),
                    Style.Line.DASHED,
                    analysis.referenceEnergy());
        }
        TermCurves.add(
                subject,
                plot,
                "energy",
                "",
                0,
                result -> result.plan().problem().isSymmetric() ? energyOf(result.run()) : null);
        return TermCurves.markUnsettled(subject, plot, energy)
                .y("E(Uₙ)", Axis.Scale.LINEAR)
                .figure();
    }

    private static IntToDoubleFunction energyOf(Run run) {
        return n -> n == 0 ? 0 : run.term(n).energy();
    }

    static Figure energyGap(Subject subject, PlotBuilder plot) {
        subject.requireEnergy();
        subject.requireTerms();
        plot.note("It is ½‖G − Uₙ‖² in the energy norm.");
        return againstExact(subject, plot, "energy gap", Standing::energyGap)
                .y("E(Uₙ) − E(G)", Axis.Scale.LOG)
                .figure();
    }

    static Figure trueError(Subject subject, PlotBuilder plot) {
        subject.requireTerms();
        Problem problem = subject.problem();
        boolean energyNorm =
                problem.isSymmetric() && subject.result().experiment().isPde();
        double error = subject.analysis().at(subject.term()).error();
        plot.note(Numbers.typeset(error, 2) + " at n = " + subject.term()
                + (energyNorm ? ", in the energy norm." : ", in the Frobenius norm."));
        // Far above the floor, an axis that reached down to it would flatten the curve.
        if (problem instanceof SeparatedProblem && subject.analysis().error() < 1e4 * SeparatedProblem.FLOOR) {
            plot.level("floor", "the least that it can resolve", Style.Line.DOTTED, SeparatedProblem.FLOOR);
        } else if (problem instanceof SeparatedProblem) {
            plot.note("Its floor is " + Numbers.typeset(SeparatedProblem.FLOOR, 1) + ".");
        }
        return againstExact(subject, plot, "error", Standing::error)
                .y("‖G − Uₙ‖ / ‖G‖", Axis.Scale.LOG)
                .figure();
    }

    private static PlotBuilder againstExact(
            Subject subject, PlotBuilder plot, String name, ToDoubleFunction<Standing> quantity) {
        Analysis analysis = subject.analysis();
        IntToDoubleFunction value = n -> quantity.applyAsDouble(analysis.at(n));
        TermCurves.add(subject, plot, name, "", 0, TermCurves.ofStanding(quantity));
        return TermCurves.markUnsettled(subject, TermCurves.markZeros(subject, plot, value), value);
    }

    static Figure residual(Subject subject, PlotBuilder plot) {
        subject.requireTerms();
        Experiment experiment = subject.result().experiment();
        if (experiment.get(Settings.STOP) == StopRule.Criterion.RESIDUAL) {
            double tolerance = experiment.get(Settings.TOLERANCE);
            plot.level("tolerance", "ε = " + Numbers.typeset(tolerance, 3), Style.Line.DASHED, tolerance);
        }
        boolean slopes =
                subject.view().get(ViewSettings.H1) && subject.result().analysis() != null && experiment.isPlane();
        TermCurves.add(subject, plot, "residual", slopes ? "residual" : "", 0, result -> result.run()::residual);
        TermCurves.markUnsettled(
                subject, TermCurves.markZeros(subject, plot, subject.run()::residual), subject.run()::residual);
        if (slopes) {
            addSlopeError(subject, plot);
        }
        String norm = switch (experiment.get(Settings.NORM)) {
            case FROBENIUS -> "Frobenius";
            case SPECTRAL -> "spectral";
            case DUAL -> experiment.isPde() ? "H⁻¹" : "dual";
        };
        return plot.note("In the " + norm + " norm.")
                .y(slopes ? "error" : experiment.get(Settings.RELATIVE) ? "‖Fₙ‖ / ‖F‖" : "‖Fₙ‖", Axis.Scale.LOG)
                .figure();
    }

    /** The H¹ norm of the error by difference quotients, with zero on the boundary. */
    private static void addSlopeError(Subject subject, PlotBuilder plot) {
        Matrix g = subject.reference().solution();
        double whole = slopeNorm(g);
        plot.series(
                "relative H1 error",
                Style.series("relative error in H¹", subject.results().size()),
                IntStream.rangeClosed(0, subject.run().length()),
                n -> slopeNorm(g.plus(-1, subject.result().approximation(n))) / whole);
    }

    private static double slopeNorm(Matrix u) {
        return Math.hypot(differences(u).norm(), differences(u.transposed()).norm());
    }

    private static Matrix differences(Matrix u) {
        return Matrix.of(
                u.rows() + 1,
                u.columns(),
                (i, j) -> ((i < u.rows() ? u.get(i, j) : 0) - (i > 0 ? u.get(i - 1, j) : 0)) * (u.rows() + 1));
    }

    static Figure termNorms(Subject subject, PlotBuilder plot) {
        subject.requireTerms();
        Problem problem = subject.problem();
        plot.note(
                problem.isSymmetric()
                        ? "In the energy norm."
                        : problem.symmetry().isDefinite()
                                ? "In the norm of the symmetric part."
                                : "In the Frobenius norm.");
        return perTerm(subject, plot, "norm", Term::norm)
                .y("‖rₙ⊗sₙ‖", Axis.Scale.LOG)
                .figure();
    }

    static Figure sweeps(Subject subject, PlotBuilder plot) {
        subject.requireTerms();
        plot.note(Numbers.count(subject.run().sweeps(), "sweep") + " in all.").include(Double.NaN, 0);
        return perTerm(subject, plot, "sweeps", Term::sweeps)
                .y("sweeps", Axis.Scale.INDEX)
                .figure();
    }

    private static PlotBuilder perTerm(
            Subject subject, PlotBuilder plot, String name, ToDoubleFunction<Term> quantity) {
        TermCurves.add(
                subject,
                plot,
                name,
                "",
                1,
                result -> n -> quantity.applyAsDouble(result.run().term(n)));
        return TermCurves.markUnsettled(
                subject, plot, n -> quantity.applyAsDouble(subject.run().term(n)));
    }

    static Figure storage(Subject subject, PlotBuilder plot) {
        subject.requireTerms();
        Problem problem = subject.problem();
        long perTerm = IntStream.range(0, problem.order()).map(problem::size).sum();
        double grid = IntStream.range(0, problem.order())
                .mapToDouble(k -> Math.log10(problem.size(k)))
                .sum();
        String gridSize = Numbers.rounded(Math.pow(10, grid % 1), 2) + "×10" + Numbers.superscript((int) grid);
        int n = Math.max(1, subject.term());
        return TermCurves.frame(subject, plot, 1)
                .note(n * perTerm + " numbers for " + Numbers.count(n, "term") + ", against " + gridSize + ".")
                .level("log10 grid", "the full grid, d" + Numbers.superscript(problem.order()), Style.Line.DASHED, grid)
                .series(
                        "log10 stored",
                        Style.series("the factors, n·N·d", 0),
                        IntStream.rangeClosed(1, subject.run().length()),
                        k -> Math.log10((double) k * perTerm))
                .include(Double.NaN, 0)
                .y("numbers", Axis.Scale.EXPONENT)
                .figure();
    }
}
