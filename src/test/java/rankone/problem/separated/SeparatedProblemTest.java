package rankone.problem.separated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.greedy.Greedy;
import rankone.greedy.Method;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Seeds;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.problem.Norm;
import rankone.problem.Product;
import rankone.problem.Symmetry;

/** General sums of Kronecker products, against the same equations assembled on the full grid. */
class SeparatedProblemTest {
    private static final int[] SIZES = {7, 2, 4, 3};

    /** A banded, a diagonal, a dense and a tridiagonal direction, the last with a mass of its own. */
    private static final class Case {
        final Random random;
        final List<Metric> metrics = List.of(
                Metric.euclidean(7),
                Metric.of(Tridiagonal.of(2, (i, j) -> i == j ? i + 0.5 : 0)),
                Metric.euclidean(4),
                Metric.of(Tridiagonal.of(3, (i, j) -> i == j ? 0.8 : 0.2)));
        final List<KroneckerSum.Summand> summands = new ArrayList<>();
        final List<Product> loads = new ArrayList<>();
        final SeparatedProblem problem;

        Case(long seed, Symmetry symmetry) {
            random = new Random(seed);
            summands.add(new KroneckerSum.Summand(2, Map.of()));
            for (List<Integer> places :
                    List.of(List.of(0), List.of(2), List.of(0, 3), List.of(1, 2), List.of(0, 1, 2, 3))) {
                summands.add(new KroneckerSum.Summand(
                        0.5 + random.nextDouble(),
                        places.stream()
                                .collect(Collectors.toMap(
                                        k -> k, k -> matrix(k, symmetry == Symmetry.POSITIVE_DEFINITE)))));
            }
            for (int p = 0; p < 2; p++) {
                loads.add(new Product(
                        3 - p,
                        Arrays.stream(SIZES)
                                .mapToObj(size -> random.doubles(size, -1, 1).toArray())
                                .toArray(double[][]::new)));
            }
            problem = new SeparatedProblem(new KroneckerSum(metrics, summands), loads, symmetry);
        }

        LinearMap matrix(int k, boolean symmetric) {
            Matrix noise = Matrix.of(SIZES[k], SIZES[k], (i, j) -> 0.3 * random.nextDouble() - 0.15);
            Matrix dense = Matrix.identity(SIZES[k]).plus(1, symmetric ? noise.symmetricPart() : noise);
            return switch (k) {
                case 0 -> Matrix.of(SIZES[k], SIZES[k], (i, j) -> Math.abs(i - j) <= 2 ? dense.get(i, j) : 0);
                case 1 -> Tridiagonal.of(SIZES[k], (i, j) -> i == j ? dense.get(i, j) : 0);
                case 2 -> dense;
                default -> Tridiagonal.of(SIZES[k], dense::get);
            };
        }

        SimpleMatrix assemble(KroneckerSum.Summand summand) {
            return kron(k -> summand.matrices()
                            .getOrDefault(k, metrics.get(k).mass())
                            .dense())
                    .scale(summand.coefficient());
        }

        SimpleMatrix operator() {
            return summands.stream()
                    .map(this::assemble)
                    .reduce(SimpleMatrix::plus)
                    .orElseThrow();
        }
    }

    private static SimpleMatrix kron(IntFunction<Matrix> factor) {
        return IntStream.range(0, SIZES.length)
                .mapToObj(factor)
                .map(matrix -> new SimpleMatrix(
                        IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new)))
                .reduce(SimpleMatrix::kron)
                .orElseThrow();
    }

    private static SimpleMatrix grid(List<Product> products) {
        return products.stream()
                .map(product -> kron(k -> Matrix.ofRows(product.factors()[k]).transposed())
                        .scale(product.amplitude()))
                .reduce(SimpleMatrix::plus)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "1, POSITIVE_DEFINITE, PURE",
        "2, POSITIVE_DEFINITE, ORTHOGONAL",
        "3, DEFINITE_PART, PURE",
        "4, DEFINITE_PART, ORTHOGONAL",
        "5, INDEFINITE, PURE"
    })
    void theGreedySumIsTheFullGridSolution(long seed, Symmetry symmetry, UpdateKind update) {
        Case given = new Case(seed, symmetry);
        Run run = new Greedy(
                        given.problem,
                        new Method(StepKind.FIXED_POINT, update, 50, 1e-6, 10),
                        Seeds.normal(seed),
                        new StopRule(StopRule.Criterion.RESIDUAL, 1e-5, Norm.DUAL, true, 500))
                .run(Observer.NONE);
        SimpleMatrix a = given.operator();
        SimpleMatrix f = grid(given.loads);
        SimpleMatrix g = a.solve(f);
        assertThat(run.stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(grid(run.approximation(run.length())).minus(g).normF() / g.normF())
                .isLessThan(1e-4);

        SimpleMatrix mass = given.assemble(new KroneckerSum.Summand(1, Map.of()));
        SimpleMatrix u = grid(run.approximation(3));
        SimpleMatrix left = f.minus(a.mult(u));
        assertThat(run.residual(3))
                .isCloseTo(Math.sqrt(left.dot(mass.solve(left)) / f.dot(mass.solve(f))), within(1e-10));
        assertThat(run.residualAfter(3).energy()).isCloseTo(u.dot(a.mult(u)) / 2 - f.dot(u), within(1e-10));
        assertThat(run.residualAfter(3).approximationNorm())
                .isCloseTo(symmetry.isDefinite() ? Math.sqrt(u.dot(a.mult(u))) : u.normF(), within(1e-10));
    }

    @Test
    void theLaplacianHasTheSameFewLinksInEveryDirection() {
        Tridiagonal stiffness = Tridiagonal.of(3, (i, j) -> i == j ? 2 : -1);
        KroneckerSum laplacian = new KroneckerSum(
                Collections.nCopies(200, Metric.euclidean(3)),
                IntStream.range(0, 200)
                        .mapToObj(k -> new KroneckerSum.Summand(1, Map.of(k, stiffness)))
                        .toList());
        assertThat(IntStream.range(0, 200)).allMatch(k -> laplacian.links(k).size() == 3 && laplacian.states(k) == 2);
    }
}
