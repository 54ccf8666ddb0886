package rankone.family.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Numbers;
import rankone.Runs;
import rankone.analysis.Triplets;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.SeedMap;
import rankone.experiment.batch.Survey;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;
import rankone.experiment.store.WorkspaceWriter;
import rankone.problem.Product;
import rankone.verdict.Finding;
import rankone.verdict.Tone;

/** The svd problem in three or more dimensions. */
class TensorTest {
    private static Result run(String settings) {
        return Runs.run(("problem=svd & " + settings).split(" & "));
    }

    private static List<Integer> order(Result result) {
        return IntStream.rangeClosed(1, result.run().length())
                .mapToObj(n -> result.analysis().at(n).triplet())
                .toList();
    }

    private static String list(double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    /** The triplet, from 1, with the largest σ|c|^(N−2). */
    private static int byTheRule(double[] sigma, double[] components, int order) {
        return 1
                + IntStream.range(0, sigma.length)
                        .boxed()
                        .max(Comparator.comparingDouble(k -> sigma[k] * Math.pow(Math.abs(components[k]), order - 2)))
                        .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,3,1 | 2 | [1, 2, 3]",
                "1,3,1 | 3 | [2, 1, 3]",
                "1,3,1 | 4 | [2, 1, 3]",
                "0.1,1,1 | 2 | [1, 2, 3]",
                "0.1,1,1 | 3 | [2, 3, 1]",
                "0.1,1,1 | 4 | [2, 3, 1]"
            })
    void theSeedDecidesTheOrderOnlyInMoreThanTwoDimensions(String components, int order, String triplets) {
        Result result = run("rhs=diag(1,0.5,0.25) & dim=" + order + " & seed=components(" + components + ")");
        assertThat(order(result)).hasToString(triplets);
        assertThat(result.verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void forRandomWeightsAndSeedsTheFirstTermObeysTheRule() {
        Random random = new Random(1);
        for (int draw = 0; draw < 500; draw++) {
            int order = 3 + random.nextInt(8);
            double[] sigma = random.doubles(2 + random.nextInt(5), -1, -0.01)
                    .sorted()
                    .map(value -> -value)
                    .toArray();
            double[] components = DoubleStream.generate(random::nextGaussian)
                    .limit(sigma.length)
                    .toArray();
            Result result = run("rhs=rotated(diag(" + list(sigma) + ")) & max-terms=1 & data-draw=" + draw + " & dim="
                    + order + " & seed=components(" + list(components) + ")");
            assertThat(order(result))
                    .as("%s", result.experiment())
                    .containsExactly(byTheRule(sigma, components, order));
        }
    }

    @Test
    void theErrorIsThatOfTheTensorWrittenOut() {
        Result result = run("rhs=[3 1 0; -1 2 1] & dim=3 & seed=normal & max-terms=1 & max-sweeps=1");
        Triplets triplets = result.triplets();
        Product term = result.run().term(1).product();
        double squares = IntStream.range(0, 18)
                .mapToDouble(entry -> IntStream.range(0, 2)
                                .mapToDouble(k -> triplets.sigma(k)
                                        * triplets.u(k)[entry / 9]
                                        * triplets.v(k)[entry / 3 % 3]
                                        * triplets.v(k)[entry % 3])
                                .sum()
                        - term.amplitude()
                                * term.r()[entry / 9]
                                * term.s()[entry / 3 % 3]
                                * term.factors()[2][entry % 3])
                .map(error -> error * error)
                .sum();
        assertThat(result.error().orElseThrow()).isCloseTo(Math.sqrt(squares) / 4, within(1e-12));
    }

    @Test
    void aSeedWithNoZeroMissesAndTheVerdictSaysThatItLeaned() {
        Result result = run("rhs=diag(1,0.5,0.25) & dim=3 & seed=components(0.1,1,1) & stop=increment & tolerance=0.6");
        assertThat(result.missed()).containsExactly(1);
        assertThat(result.verdict().tone()).isEqualTo(Tone.BAD);
        assertThat(result.verdict().text())
                .contains("σ₁ = 1 was missed, because the seed leaned toward the lesser σ₂")
                .doesNotContain("blind");
        assertThat(result.verdict()
                        .finding(Finding.Kind.MISSED_TRIPLET)
                        .orElseThrow()
                        .detail())
                .contains("5 times as large for σ₂ as for σ₁");
        assertThat(Result.of(result.experiment()
                                .with(Remedies.find(result).orElseThrow().change()))
                        .verdict()
                        .tone())
                .isEqualTo(Tone.GOOD);
    }

    @Test
    void aZeroIsStillCalledBlind() {
        assertThat(run("rhs=diag(1,0.5,0.25) & dim=4 & blind=1").verdict().text())
                .contains("σ₁ = 1 was missed, because the seed is blind to v₁");
    }

    @Test
    void aSeedWithTinyComponentsIsNeverCalledBlind() {
        Random random = new Random(2);
        List<String> verdicts = IntStream.range(0, 200)
                .mapToObj(draw -> {
                    double[] sigma =
                            random.doubles(2 + random.nextInt(5), 0.01, 1).toArray();
                    double[] components = DoubleStream.generate(() -> Math.pow(10, -random.nextInt(7)))
                            .limit(sigma.length)
                            .toArray();
                    return run("rhs=diag(" + list(sigma) + ") & dim=" + (3 + random.nextInt(8)) + " & seed=components("
                                    + list(components) + ")")
                            .verdict()
                            .text();
                })
                .toList();
        assertThat(verdicts)
                .noneMatch(text -> text.contains("blind"))
                .anyMatch(text -> text.contains("triplets that are taken already"));
        assertThat(verdicts)
                .filteredOn(text -> text.contains("missed"))
                .allMatch(text -> text.contains("missed, because the seed lean"));
    }

    @Test
    void aSeedOnABorderIsNotSaidToLean() {
        // σ·|c| is ½ for both of the first two triplets.
        assertThat(run("rhs=diag(1,0.5,0.25) & dim=3 & seed=components(0.5,1,1)")
                        .verdict()
                        .text())
                .contains("σ₁ = 1 was missed, because the seed draws the sweeps to σ₁ and σ₂ exactly alike");
        assertThat(run("rhs=identity & size=3 & seed=ones & dim=3").verdict().text())
                .contains("draws the sweeps to σ₁ and σ₂ exactly alike")
                .doesNotContain("lean");
    }

    @Test
    void tripletsOfEqualWeightAreFoundOneByOne() {
        assertThat(order(run("rhs=identity & size=3 & dim=3 & seed=components(1,3,2)")))
                .containsExactly(2, 3, 1);
    }

    @Test
    void aSurveyCountsTheLateTriplets() {
        Survey survey = Survey.run(
                Runs.experiment("problem=svd", "rhs=diag(1,0.5,0.25)", "dim=3", "seed=normal"),
                100,
                false,
                2,
                Progress.NONE);
        assertThat(survey.kinds().get(0).rows())
                .allMatch(Survey.Row::converged)
                .filteredOn(row -> row.late().contains(1))
                .hasSizeBetween(15, 60);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,0.5,0.25 | 3", "1,0.5,0.25 | 10", "1,0.9,0.8,0.7 | 4", "1,0.5 | 3"})
    void theComputedMapChangesColourAtThePredictedBordersAndNowhereElse(String weights, int order) {
        Result result = run("rhs=diag(" + weights + ") & dim=" + order + " & seed=components(1,1,1,1.4)");
        SeedMap map = new SeedMap(result, List.of(1, 2, 3));
        int[][] cells = map.outcomes().fill(draft -> {}).cells();
        double step = 2.0 / (cells.length - 1);
        List<double[]> changes = new ArrayList<>();
        for (int i = 0; i < cells.length - 1; i++) {
            for (int j = 0; j < cells.length - 1; j++) {
                if (cells[i][j] >= 0 && differs(cells, i, j)) {
                    changes.add(new double[] {i * step - 1, j * step - 1});
                }
            }
        }
        List<double[]> borders = along(map.predictedBorders());
        assertThat(changes).isNotEmpty().allMatch(change -> isNear(change, borders, 2 * step));
        assertThat(borders)
                .filteredOn(point -> Math.hypot(point[0], point[1]) < 0.97)
                .allMatch(point -> isNear(point, changes, 2.5 * step));
    }

    private static boolean differs(int[][] cells, int i, int j) {
        return IntStream.of(cells[i + 1][j], cells[i][j + 1]).anyMatch(other -> other >= 0 && other != cells[i][j]);
    }

    /** Points all along the lines through these. */
    private static List<double[]> along(List<double[]> corners) {
        return IntStream.range(1, corners.size())
                .boxed()
                .flatMap(k -> {
                    double[] from = corners.get(k - 1);
                    double[] to = corners.get(k);
                    int count = 1 + (int) (100 * Math.hypot(to[0] - from[0], to[1] - from[1]));
                    return IntStream.rangeClosed(0, count).mapToObj(p -> new double[] {
                        from[0] + (to[0] - from[0]) * p / count, from[1] + (to[1] - from[1]) * p / count
                    });
                })
                .filter(point -> !Double.isNaN(point[0]))
                .toList();
    }

    private static boolean isNear(double[] point, List<double[]> others, double distance) {
        return others.stream().anyMatch(other -> Math.hypot(other[0] - point[0], other[1] - point[1]) <= distance);
    }

    @Test
    void anNThatWasSetForThePdeDoesNotComeAlong() {
        assertThat(Runs.experiment("problem=pde", "dim=3")
                        .with(Settings.PROBLEM, ProblemKind.SVD)
                        .get(Settings.DIM))
                .isEqualTo(2);
        assertThat(Runs.experiment("problem=svd", "dim=3")
                        .with(Settings.PROBLEM, ProblemKind.SVD)
                        .get(Settings.DIM))
                .isEqualTo(3);
    }

    @Test
    void onlyAFileThatNeedsThemHasTheFormatOfMoreDimensions() {
        Workspace plane = Workspace.of(Runs.experiment("problem=svd"));
        Workspace pinned = plane.withPins(List.of(plane.experiment().with(Settings.DIM, 3)));
        assertThat(WorkspaceWriter.write(plane)).contains("\"format\": 1");
        assertThat(WorkspaceWriter.write(pinned)).contains("\"format\": 3");
        assertThat(WorkspaceReader.read(WorkspaceWriter.write(pinned))).isEqualTo(pinned);
    }

    @ParameterizedTest
    @CsvSource({
        "dim=11, dim, the limit is 10",
        "dim=3 & norm=spectral, norm, two dimensions only",
        "dim=3 & step=certified, step, two dimensions only",
        "dim=3 & algorithm=subspace, algorithm, two dimensions only"
    })
    void whatDoesNotFitIsRefusedByName(String settings, String setting, String cause) {
        Runs.assertRefused(() -> run(settings), setting, cause);
    }
}
