package rankone.family.polymer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import rankone.Lazy;
import rankone.Numbers;
import rankone.analysis.DirectSolution;
import rankone.analysis.ExactSolution;
import rankone.analysis.Output;
import rankone.analysis.Reference;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Codec;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.problem.Symmetry;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.RingSolver;
import rankone.verdict.Accuracy;
import rankone.verdict.Advice;
import rankone.verdict.Finding;
import rankone.verdict.KnownError;
import rankone.verdict.Tone;

/**
 * The steady Fokker–Planck equation of one spring in a plane flow. With ψ = ω²u/Z, the weak form is ∫ ω² [∇u + (1 −
 * 4/b) u q/ω − 2 Wi u κq]·∇v = 0. That is singular, and vanishes for v = 1. So adding σ(∫u)(∫v) = σ∫v forces the mass
 * to one, and leaves the equation as it was.
 */
final class DumbbellProblem extends BuiltProblem {
    static final Hats RADIAL = new Hats(0, Hats.REACH, 40, false, r -> r * Hats.slack(r) * Hats.slack(r));
    /** The elements in the angle. ψ is even, so half a turn is enough. */
    static final Hats ANGULAR = new Hats(0, Math.PI, 64, true, Hats.ONE);

    /**
     * The weight σ of the term that fixes the mass. The solution does not depend on it, but the greedy run does: 1 is
     * slower, and 0.1 can diverge.
     */
    private static final double SIGMA = 100;

    /** An exact stress up to this is round-off. The unit of stress is that of the springs at rest. */
    private static final double ZERO_STRESS = 1e-11;

    private static final double SMALL_STRESS = 0.1;

    private static final double[] STRETCH = RADIAL.moments(r -> r * r / Hats.slack(r));
    private static final double[] SHEAR = ANGULAR.moments(angle -> StrictMath.sin(2 * angle) / 2);
    private static final double[] NORMAL = ANGULAR.moments(angle -> StrictMath.cos(2 * angle));

    private DumbbellProblem(PlaneProblem problem, ExactSolution exact, List<Note> notes) {
        super(problem, exact, notes, Map.of(), false);
    }

    static double tested(DumbbellFamily.FlowKind flow) {
        return flow == DumbbellFamily.FlowKind.SHEAR ? 10 : 5;
    }

    static DumbbellProblem of(DumbbellFamily.FlowKind flow, double wi) {
        boolean shear = flow == DumbbellFamily.FlowKind.SHEAR;
        DoubleUnaryOperator outward = angle -> shear ? StrictMath.sin(2 * angle) / 2 : StrictMath.cos(2 * angle);
        DoubleUnaryOperator around = angle -> shear ? (StrictMath.cos(2 * angle) - 1) / 2 : -StrictMath.sin(2 * angle);
        Matrix mass = RADIAL.form(false, Hats.ONE, false);
        Matrix angularMass = ANGULAR.form(false, Hats.ONE, false);
        // One mass moves from the fourth term into the first, since the subspace update inverts the first two.
        // The second diverges at r = 0. Its finite Gauss value is kept, which discourages dependence on the angle
        // there.
        List<Matrix> x = List.of(
                RADIAL.form(true, Hats.ONE, true)
                        .plus(1 - 4 / Hats.B, RADIAL.form(true, r -> r / Hats.slack(r), false))
                        .plus(1 + wi, mass),
                RADIAL.form(false, r -> 1 / (r * r), false),
                RADIAL.form(true, r -> r, false),
                mass,
                RADIAL.masses());
        List<Matrix> y = List.of(
                angularMass,
                ANGULAR.form(true, Hats.ONE, true),
                ANGULAR.form(false, outward, false).scaled(-2 * wi),
                ANGULAR.form(true, around, false).scaled(-2 * wi).plus(-1 - wi, angularMass),
                ANGULAR.masses().scaled(SIGMA));
        Matrix load = Matrix.zeros(RADIAL.size, ANGULAR.size);
        load.addOuter(SIGMA, RADIAL.moments(Hats.ONE), ANGULAR.moments(Hats.ONE));
        PlaneProblem problem = new PlaneProblem(
                PlaneOperator.dense(x, y),
                load,
                List.of(Metric.euclidean(RADIAL.size), Metric.euclidean(ANGULAR.size)),
                Symmetry.INDEFINITE,
                null,
                null);
        Lazy<RingSolver> direct = new Lazy<>(() -> new RingSolver(problem.operator(), y));
        return new DumbbellProblem(
                problem,
                new DirectSolution(problem, f -> direct.get().solve(problem.operator(), f), 3e-7, false),
                wi <= tested(flow)
                        ? List.of()
                        : List.of(new Note(
                                DumbbellFamily.WEISSENBERG,
                                "This Wi is beyond the tested range, which ends at " + Numbers.exact(tested(flow))
                                        + " in " + Codec.word(flow) + ".",
                                true)));
    }

    /** Kramers' stress τ = ⟨q⊗q/ω⟩ − I, as τ_xy and N₁ = τ_xx − τ_yy. */
    static double[] stress(Matrix u) {
        double mass = u.form(RADIAL.moments(Hats.ONE), ANGULAR.moments(Hats.ONE));
        return new double[] {u.form(STRETCH, SHEAR) / mass, u.form(STRETCH, NORMAL) / mass};
    }

    @Override
    public List<Output> outputs(Result result, int n) {
        double[] own = stress(result.approximation(n));
        Reference reference = result.reference();
        double[] exact = reference == null ? new double[] {Double.NaN, Double.NaN} : stress(reference.solution());
        return List.of(
                new Output("shearStress", "shear stress", own[0], exact[0]),
                new Output("normalStress", "normal stress N₁", own[1], exact[1]));
    }

    @Override
    public boolean hasOutputs() {
        return true;
    }

    @Override
    public List<KnownError> errors(Result result) {
        OptionalDouble density = valueError(result);
        if (density.isEmpty()) {
            return List.of();
        }
        List<KnownError> errors = new ArrayList<>();
        errors.add(new KnownError("the density is off by %s", density.getAsDouble(), "error"));
        errors.addAll(stressErrors(result));
        return errors;
    }

    /**
     * The relative errors of the stresses. One that is zero by symmetry is measured against the other, and at rest
     * against 1.
     */
    private List<KnownError> stressErrors(Result result) {
        List<Output> stresses = outputs(result, result.run().length());
        double largest = stresses.stream()
                .mapToDouble(stress -> Math.abs(stress.exact()))
                .max()
                .orElseThrow();
        double scaleOfZero = largest > ZERO_STRESS ? largest : 1;
        return stresses.stream()
                .map(stress ->
                        KnownError.of(stress, Math.abs(stress.exact()) > ZERO_STRESS ? stress.exact() : scaleOfZero))
                .toList();
    }

    /**
     * Checks whether a small stress is to blame. A stress is an integral of the density, so a small stress is a
     * difference of nearly equal numbers.
     */
    @Override
    public List<Finding> causes(Result result) {
        if (valueError(result).orElseThrow() > Accuracy.GOOD) {
            return List.of();
        }
        List<Output> stresses = outputs(result, result.run().length());
        List<KnownError> errors = stressErrors(result);
        int worse = errors.get(0).error() > errors.get(1).error() ? 0 : 1;
        double exact = Math.abs(stresses.get(worse).exact());
        if (exact <= ZERO_STRESS || exact > SMALL_STRESS) {
            return List.of();
        }
        return List.of(Finding.of(
                Finding.Kind.HARD_CASE,
                Tone.WARNING,
                "That stress is only " + Numbers.rounded(exact, 2)
                        + ", so a small error of the density is a large share of it.",
                "outputs",
                Advice.TIGHTER_TOLERANCE));
    }
}
