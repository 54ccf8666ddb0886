package rankone.family.heat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Memo;
import rankone.Numbers;
import rankone.analysis.NoSolution;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.greedy.Run;
import rankone.greedy.Seeds;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;
import rankone.verdict.Finding;
import rankone.verdict.KnownError;
import rankone.verdict.Tone;

/**
 * The heat equation for a range of conductivities, as a sum of products X(x) T(t) K(k). Its operator is M⊗Dₜ⊗W + K⊗Δt I⊗diag(k) W,
 * with equal weights W. The solution is never held whole: it is compared with time stepping one step at a time.
 */
final class RangeProblem extends HeatProblem {
    final Conductivities conductivities;

    /** The errors at all the conductivities. They outlast a result, so dragging the conductivity does not find them again. */
    private final Memo errorsOfRuns = new Memo(4);

    private RangeProblem(HeatEquations equations, Conductivities conductivities, Problem problem) {
        super(
                equations,
                problem,
                new NoSolution(
                        "The solution for all k is not written out. Each k that you look at is compared with time stepping."));
        this.conductivities = conductivities;
    }

    static RangeProblem of(HeatEquations equations, Conductivities conductivities) {
        int count = conductivities.count();
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        double[] weighted = Vectors.scaled(1.0 / count, conductivities.nodes());
        KroneckerSum operator = new KroneckerSum(
                List.of(
                        Metric.of(equations.mass),
                        Metric.of(Tridiagonal.of(equations.steps, (i, j) -> i == j ? equations.dt : 0)),
                        Metric.of(diagonal(weights))),
                List.of(
                        new KroneckerSum.Summand(1, Map.of(1, equations.change)),
                        new KroneckerSum.Summand(1, Map.of(0, equations.stiffness, 2, diagonal(weighted)))));
        List<Product> loads = Stream.concat(
                        Stream.concat(equations.sourceAsProducts().stream(), equations.storedLoads.stream())
                                .map(load -> extended(load, weights)),
                        equations.conductedLoads.stream().map(load -> extended(load, weighted)))
                .flatMap(Optional::stream)
                .toList();
        return new RangeProblem(
                equations, conductivities, new SeparatedProblem(operator, loads, Symmetry.DEFINITE_PART));
    }

    private static Tridiagonal diagonal(double[] entries) {
        return Tridiagonal.of(entries.length, (i, j) -> i == j ? entries[i] : 0);
    }

    /** A load in x and t, times a factor in k, with its size in its amplitude. It is empty if it is zero. */
    private static Optional<Product> extended(Product load, double[] inConductivity) {
        double[][] factors = {load.r(), load.s(), inConductivity};
        double amplitude = load.amplitude();
        for (int k = 0; k < factors.length; k++) {
            double length = Vectors.norm(factors[k]);
            amplitude *= length;
            factors[k] = Vectors.scaled(1 / length, factors[k]);
        }
        return amplitude == 0 ? Optional.empty() : Optional.of(new Product(amplitude, factors));
    }

    @Override
    double conductivity(Experiment experiment) {
        return conductivities.nearest(super.conductivity(experiment));
    }

    @Override
    List<Product> at(double conductivity, List<Product> sum) {
        return sum.stream()
                .map(term -> Product.of(
                        term.amplitude() * conductivities.at(term.factors()[2], conductivity), term.r(), term.s()))
                .toList();
    }

    /** A seed that is made by hand is a function of time, and is the same for every conductivity. */
    @Override
    public Seeds seeds(double[] given) {
        double[] ones = new double[conductivities.count()];
        Arrays.fill(ones, 1);
        return (problem, n) -> List.of(given.clone(), ones.clone());
    }

    @Override
    public List<Note> notes(Experiment experiment) {
        double asked = super.conductivity(experiment);
        return asked == conductivity(experiment)
                ? super.notes(experiment)
                : Stream.concat(
                                super.notes(experiment).stream(),
                                Stream.of(new Note(
                                        HeatFamily.CONDUCTIVITY,
                                        "The conductivity " + Numbers.exact(asked) + " lies outside the range, so k = "
                                                + Numbers.exact(conductivity(experiment)) + " is shown.",
                                        false)))
                        .toList();
    }

    /** The relative error of a sum's values at each of these conductivities. They share the work of sampling f. */
    private double[] errorsAt(double[] wanted, List<Product> sum) {
        List<Stepper> steppers =
                Arrays.stream(wanted).mapToObj(k -> new Stepper(equations, k)).toList();
        List<List<Product>> sums =
                Arrays.stream(wanted).mapToObj(k -> at(k, sum)).toList();
        double[] errors = new double[wanted.length];
        double[] sizes = new double[wanted.length];
        for (int step = 0; step < equations.steps; step++) {
            double[] source = equations.source(step);
            for (int k = 0; k < wanted.length; k++) {
                double[] exact = steppers.get(k).nextFor(equations.load(step, wanted[k], source));
                double[] error = atStep(sums.get(k), step);
                Vectors.axpy(-1, exact, error);
                errors[k] = Math.hypot(errors[k], Vectors.norm(error));
                sizes[k] = Math.hypot(sizes[k], Vectors.norm(exact));
            }
        }
        return IntStream.range(0, wanted.length)
                .mapToDouble(k -> HeatMeshCheck.share(errors[k], sizes[k]))
                .toArray();
    }

    /** The relative error of the first n terms at each node of the range. */
    double[] errorsInRange(Run run, int n) {
        return errorsOfRuns.get(
                List.of(run, n), double[].class, () -> errorsAt(conductivities.nodes(), run.approximation(n)));
    }

    /** The relative error of the first n terms at the conductivity that is shown. */
    double errorShown(Result result, int n) {
        return result.memo()
                .get(
                        List.of(this, n),
                        Double.class,
                        () -> errorsAt(
                                new double[] {conductivity(result.experiment())},
                                result.run().approximation(n))[0]);
    }

    @Override
    public OptionalDouble valueError(Result result) {
        return OptionalDouble.of(errorShown(result, result.run().length()));
    }

    @Override
    public List<KnownError> errors(Result result) {
        return List.of(new KnownError(
                "at k = " + Numbers.exact(conductivity(result.experiment())) + " the values are off by %s",
                valueError(result).orElseThrow(),
                "error"));
    }

    @Override
    public OptionalDouble rangeError(Result result) {
        return result.isCompared()
                ? Arrays.stream(errorsInRange(result.run(), result.run().length()))
                        .max()
                : OptionalDouble.empty();
    }

    /** Tells the error over the whole range too. The verdict's colour stays that of the conductivity that is shown. */
    @Override
    public List<Finding> remarks(Result result) {
        if (rangeError(result).orElse(0) == 0) {
            return List.of();
        }
        double[] errors = errorsInRange(result.run(), result.run().length());
        int worst = IntStream.range(0, errors.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> errors[k]))
                .orElseThrow();
        return List.of(Finding.of(
                        Finding.Kind.WHOLE_RANGE,
                        Tone.GOOD,
                        "At the worst k of the range, "
                                + Numbers.rounded(conductivities.nodes()[worst], 3) + ", the values are off by "
                                + Numbers.percent(errors[worst]) + ".",
                        "conductivity-error")
                .withDetail("The sum was compared with time stepping at each of the " + errors.length
                        + " conductivities that the run solves for."));
    }
}
