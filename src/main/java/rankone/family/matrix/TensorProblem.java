package rankone.family.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.analysis.Analysis;
import rankone.analysis.Comparison;
import rankone.analysis.ExactSolution;
import rankone.analysis.TripletTracker;
import rankone.analysis.Triplets;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.separated.DualNorm;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;

/**
 * The svd problem in three or more dimensions. It takes the triplets of F, and approximates G = Σ σₖ uₖ⊗vₖ⊗…⊗vₖ, which is never
 * formed. Every triplet is then a local minimum, and not only the first (end of section 4.1.2).
 */
final class TensorProblem extends BuiltProblem {
    static final int MOST_DIMENSIONS = 10;

    private final Triplets triplets;

    private TensorProblem(SeparatedProblem problem, Triplets triplets, Matrix f, boolean sizedByData) {
        super(problem, new KnownTriplets(triplets), List.of(), Map.of(Settings.RHS, f), sizedByData);
        this.triplets = triplets;
    }

    static TensorProblem of(Matrix f, int order, boolean sizedByData) {
        Triplets triplets = Triplets.repeated(f, order);
        List<Product> loads =
                IntStream.range(0, triplets.count()).mapToObj(triplets::product).toList();
        KroneckerSum identity = new KroneckerSum(
                IntStream.range(0, order)
                        .mapToObj(k -> Metric.euclidean(k == 0 ? f.rows() : f.columns()))
                        .toList(),
                List.of(new KroneckerSum.Summand(1, Map.of())));
        double unit = DualNorm.unitOf(loads);
        DualNorm norm = new Frobenius(
                unit,
                loads.stream()
                        .mapToDouble(load -> Math.pow(load.amplitude() / unit, 2))
                        .sum());
        return new TensorProblem(
                new SeparatedProblem(identity, loads, Symmetry.POSITIVE_DEFINITE, new Lazy<>(() -> norm)),
                triplets,
                f,
                sizedByData);
    }

    /** Summing against v₁ + v₂ + … turns G into F, and each triplet into that of F. A slice would miss most of them. */
    @Override
    public Optional<double[]> pictureWeights() {
        double[] ones = new double[triplets.directions()];
        Arrays.fill(ones, 1);
        return Optional.of(triplets.combine(ones));
    }

    /** The operator is the identity, so the residual is the error. */
    @Override
    public boolean residualProves(Run run, double share) {
        return run.residual() <= share * run.residual(0);
    }

    /** The Frobenius norm. For the identity its inner products are those of the energy. */
    private record Frobenius(double unit, double rhsSquared) implements DualNorm {
        @Override
        public Gram start() {
            return (term, energy) -> energy;
        }
    }

    /** The exact solution, which is known by its triplets. */
    private record KnownTriplets(Triplets triplets) implements ExactSolution {
        @Override
        public boolean hasTriplets() {
            return true;
        }

        @Override
        public Function<Run, @Nullable Analysis> analyser() {
            TripletTracker tracker = new TripletTracker(triplets);
            List<Comparison> comparisons = new ArrayList<>();
            return run -> {
                double size = run.absoluteResidual(0);
                for (int n = comparisons.size(); n <= run.length(); n++) {
                    double error = size == 0 ? 0 : run.absoluteResidual(n) / size;
                    comparisons.add(tracker.compare(run, n, error, error, run.absoluteResidual(n)));
                }
                return new Analysis(run, null, triplets, size, List.copyOf(comparisons));
            };
        }
    }
}
