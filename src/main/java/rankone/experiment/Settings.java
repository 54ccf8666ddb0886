package rankone.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.Limits;
import rankone.greedy.StepKind;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;
import rankone.problem.Norm;

/**
 * The settings of an experiment that several problems share, or that the API names. A {@link Family} declares any others
 * that it has. The lists that include those are made on first use, so loading this class loads no family.
 */
public final class Settings {
    /** The text of a setting that is not in use. */
    public static final String NONE = "none";

    private static final String NO_TRIPLETS = "There are no singular triplets in three or more dimensions.";

    private static final String NOT_WITH_B = "B is given in place of D + cA.";

    public static final Setting<ProblemKind> PROBLEM = new Setting<>(
            "problem",
            Codec.choice(ProblemKind.class),
            ProblemKind.MATRIX,
            () -> Arrays.stream(ProblemKind.values())
                    .map(kind ->
                            Codec.word(kind) + ": " + kind.family().notation().summary())
                    .collect(Collectors.joining(" ")));

    public static final Setting<Integer> SIZE = new Setting<>(
                    "size",
                    Codec.integer(1, Limits.FACTORED_SIZE),
                    10,
                    "The size d is the number of unknowns in each direction. Data that has a size of its own sets it.")
            .letter("d")
            .shownAs(Appearance.of("size d").studiedAt("10,20,30").slider(1, 300));

    public static final Setting<Double> STRENGTH = new Setting<>(
                    "strength",
                    Codec.real(value -> true, "a number"),
                    1.0,
                    "The strength c multiplies the advection A, the field or the potential.")
            .noEffect("until there is an advection")
            .shownAs(Appearance.of("strength c").studiedAt("0,0.5,1,2").sliderFromZero(0.1, 200));

    public static final Setting<String> RHS = new Setting<>(
                    "rhs",
                    Codec.text(),
                    "uniform",
                    "The right-hand side F is a MATRIX. For the pde problem it is a formula.")
            .letter("F")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(Appearance.of("right-hand side F")
                    .preset("uniform", "Random, on [0, 1]")
                    .preset("normal", "Random, of both signs")
                    .preset("ones", "Every entry is 1")
                    .preset("identity", "The identity matrix")
                    .preset("geometric(0.5)", "Diagonal, 1, ½, ¼ …")
                    .preset("rotated(geometric(0.5))", "The same σ, in a full matrix")
                    .preset("1/(i+j-1)", "Hilbert's matrix")
                    .preset("exp(-20*(x-y)^2)", "A ridge"));
    public static final Setting<Integer> DIM = new Setting<>(
                    "dim", Codec.integer(2, Limits.DIMENSIONS), 2, "N is the number of dimensions.")
            .shownAs(Appearance.of("dimensions N").studiedAt("2,3,4,5").slider(2, Limits.DIMENSIONS));

    public static final Setting<String> FIELD = new Setting<>(
                    "field",
                    Codec.text(),
                    NONE,
                    "The advection field a is the velocity of a flow. It is wind, shear, vortex, or a formula for each direction, as in '0.5-y; x-0.5'.")
            .shownAs(Appearance.of("advection field a").preset(NONE, ""));

    public static final Setting<String> POTENTIAL = new Setting<>(
                    "potential",
                    Codec.text(),
                    NONE,
                    "The potential V is a formula whose gradient is the flow. The equation is then multiplied by exp(-V), which gives it an energy.")
            .appliesOnlyIf(
                    experiment -> experiment.get(DIM) == 2, "In three or more dimensions the field must be constant.")
            .shownAs(Appearance.of("potential V").preset(NONE, "").fold());

    public static final Setting<String> DIFFUSION = new Setting<>(
                    "diffusion",
                    Codec.text(),
                    "linspace(1,2)",
                    "The diffusion D is a symmetric positive definite MATRIX.")
            .letter("D")
            .appliesOnlyIf(Settings::lacksOperator, NOT_WITH_B)
            .takesMatrix(MatrixForm.Structure.SYMMETRIC)
            .shownAs(Appearance.of("diffusion D")
                    .preset("linspace(1,2)", "Diagonal, from 1 to 2")
                    .preset("range", "Diagonal, from 1 to d")
                    .preset("laplacian", "Second differences, as for heat")
                    .preset("identity", "The identity matrix")
                    .preset("rotated(linspace(1,10))", "A full matrix")
                    .preset("diag(1,100)", "Two by two"));

    public static final Setting<String> ADVECTION = new Setting<>(
                    "advection",
                    Codec.text(),
                    NONE,
                    "The advection A adds a flow. It is none, uniform (random), central (first differences), or an antisymmetric MATRIX.")
            .letter("A")
            .appliesOnlyIf(Settings::lacksOperator, NOT_WITH_B)
            .takesMatrix(MatrixForm.Structure.ANTISYMMETRIC, "central")
            .shownAs(Appearance.of("advection A").preset(NONE, ""));

    public static final Setting<String> OPERATOR = new Setting<>(
                    "operator", Codec.text(), NONE, "B is any square MATRIX, and takes the place of D + cA.")
            .letter("B")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(operator("operator B"));

    public static final Setting<String> RIGHT_OPERATOR = new Setting<>(
                    "right-operator",
                    Codec.text(),
                    NONE,
                    "C is the square MATRIX in B G + G C' = F. With none, C is B.")
            .letter("C")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(operator("right operator C"));

    public static final Setting<Integer> DATA_DRAW = new Setting<>(
                    "data-draw", Codec.integer(0, Integer.MAX_VALUE), 1, "Each draw gives other random matrices.")
            .noEffect("unless a matrix is random")
            .shownAs(Appearance.of("data draw").fold());

    public static final Setting<String> SEED = new Setting<>(
                    "seed",
                    Codec.text(),
                    "uniform",
                    "The seed is the first guess for s, from which the sweeps start. It is uniform, normal, ones, a vector (literal, formula or file), components(0,1,1) or components(0,1,...) along the singular vectors, or curve(0,1,0).")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(Appearance.of("seed")
                    .preset("uniform", "Random, on [0, 1]")
                    .preset("normal", "Random, of both signs")
                    .preset("ones", "Every entry is 1")
                    .preset("sin(2*pi*y)", "One wave, up and down")
                    .preset("curve(0, 1, 0)", "A tent"));
    public static final Setting<Integer> SEED_DRAW = new Setting<>(
                    "seed-draw", Codec.integer(0, Integer.MAX_VALUE), 1, "Each draw gives other random seeds.")
            .mattersWhen(Experiment::hasRandomSeed)
            .noEffect("unless the seed is uniform or normal")
            .shownAs(Appearance.of("seed draw").fold());
    public static final Setting<List<Integer>> BLIND = new Setting<>(
                    "blind",
                    Codec.indices(Limits.SIDE),
                    List.of(),
                    "Every seed gets the component 0 along these triplets. Write their numbers, as in 1 or 1,3.")
            .appliesOnlyIf(Experiment::hasTriplets, NO_TRIPLETS)
            .shownAs(Appearance.of("blind to")
                    .preset(NONE, "")
                    .preset("1", "The first triplet")
                    .preset("2", "The second")
                    .preset("1,2", "The first two")
                    .fold());
    public static final Setting<Double> LEAK = new Setting<>(
                    "leak",
                    Codec.real(value -> Math.abs(value) <= 1e100, "within ±1e100"),
                    0.0,
                    "A blind seed gets this tiny component in place of each 0.")
            .appliesOnlyIf(Experiment::hasTriplets, NO_TRIPLETS)
            .mattersWhen(experiment -> !experiment.get(BLIND).isEmpty())
            .noEffect("until “blind to” names a triplet")
            .shownAs(Appearance.of("leak δ")
                    .studiedAt("1e-20,1e-16,1e-12,1e-8,1e-4")
                    .sliderFromZero(1e-20, 1)
                    .fold());

    public static final Setting<UpdateKind> ALGORITHM = new Setting<>(
                    "algorithm",
                    Codec.choice(UpdateKind.class),
                    UpdateKind.PURE,
                    "The algorithm says what happens once a term is found. pure adds it. orthogonal also chooses the best multiple of every term again. subspace finds the best combination of every r with every s. refit solves for the factors of all terms again, and needs an energy.")
            .shownAs(Appearance.of("algorithm")
                    .preset("pure", "Add each term, and never change it")
                    .preset("orthogonal", "After each term, choose the best multiple of every term")
                    .preset("subspace", "After each term, combine every r with every s in the best way")
                    .preset("refit", "After each term, solve for the factors of all terms again"));
    public static final Setting<Integer> PASSES = new Setting<>(
                    "passes",
                    Codec.integer(1, 1000),
                    10,
                    "The refit goes round all the directions this many times after each term. It ends sooner once a pass changes next to nothing.")
            .appliesOnlyIf(
                    experiment -> experiment.get(ALGORITHM) == UpdateKind.REFIT,
                    "Passes belong to the algorithm refit.")
            .shownAs(Appearance.of("passes").slider(1, 100));
    public static final Setting<StepKind> STEP = new Setting<>(
                    "step",
                    Codec.choice(StepKind.class),
                    StepKind.FIXED_POINT,
                    "The step is the way in which a term is found: fixed-point (plain sweeps), accelerated, minimal-residual, or certified (the best of all products).")
            .shownAs(Appearance.of("step")
                    .preset("fixed-point", "Repeat sweeps from the seed until the term settles")
                    .preset("accelerated", "Look for the same kind of term with fewer sweeps")
                    .preset("minimal-residual", "Sweep so as to make the residual least")
                    .preset("certified", "Search all products for the best, with no seed"));
    public static final Setting<Double> SWEEP_TOLERANCE = new Setting<>(
                    "sweep-tolerance",
                    tolerance(),
                    1e-8,
                    "A term has settled when a sweep changes it by no more than this share.")
            .shownAs(Appearance.of("sweep tolerance")
                    .studiedAt("1e-8,1e-6,1e-4,1e-2")
                    .slider(1e-14, 0.1));
    public static final Setting<Integer> MAX_SWEEPS = new Setting<>(
                    "max-sweeps",
                    Codec.integer(1, 10_000_000),
                    2000,
                    "After this many sweeps a term is accepted as unsettled.")
            .shownAs(Appearance.of("max sweeps").slider(1, 100_000).fold());
    public static final Setting<StopRule.Criterion> STOP = new Setting<>(
                    "stop",
                    Codec.choice(StopRule.Criterion.class),
                    StopRule.Criterion.RESIDUAL,
                    "residual: stop when the residual is within the tolerance. increment: when a term is that small beside the sum.")
            .shownAs(Appearance.of("stop on")
                    .preset("residual", "Stop when the terms leave little of F")
                    .preset("increment", "Stop when the newest term is small beside the sum"));
    public static final Setting<Double> TOLERANCE = new Setting<>(
                    "tolerance",
                    tolerance(),
                    1e-6,
                    "The run stops when the residual, or the newest term, is this small.")
            .shownAs(Appearance.of("tolerance ε")
                    .studiedAt("1e-8,1e-6,1e-4,1e-2")
                    .slider(1e-14, 1));
    public static final Setting<Norm> NORM = new Setting<>(
                    "norm",
                    Codec.choice(Norm.class),
                    Norm.FROBENIUS,
                    "The norm of the residual: frobenius, spectral, or dual (of the energy; H^-1 for pde).")
            .shownAs(Appearance.of("norm")
                    .preset("frobenius", "The root of the sum of the squares of the residual's entries")
                    .preset("spectral", "The residual's largest singular value")
                    .preset("dual", "A size that tells the error in the energy norm")
                    .fold());
    public static final Setting<Boolean> RELATIVE = new Setting<>(
                    "relative", Codec.flag(), false, "Measure the residual as a share of F.")
            .shownAs(Appearance.of("relative").preset("true", "as a share of F").fold());
    public static final Setting<Integer> MAX_TERMS = new Setting<>(
                    "max-terms",
                    Codec.integer(1, Limits.TERMS),
                    1000,
                    "The run ends after this many terms, at the latest.")
            .shownAs(Appearance.of("max terms").slider(1, Limits.TERMS).fold());
    public static final Setting<ReferenceMode> REFERENCE = new Setting<>(
                    "reference",
                    Codec.choice(ReferenceMode.class),
                    ReferenceMode.AUTO,
                    "Whether to compute the exact solution: on, off, or auto, which skips it where it would take over ten seconds.")
            .shownAs(Appearance.of("exact solution")
                    .preset("auto", "Compute it, unless that takes over ten seconds")
                    .preset("on", "Always compute it, to measure the error")
                    .preset("off", "Do not compute it")
                    .fold());

    /** The settings that say what is solved. */
    public static final List<Setting<?>> OF_PROBLEM =
            new LazyList<>(() -> Stream.<Setting<?>>concat(Stream.of(PROBLEM), FamilySettings.get().settings().stream())
                    .toList());

    /** The settings that say where a step starts. */
    public static final List<Setting<?>> OF_SEED = List.of(SEED, SEED_DRAW, BLIND, LEAK);

    /** The settings that say how the problem is solved, and when to stop. */
    public static final List<Setting<?>> OF_METHOD = List.of(
            ALGORITHM,
            PASSES,
            STEP,
            SWEEP_TOLERANCE,
            MAX_SWEEPS,
            STOP,
            TOLERANCE,
            NORM,
            RELATIVE,
            MAX_TERMS,
            REFERENCE);

    /** Every setting, in the order in which they are written. */
    public static final List<Setting<?>> ALL = new LazyList<>(() ->
            Stream.of(OF_PROBLEM, OF_SEED, OF_METHOD).flatMap(List::stream).toList());

    /** The settings that may name a file. */
    public static final List<Setting<String>> OF_MATRICES = new LazyList<>(() -> ALL.stream()
            .filter(setting -> setting.matrixForm().isPresent())
            .map(setting -> setting.as(String.class))
            .toList());

    private Settings() {}

    /** The setting of this name; an unknown name is refused. */
    public static Setting<?> named(String name) {
        return Setting.find(ALL, name);
    }

    private static Codec<Double> tolerance() {
        return Codec.real(value -> value > 0, "above zero");
    }

    private static Appearance operator(String label) {
        return Appearance.of(label)
                .preset(NONE, "")
                .preset("laplacian", "Second differences, as for heat")
                .preset("rotated(range)", "A full matrix")
                .preset("[1 2; -2 1]", "A rotation")
                .fold();
    }

    private static boolean lacksOperator(Experiment experiment) {
        return !experiment.uses(OPERATOR);
    }
}
