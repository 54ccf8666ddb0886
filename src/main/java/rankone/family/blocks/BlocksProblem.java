package rankone.family.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Lazy;
import rankone.Numbers;
import rankone.analysis.NoSolution;
import rankone.analysis.Output;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.formula.MatrixLiteral;
import rankone.greedy.Run;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;
import rankone.verdict.Accuracy;
import rankone.verdict.Advice;
import rankone.verdict.Finding;
import rankone.verdict.KnownError;
import rankone.verdict.Tone;

/**
 * The thermal block for all its conductivities at once. Its operator is 𝒜 = Σ_b A_b ⊗ W ⊗ … ⊗ D ⊗ … ⊗ W, with D =
 * diag(μ)·W in the place of block b, and equal weights W.
 */
final class BlocksProblem extends BuiltProblem {
    static final double LEAST = 0.1;
    static final int NODES = 33;

    final Plate plate;
    final Lazy<Corners> corners;

    private BlocksProblem(Plate plate, Problem problem) {
        super(
                problem,
                new NoSolution(
                        "The solution for all μ is too large to write out. Each μ that you look at is compared with a direct solve."),
                List.of(),
                Map.of(),
                false);
        this.plate = plate;
        corners = new Lazy<>(() -> new Corners(plate));
    }

    static double node(int k) {
        return LEAST * StrictMath.pow(1 / LEAST, k / (NODES - 1.0));
    }

    static BlocksProblem of(Plate plate) {
        Metric weights = Metric.of(Tridiagonal.of(NODES, (i, j) -> i == j ? 1.0 / NODES : 0));
        Tridiagonal values = Tridiagonal.of(NODES, (i, j) -> i == j ? node(i) / NODES : 0);
        double[][] load = new double[1 + plate.count()][NODES];
        Arrays.stream(load).forEach(factor -> Arrays.fill(factor, 1.0 / NODES));
        load[0] = plate.load();
        KroneckerSum operator = new KroneckerSum(
                Stream.concat(
                                Stream.of(Metric.euclidean(load[0].length)),
                                Collections.nCopies(plate.count(), weights).stream())
                        .toList(),
                IntStream.range(0, plate.count())
                        .mapToObj(b -> new KroneckerSum.Summand(
                                1, Map.of(0, plate.stiffness().get(b), b + 1, values)))
                        .toList());
        return new BlocksProblem(
                plate, new SeparatedProblem(operator, List.of(new Product(1, load)), Symmetry.POSITIVE_DEFINITE));
    }

    @Override
    public int size() {
        return plate.size();
    }

    /** The conductivity of each block. A single value in the setting stands for all blocks. */
    double[] conductivities(Experiment experiment) {
        String text = experiment.get(BlocksFamily.MU);
        if (text.equals(BlocksFamily.CHECKERBOARD)) {
            return inTurn(LEAST, 1);
        }
        if (text.equals(BlocksFamily.MILD)) {
            return inTurn(0.25, 0.5);
        }
        double[] mu = BlocksFamily.MU.blame(() -> MatrixLiteral.list(text.replaceAll("[\\[\\]]", "")));
        if (mu.length != plate.count() && mu.length != 1) {
            throw BlocksFamily.MU.refusal(
                    "There are " + Numbers.count(plate.count(), "block") + ", but " + mu.length + " conductivities.");
        }
        if (Arrays.stream(mu).anyMatch(value -> value < 1e-6 || value > 1e6)) {
            throw BlocksFamily.MU.refusal("A conductivity must be positive, from 1e-6 to 1e6.");
        }
        return IntStream.range(0, plate.count())
                .mapToDouble(b -> mu[b % mu.length])
                .toArray();
    }

    /** Two conductivities, laid out like the squares of a chessboard. */
    private double[] inTurn(double first, double second) {
        return IntStream.range(0, plate.count())
                .mapToDouble(b -> (b % plate.across() + Math.floorDiv(b, plate.across())) % 2 == 0 ? first : second)
                .toArray();
    }

    @Override
    public List<Note> notes(Experiment experiment) {
        return Arrays.stream(conductivities(experiment)).allMatch(value -> value >= LEAST && value <= 1)
                ? List.of()
                : List.of(new Note(
                        BlocksFamily.MU,
                        "The run covers the range of conductivities from 0.1 to 1, and these go beyond it.",
                        true));
    }

    Query query(Result result) {
        return result.memo().get(this, Query.class, () -> new Query(this, result, conductivities(result.experiment())));
    }

    @Override
    public List<Output> outputs(Result result, int n) {
        Query query = query(result);
        double[] u = query.reduced(n);
        Optional<double[]> exact = query.exact();
        return List.of(
                new Output(
                        "integral",
                        "∫u",
                        plate.integral(u),
                        exact.map(plate::integral).orElse(Double.NaN)),
                new Output(
                        "centre",
                        "u(½, ½)",
                        plate.centre(u),
                        exact.map(plate::centre).orElse(Double.NaN)));
    }

    @Override
    public boolean hasOutputs() {
        return true;
    }

    /** The error of the plain sum, which is what the run's factors give. */
    @Override
    public OptionalDouble valueError(Result result) {
        Query query = query(result);
        return OptionalDouble.of(query.valueError(sum(query, result)));
    }

    private static double[] sum(Query query, Result result) {
        return query.sum(result.run().approximation(result.run().length()));
    }

    @Override
    public List<KnownError> errors(Result result) {
        Query query = query(result);
        int n = result.run().length();
        double[] reduced = query.reduced(n);
        double[] sum = sum(query, result);
        List<KnownError> errors = new ArrayList<>(List.of(
                new KnownError("the reduced basis is off by %s", query.valueError(reduced), "reduced-basis"),
                new KnownError("the plain sum’s values are off by %s", query.valueError(sum), "solution", false),
                new KnownError(
                        "the reduced basis is off by %s in the energy norm", query.error(reduced), "basis-error"),
                new KnownError(
                        "the plain sum is off by %s in the energy norm", query.error(sum), "basis-error", false)));
        for (Output output : outputs(result, n)) {
            errors.add(KnownError.of(output, output.exact()));
        }
        return errors;
    }

    /**
     * Checks whether the conductivities are to blame. The energy is a mean over all μ, so the sum may be good in the
     * middle of the range and poor near its edges.
     */
    @Override
    public List<Finding> causes(Result result) {
        Query here = query(result);
        Query middle = new Query(this, result, middle());
        double inMiddle = middle.valueError(sum(middle, result));
        double error = here.valueError(sum(here, result));
        if (error <= Math.max(Accuracy.GOOD, 3 * inMiddle)) {
            return List.of();
        }
        // More terms soon mend the reduced basis, but lower the error of the sum only slowly.
        boolean needsTerms = error <= 2 * Accuracy.GOOD
                || here.error(here.reduced(result.run().length())) > Accuracy.GOOD / 2;
        return List.of(Finding.of(
                        Finding.Kind.HARD_CASE,
                        Tone.WARNING,
                        "The sum is fitted to all conductivities on average, and these are far from the middle of the range.",
                        "basis-error",
                        advice(result.run(), needsTerms))
                .withDetail("With every μ at " + Numbers.rounded(node(NODES / 2), 2) + " the same sum is off by "
                        + Numbers.percent(inMiddle)
                        + ". The reduced basis solves for its weights at each μ, and so depends less on that."));
    }

    private static Advice[] advice(Run run, boolean needsTerms) {
        Advice last = needsTerms ? Advice.MORE_TERMS : Advice.EASIER_PROBLEM;
        return run.isRefitted() ? new Advice[] {last} : new Advice[] {Advice.OTHER_METHOD, last};
    }

    @Override
    public OptionalDouble rangeError(Result result) {
        int n = result.run().length();
        return n == 0 || !result.isCompared()
                ? OptionalDouble.empty()
                : OptionalDouble.of(corners.get().worst(result.run(), n).error());
    }

    /** Tells the error over the whole range. The verdict's colour stays that of the conductivities that are shown. */
    @Override
    public List<Finding> remarks(Result result) {
        if (rangeError(result).isEmpty()) {
            return List.of();
        }
        Corners.Worst worst = corners.get().worst(result.run(), result.run().length());
        return List.of(Finding.of(
                        Finding.Kind.WHOLE_RANGE,
                        Tone.GOOD,
                        "At the worst corner of the range of μ, the plain sum is off by "
                                + Numbers.percent(worst.error())
                                + ". Watch this error: the rest of the verdict is only about the chosen μ.",
                        "range-error")
                .withDetail("That is at μ = "
                        + Arrays.stream(worst.mu()).mapToObj(Numbers::exact).collect(Collectors.joining(", "))
                        + ", in the energy norm. It was found by a direct solve at each of "
                        + corners.get().which() + "."));
    }

    private double[] middle() {
        double[] mu = new double[plate.count()];
        Arrays.fill(mu, node(NODES / 2));
        return mu;
    }
}
