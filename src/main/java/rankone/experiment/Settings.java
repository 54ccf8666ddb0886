package rankone.experiment;

import java.util.List;
import java.util.stream.Stream;
import rankone.Limits;
import rankone.greedy.StepKind;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;
import rankone.problem.Norm;

/** Every setting of an experiment, each declared once. */
public final class Settings {
    /** The text of a setting that is not in use. */
    public static final String NONE = "none";

    private static final String MATRIX_ONLY = "It belongs to the matrix problem.";
    private static final String PDE_ONLY = "It belongs to the pde problem.";
    private static final String NOT_WITH_B = "B is given in place of D + cA.";
    private static final String NO_TRIPLETS = "There are no singular triplets in three or more dimensions.";

    public static final Setting<ProblemKind> PROBLEM = new Setting<>(
            "problem",
            Codec.choice(ProblemKind.class),
            ProblemKind.MATRIX,
            "matrix: B G + G B' = F. svd: G = F. pde: advection and diffusion on the unit cube.");
    public static final Setting<Integer> DIM = new Setting<>(
                    "dim", Codec.integer(2, Limits.DIMENSIONS), 2, "N, the number of dimensions.")
            .only(Experiment::isPde, PDE_ONLY);
    public static final Setting<Integer> SIZE = new Setting<>(
                    "size",
                    Codec.integer(1, Limits.SIDE),
                    10,
                    "d, the unknowns in each direction. Data that has a size gives it.")
            .letter("d")
            .forPde(31);
    public static final Setting<String> DIFFUSION = new Setting<>(
                    "diffusion", Codec.text(), "linspace(1,2)", "D, a symmetric positive definite MATRIX.")
            .letter("D")
            .only(Settings::isMatrix, MATRIX_ONLY)
            .only(Settings::lacksOperator, NOT_WITH_B);
    public static final Setting<String> ADVECTION = new Setting<>(
                    "advection",
                    Codec.text(),
                    NONE,
                    "A: none, uniform (W - W'), central (first difference), or an antisymmetric MATRIX.")
            .letter("A")
            .only(Settings::isMatrix, MATRIX_ONLY)
            .only(Settings::lacksOperator, NOT_WITH_B);
    public static final Setting<String> FIELD = new Setting<>(
                    "field",
                    Codec.text(),
                    NONE,
                    "The advection field a: wind, shear, vortex, or a formula for each direction, as in '0.5-y; x-0.5'.")
            .only(Experiment::isPde, PDE_ONLY);
    public static final Setting<String> POTENTIAL = new Setting<>(
                    "potential",
                    Codec.text(),
                    NONE,
                    "A formula V. The field is its gradient, and the problem is solved in the weighted form, which has an energy.")
            .only(Experiment::isPde, PDE_ONLY)
            .only(Experiment::isPlane, "In three or more dimensions the field must be constant.");
    public static final Setting<Double> STRENGTH = new Setting<>(
                    "strength",
                    Codec.real(value -> true, "a number"),
                    1.0,
                    "c, which multiplies A, the field or the potential.")
            .mattersWhen(Settings::hasAdvection);
    public static final Setting<String> OPERATOR = new Setting<>(
                    "operator", Codec.text(), NONE, "B, any square MATRIX, in place of D + cA.")
            .letter("B")
            .only(Settings::isMatrix, MATRIX_ONLY);
    public static final Setting<String> RIGHT_OPERATOR = new Setting<>(
                    "right-operator", Codec.text(), NONE, "C in B G + G C' = F, a square MATRIX. With none, C = B.")
            .letter("C")
            .only(Settings::isMatrix, MATRIX_ONLY);
    public static final Setting<String> RHS = new Setting<>(
                    "rhs", Codec.text(), "uniform", "F, a MATRIX; for pde a formula.")
            .letter("F")
            .forPde("1");
    public static final Setting<Integer> DATA_DRAW = new Setting<>(
                    "data-draw", Codec.integer(0, Integer.MAX_VALUE), 1, "Which random draw of the matrices.")
            .mattersWhen(Settings::hasRandomData);

    public static final Setting<String> SEED = new Setting<>(
            "seed",
            Codec.text(),
            "uniform",
            "The start of the fixed point: uniform, normal, ones, a vector (literal, formula or file), components(0,1,1) along the singular vectors, or curve(0,1,0).");
    public static final Setting<Integer> SEED_DRAW = new Setting<>(
                    "seed-draw", Codec.integer(0, Integer.MAX_VALUE), 1, "Which random draw of the seeds.")
            .mattersWhen(Experiment::hasRandomSeed);
    public static final Setting<List<Integer>> BLIND = new Setting<>(
                    "blind",
                    Codec.indices(Limits.SIDE),
                    List.of(),
                    "The triplets that every seed is made blind to, as 1 or 1,3.")
            .only(Experiment::isPlane, NO_TRIPLETS);
    public static final Setting<Double> LEAK = new Setting<>(
                    "leak",
                    Codec.real(value -> Math.abs(value) <= 1e100, "within ±1e100"),
                    0.0,
                    "The component along each blind triplet that is put back.")
            .only(Experiment::isPlane, NO_TRIPLETS)
            .mattersWhen(experiment -> !experiment.get(BLIND).isEmpty());

    public static final Setting<UpdateKind> ALGORITHM = new Setting<>(
            "algorithm",
            Codec.choice(UpdateKind.class),
            UpdateKind.PURE,
            "pure adds each term. orthogonal refits all coefficients. subspace solves on the span of all factors.");
    public static final Setting<StepKind> STEP = new Setting<>(
            "step",
            Codec.choice(StepKind.class),
            StepKind.FIXED_POINT,
            "How a term is found: fixed-point (the paper's), accelerated, minimal-residual, or certified (the global minimiser).");
    public static final Setting<Double> SWEEP_TOLERANCE = new Setting<>(
            "sweep-tolerance",
            tolerance(),
            1e-8,
            "A term has settled when a sweep changes it by no more than this share.");
    public static final Setting<Integer> MAX_SWEEPS = new Setting<>(
            "max-sweeps",
            Codec.integer(1, 10_000_000),
            2000,
            "After this many sweeps a term is accepted as unsettled.");
    public static final Setting<StopRule.Criterion> STOP = new Setting<>(
            "stop",
            Codec.choice(StopRule.Criterion.class),
            StopRule.Criterion.RESIDUAL,
            "residual: stop when the residual is within the tolerance. increment: when a term is that small beside the sum.");
    public static final Setting<Double> TOLERANCE =
            new Setting<>("tolerance", tolerance(), 1e-6, "The tolerance of the stop.");
    public static final Setting<Norm> NORM = new Setting<>(
                    "norm",
                    Codec.choice(Norm.class),
                    Norm.FROBENIUS,
                    "The norm of the residual: frobenius, spectral, or dual (of the energy; H^-1 for pde).")
            .forPde(Norm.DUAL);
    public static final Setting<Boolean> RELATIVE =
            new Setting<>("relative", Codec.flag(), false, "Divide the residual by that norm of F.");
    public static final Setting<Integer> MAX_TERMS =
            new Setting<>("max-terms", Codec.integer(1, Limits.TERMS), 1000, "The most terms to take.");
    public static final Setting<ReferenceMode> REFERENCE = new Setting<>(
            "reference",
            Codec.choice(ReferenceMode.class),
            ReferenceMode.AUTO,
            "Whether to compute the exact solution: on, off, or auto, which skips it where it would take over ten seconds.");

    /** The settings that say what is solved. */
    static final List<Setting<?>> OF_PROBLEM = List.of(
            PROBLEM,
            DIM,
            SIZE,
            DIFFUSION,
            ADVECTION,
            FIELD,
            POTENTIAL,
            STRENGTH,
            OPERATOR,
            RIGHT_OPERATOR,
            RHS,
            DATA_DRAW);

    /** The settings that may name a file. */
    public static final List<Setting<String>> OF_MATRICES =
            List.of(DIFFUSION, ADVECTION, OPERATOR, RIGHT_OPERATOR, RHS, SEED);

    /** Every setting, in the order in which they are applied and written. */
    public static final List<Setting<?>> ALL = Stream.concat(
                    OF_PROBLEM.stream(),
                    Stream.<Setting<?>>of(
                            SEED,
                            SEED_DRAW,
                            BLIND,
                            LEAK,
                            ALGORITHM,
                            STEP,
                            SWEEP_TOLERANCE,
                            MAX_SWEEPS,
                            STOP,
                            TOLERANCE,
                            NORM,
                            RELATIVE,
                            MAX_TERMS,
                            REFERENCE))
            .toList();

    private Settings() {}

    /** The setting of this name; an unknown name is refused. */
    public static Setting<?> named(String name) {
        return Setting.find(ALL, name);
    }

    private static Codec<Double> tolerance() {
        return Codec.real(value -> value > 0, "above zero");
    }

    private static boolean isMatrix(Experiment experiment) {
        return experiment.get(PROBLEM) == ProblemKind.MATRIX;
    }

    private static boolean lacksOperator(Experiment experiment) {
        return experiment.get(OPERATOR).equals(NONE);
    }

    private static boolean hasAdvection(Experiment experiment) {
        return Stream.of(ADVECTION, FIELD, POTENTIAL).anyMatch(experiment::uses);
    }

    private static boolean hasRandomData(Experiment experiment) {
        return !experiment.isPde()
                && Stream.of(DIFFUSION, ADVECTION, OPERATOR, RIGHT_OPERATOR, RHS)
                        .filter(experiment::uses)
                        .map(experiment::get)
                        .anyMatch(text ->
                                Stream.of("uniform", "normal", "rotated").anyMatch(text::contains));
    }
}
