package rankone.experiment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.greedy.Run;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;

/**
 * A known error that is far above what the stop suggests.
 *
 * @param clause completes "…, but", with the cause
 */
record Shortfall(String clause, Verdict.@Nullable Remedy remedy) {
    /** For a run that met its stopping rule. Without an exact solution, the relative residual stands for the error. */
    static Optional<Shortfall> of(Result result) {
        Run run = result.run();
        Experiment experiment = result.experiment();
        Analysis analysis = result.analysis();
        double left = run.residual() / run.residual(0);
        double error = result.error().orElse(left);
        double tolerated = tolerated(experiment, run);
        if (error <= tolerated) {
            double values = analysis == null ? 0 : analysis.at(run.length()).valueError();
            return Optional.of(new Shortfall(
                            "the unweighted error of the values is still " + Numbers.percent(values) + ". "
                                    + result.prepared()
                                            .built()
                                            .whyEnergyMisleads()
                                            .orElse("The energy norm hides it."),
                            null))
                    .filter(any -> values > Math.min(0.25, 10 * tolerated) && values > tolerated);
        }
        String still = "the " + (analysis == null ? "relative residual" : "error") + " is still "
                + Numbers.percent(error) + ".";
        if (experiment.get(Settings.STOP) == StopRule.Criterion.INCREMENT) {
            return Optional.of(new Shortfall(
                    still,
                    new Verdict.Remedy("the residual stop", Change.of(Settings.STOP, StopRule.Criterion.RESIDUAL))));
        }
        if (left > tolerated / 10 && !experiment.get(Settings.RELATIVE) && run.residual(0) < 1) {
            return Optional.of(new Shortfall(
                    still + " F is itself small, so an absolute ε says little.",
                    new Verdict.Remedy("a relative tolerance", Change.of(Settings.RELATIVE, true))));
        }
        // The error is taken to fall with the residual.
        double tighter = Math.max(1e-15 * run.residual(0), 0.1 * run.residual() * Math.min(tolerated, 1e-4) / error);
        double rounded = Double.parseDouble("1e" + (int) Math.floor(Math.log10(Math.max(tighter, 1e-300))));
        return Optional.of(new Shortfall(
                still
                        + (error > 10 * left
                                ? " The operator is ill-conditioned, so a small residual hides a large error."
                                : " ε is too loose for this F."),
                rounded < experiment.get(Settings.TOLERANCE) && run.residual() > 1e-15 * run.residual(0)
                        ? tighten(result, rounded)
                        : null));
    }

    /** The relative error that a user may expect at most, having asked for ε. */
    private static double tolerated(Experiment experiment, Run run) {
        double tolerance = experiment.get(Settings.TOLERANCE);
        boolean increment = experiment.get(Settings.STOP) == StopRule.Criterion.INCREMENT;
        double asked = increment ? tolerance : Math.min(tolerance, tolerance / run.residual(0));
        double usual = Math.max(Math.max(10 * asked, 1e-10), increment ? 0 : Math.min(1000 * tolerance, 1e-4));
        return Math.min(usual, Math.max(0.25, 2 * asked));
    }
    /** Without an energy the pure terms need not get any further, whatever ε is. */
    private static Verdict.Remedy tighten(Result result, double tolerance) {
        String words = "ε = " + Numbers.exact(tolerance);
        Change change = Change.of(Settings.TOLERANCE, tolerance);
        return result.run().problem().hasEnergy()
                        || !result.experiment().isPlane()
                        || result.experiment().get(Settings.ALGORITHM) == UpdateKind.SUBSPACE
                ? new Verdict.Remedy(words, change)
                : new Verdict.Remedy(
                        words + " with the subspace update", change.and(Settings.ALGORITHM, UpdateKind.SUBSPACE));
    }
}
