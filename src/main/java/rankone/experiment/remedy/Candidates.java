package rankone.experiment.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ReferenceMode;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.experiment.Settings;
import rankone.experiment.Verdict;
import rankone.experiment.offer.Offer;
import rankone.greedy.StepKind;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;
import rankone.verdict.Accuracy;
import rankone.verdict.Advice;
import rankone.verdict.Finding;

/** Turns the advice of a verdict into changes of settings that are worth a trial. */
final class Candidates {
    /** The subspace update needs only the directions of a term, which a few sweeps give. */
    static final Remedy QUICK_SUBSPACE = new Remedy(
            "the subspace update with 5 sweeps a term",
            Change.of(Settings.ALGORITHM, UpdateKind.SUBSPACE).and(Settings.MAX_SWEEPS, 5));

    private final Result result;
    private final Experiment experiment;

    Candidates(Result result) {
        this.result = result;
        experiment = result.experiment();
    }

    /** The changes that keep the equation, in the order of the findings that advise them. */
    List<Remedy> forThisProblem() {
        Verdict verdict = result.verdict();
        boolean hopeless = verdict.finding(Finding.Kind.HARD_CASE)
                .filter(cause -> cause.advice().equals(List.of(Advice.EASIER_PROBLEM)))
                .isPresent();
        if (hopeless) {
            return List.of();
        }
        return verdict.findings().stream()
                .flatMap(finding -> finding.advice().stream())
                .filter(advice -> advice != Advice.EASIER_PROBLEM)
                .distinct()
                .flatMap(advice -> following(advice).stream())
                .toList();
    }

    List<Remedy> following(Advice advice) {
        return switch (advice) {
            case OTHER_SEED -> List.of(otherSeed());
            case RESIDUAL_STOP -> List.of(residualStop());
            case RELATIVE_TOLERANCE -> List.of(Remedy.of("a relative tolerance", Settings.RELATIVE, true));
            case TIGHTER_TOLERANCE -> tighterTolerances();
            case MORE_TERMS -> moreTerms();
            case MORE_SWEEPS -> List.of(moreSweeps());
            case OTHER_METHOD -> otherMethods();
            case COMPARISON ->
                result.isCompared()
                        ? List.of()
                        : List.of(Remedy.of("the reference solution", Settings.REFERENCE, ReferenceMode.AUTO));
            case FINER_MESH -> result.prepared().built().finerMeshes(result);
            case OTHER_FORM, EASIER_PROBLEM -> experiment.family().remedies(advice, experiment);
        };
    }

    private Remedy otherSeed() {
        return experiment.hasRandomSeed() && !experiment.get(Settings.BLIND).isEmpty()
                ? Remedy.of("a seed that is not blind", Settings.BLIND, List.of())
                : new Remedy(
                        experiment.hasRandomSeed() ? "a seed of both signs" : "a random seed",
                        new SeedChoice.Drawn(true).alone());
    }

    private Remedy residualStop() {
        double tolerance = Math.min(experiment.get(Settings.TOLERANCE), experiment.defaultValue(Settings.TOLERANCE));
        return new Remedy(
                "the residual stop",
                Change.of(Settings.STOP, StopRule.Criterion.RESIDUAL).and(Settings.TOLERANCE, tolerance));
    }

    /**
     * Powers of ten below the residual. The first would leave a notable error at most, if the error fell with the
     * residual.
     */
    private List<Remedy> tighterTolerances() {
        double share =
                Math.min(0.1, Accuracy.NOTABLE / result.verdict().accuracy().worst());
        double wanted = share * Math.min(result.run().residual(), experiment.get(Settings.TOLERANCE));
        int exponent = (int) Math.floor(Math.log10(Math.max(wanted, 1e-290)));
        return IntStream.of(exponent, exponent + 1, exponent - 3)
                .mapToDouble(power -> Double.parseDouble("1e" + power))
                .filter(tolerance -> tolerance < experiment.get(Settings.TOLERANCE))
                .mapToObj(tolerance -> Remedy.of("ε = " + Numbers.exact(tolerance), Settings.TOLERANCE, tolerance))
                .toList();
    }

    private List<Remedy> moreTerms() {
        int limit = experiment.get(Settings.MAX_TERMS);
        return IntStream.of(experiment.defaultValue(Settings.MAX_TERMS), 2 * limit, 4 * limit)
                .filter(terms -> terms > limit)
                .map(terms -> Math.min(Limits.TERMS, terms))
                .mapToObj(terms -> Remedy.of("up to " + terms + " terms", Settings.MAX_TERMS, terms))
                .toList();
    }

    private Remedy moreSweeps() {
        return new Remedy(
                "more sweeps",
                Change.of(
                                Settings.MAX_SWEEPS,
                                Math.max(
                                        experiment.get(Settings.MAX_SWEEPS),
                                        experiment.defaultValue(Settings.MAX_SWEEPS)))
                        .and(
                                Settings.SWEEP_TOLERANCE,
                                Math.min(
                                        experiment.get(Settings.SWEEP_TOLERANCE),
                                        experiment.defaultValue(Settings.SWEEP_TOLERANCE))));
    }

    /** The refit, with the limit on its terms that the problem's family finds quick. */
    private Remedy refit() {
        Change change = Change.of(Settings.ALGORITHM, UpdateKind.REFIT);
        Experiment unlimited = experiment.with(Settings.MAX_TERMS, experiment.defaultValue(Settings.MAX_TERMS));
        int terms = Offer.of(experiment).reconcile(unlimited, change).get(Settings.MAX_TERMS);
        return terms < experiment.get(Settings.MAX_TERMS) && terms < unlimited.get(Settings.MAX_TERMS)
                ? new Remedy("the refit with " + terms + " terms", change.and(Settings.MAX_TERMS, terms))
                : new Remedy("the refit", change);
    }

    /** Those that the problem does not allow are refused when they are tried. */
    private List<Remedy> otherMethods() {
        Remedy orthogonal = Remedy.of("the orthogonal algorithm", Settings.ALGORITHM, UpdateKind.ORTHOGONAL);
        List<Remedy> methods = new ArrayList<>();
        methods.add(Remedy.of("the subspace update", Settings.ALGORITHM, UpdateKind.SUBSPACE));
        methods.add(QUICK_SUBSPACE);
        if (result.run().problem().hasEnergy() && !result.run().isRefitted()) {
            methods.add(refit());
        }
        if (experiment.get(Settings.ALGORITHM) == UpdateKind.PURE) {
            methods.add(orthogonal);
        }
        if (experiment.get(Settings.STEP) == StepKind.MINIMAL_RESIDUAL) {
            methods.add(Remedy.of("the fixed-point step", Settings.STEP, StepKind.FIXED_POINT));
        } else if (!result.run().problem().hasEnergy()) {
            methods.add(Remedy.of("the minimal-residual step", Settings.STEP, StepKind.MINIMAL_RESIDUAL));
        }
        if (experiment.get(Settings.ALGORITHM) != UpdateKind.PURE) {
            methods.add(Remedy.of("the pure algorithm", Settings.ALGORITHM, UpdateKind.PURE));
        }
        return methods;
    }
}
