package rankone.family.polymer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.Lazy;
import rankone.Numbers;
import rankone.analysis.NoSolution;
import rankone.analysis.Output;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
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
 * The steady Fokker–Planck equation of a chain of springs. With ψ = M u, M ∝ Π ω(qᵢ)^(b/2) and the Rouse matrix A =
 * tridiag(−1, 2, −1), whose least eigenvalue is a₁:
 *
 * <pre>  Σᵢⱼ Aᵢⱼ ∫ M ∂ⱼu ∂ᵢv − c Σᵢ ∫ M qᵢ u ∂ᵢv + a₁ (∫Mu)(∫Mv) = a₁ ∫Mv,    c = 2 Wi a₁. </pre>
 */
final class ChainProblem extends BuiltProblem {
    static final double TESTED = 0.25;
    static final Hats SPRING = new Hats(-Hats.REACH, Hats.REACH, 40, false, ChainProblem::rest);
    static final double[] MASS = SPRING.moments(Hats.ONE);

    private static final double STRONGEST = 10;
    private static final double[] FIRST = SPRING.moments(q -> q);
    private static final double[] SECOND = SPRING.moments(q -> q * q);

    final Lazy<ExactChain> exact;
    private final double rate;

    private ChainProblem(Problem problem, double rate, List<Note> notes) {
        super(
                problem,
                new NoSolution(
                        "The density is too large to write out. The stress, and the densities of single springs, are compared with exact formulas."),
                notes,
                Map.of(),
                false);
        this.rate = rate;
        exact = new Lazy<>(() -> ExactChain.of(problem.order(), rate));
    }

    /** One spring's density at rest, up to a constant factor. */
    static double rest(double q) {
        return StrictMath.pow(Math.max(0, Hats.slack(q)), Hats.B / 2);
    }

    static ChainProblem of(int springs, double wi) {
        if (wi > STRONGEST) {
            throw DumbbellFamily.WEISSENBERG.refusal(
                    "For the chain the limit is " + Numbers.exact(STRONGEST) + ". The method fails long before.");
        }
        double slowest = 4 * Math.pow(StrictMath.sin(Math.PI / (2 * springs + 2)), 2);
        double rate = 2 * wi * slowest;
        Tridiagonal own = band(SPRING.form(true, q -> 2, true).plus(-rate, SPRING.form(true, q -> q, false)));
        Tridiagonal test = band(SPRING.form(true, Hats.ONE, false));
        Tridiagonal trial = band(SPRING.form(false, Hats.ONE, true));
        Matrix masses = SPRING.masses();
        List<KroneckerSum.Summand> summands = new ArrayList<>();
        for (int i = 0; i < springs; i++) {
            summands.add(new KroneckerSum.Summand(1, Map.of(i, own)));
            if (i > 0) {
                summands.add(new KroneckerSum.Summand(-1, Map.of(i - 1, test, i, trial)));
                summands.add(new KroneckerSum.Summand(-1, Map.of(i - 1, trial, i, test)));
            }
        }
        summands.add(new KroneckerSum.Summand(
                slowest, IntStream.range(0, springs).boxed().collect(Collectors.toMap(i -> i, i -> masses))));
        KroneckerSum operator = new KroneckerSum(
                Collections.nCopies(springs, Metric.of(band(SPRING.form(false, Hats.ONE, false)))), summands);
        return new ChainProblem(
                new SeparatedProblem(
                        operator,
                        List.of(new Product(
                                slowest, Collections.nCopies(springs, MASS).toArray(double[][]::new))),
                        Symmetry.INDEFINITE),
                rate,
                wi <= TESTED
                        ? List.of()
                        : List.of(new Note(
                                DumbbellFamily.WEISSENBERG,
                                "This Wi is beyond the tested range, which ends at 0.25.",
                                true)));
    }

    private static Tridiagonal band(Matrix form) {
        return Tridiagonal.of(form.rows(), form::get);
    }

    /** The integral of a term over every spring but these. */
    static double integral(Product term, int... kept) {
        double product = term.amplitude();
        for (int k = 0; k < term.factors().length; k++) {
            int spring = k;
            product *=
                    Arrays.stream(kept).anyMatch(other -> other == spring) ? 1 : Vectors.dot(MASS, term.factors()[k]);
        }
        return product;
    }

    static double mass(List<Product> terms) {
        return terms.stream().mapToDouble(ChainProblem::integral).sum();
    }

    /** Integrates qᵀA⁻¹q over a term. One pass is enough, since (A⁻¹)ᵢⱼ = i(N + 1 − j)/(N + 1) for i ≤ j. */
    private static double spread(Product term) {
        int springs = term.factors().length;
        double none = term.amplitude();
        double one = 0;
        double both = 0;
        for (int k = 1; k <= springs; k++) {
            double[] factor = term.factors()[k - 1];
            double mass = Vectors.dot(MASS, factor);
            double first = Vectors.dot(FIRST, factor);
            both = both * mass
                    + (2 * one * first + none * k * Vectors.dot(SECOND, factor)) * (springs + 1 - k) / (springs + 1);
            one = one * mass + none * k * first;
            none *= mass;
        }
        return both;
    }

    /**
     * The output is the stress in Giesekus' form, c⟨qᵀA⁻¹q⟩. In weak flow its error is several times smaller than that
     * of Kramers' form.
     */
    @Override
    public List<Output> outputs(Result result, int n) {
        List<Product> terms = result.run().approximation(n);
        return List.of(new Output(
                "stress",
                "stress",
                rate * terms.stream().mapToDouble(ChainProblem::spread).sum() / mass(terms),
                result.isCompared() ? exact.get().stress() : Double.NaN));
    }

    @Override
    public boolean hasOutputs() {
        return true;
    }

    @Override
    public List<KnownError> errors(Result result) {
        Output stress = lastStress(result);
        List<Product> terms = result.run().approximation(result.run().length());
        if (terms.isEmpty()) {
            return List.of(new KnownError("the density is off by %s", 1, "marginals"));
        }
        return List.of(
                new KnownError(
                        "the stress is " + Numbers.rounded(stress.value(), 4) + " against the exact "
                                + Numbers.rounded(stress.exact(), 4) + ", off by %s",
                        KnownError.of(stress, stress.exact()).error(),
                        "outputs"),
                new KnownError(
                        "the density of a spring is off by %s",
                        new ChainDrawing(problem().order()).marginalError(terms, exact.get()), "marginals"));
    }

    private Output lastStress(Result result) {
        return outputs(result, result.run().length()).get(0);
    }

    /**
     * Checks whether the strong flow is to blame. The stress measures how far the chain is stretched, so one that is
     * far too low shows what the sum lacks.
     */
    @Override
    public List<Finding> causes(Result result) {
        Output stress = lastStress(result);
        boolean strong = result.experiment().get(DumbbellFamily.WEISSENBERG) > TESTED;
        if (!strong || !(stress.value() < (1 - Accuracy.FAILED) * stress.exact())) {
            return List.of();
        }
        double mass = mass(result.run().approximation(result.run().length()));
        return List.of(Finding.of(
                Finding.Kind.HARD_CASE,
                Tone.BAD,
                "This flow stretches the chain far more than the terms have found"
                        + (Math.abs(mass - 1) < 0.1
                                ? ", although the mass, " + Numbers.rounded(mass, 3) + ", looks right."
                                : "."),
                "marginals",
                Advice.EASIER_PROBLEM));
    }
}
