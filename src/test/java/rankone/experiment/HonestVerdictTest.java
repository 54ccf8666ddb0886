package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.distance;
import static rankone.Runs.experiment;
import static rankone.Runs.last;
import static rankone.Runs.run;
import static rankone.Runs.solution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.seeds.TripletFigure;
import rankone.formula.MatrixLiteral;
import rankone.greedy.Stop;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.problem.plane.PlaneProblem;
import rankone.verdict.Accuracy;
import rankone.verdict.Finding;
import rankone.verdict.Tone;

class HonestVerdictTest {
    private static Result of(String settings) {
        return run(settings.split(" & "));
    }

    private static Result remedied(Result result) {
        return Result.of(
                result.experiment().with(Remedies.find(result).orElseThrow().change()));
    }

    @Test
    void aSteepWeightStillHasTheRightReference() {
        Matrix g = solution(of("problem=pde & potential=x+y & strength=60 & max-terms=2"));
        DoubleSummaryStatistics values = IntStream.range(0, g.rows())
                .mapToObj(g::row)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        assertThat(values.getMin()).isCloseTo(0.00035, within(0.00001));
        assertThat(values.getMax()).isCloseTo(0.0136, within(0.0001));
    }

    @Test
    void aWeightThatHidesTheErrorIsNamed() {
        Result result = of("problem=pde & potential=x+y & strength=30 & stop=increment");
        assertThat(result.error().orElseThrow()).isLessThan(1e-5);
        assertThat(result.verdict().tone()).isEqualTo(Tone.WARNING);
        assertThat(result.verdict().text())
                .contains(
                        "the values are off by",
                        "downstream",
                        Numbers.percent(distance(last(result), solution(result))))
                .doesNotContain("Converged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x+30", "x-30", "x+1000"})
    void aConstantInThePotentialChangesNothing(String potential) {
        Result plain = of("problem=pde & size=15 & potential=x");
        Result shifted = of("problem=pde & size=15 & potential=" + potential);
        assertThat(shifted.run().length()).isEqualTo(plain.run().length());
        assertThat(shifted.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(distance(last(shifted), last(plain))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            operator=[0 1;-1e6 -100] & rhs=[0 0;0 -1]        | off by 90%. The operator is ill-conditioned
            diffusion=diag(1e-12,1) & rhs=[1e-7 0;0 1]       | off by 100%. The operator is ill-conditioned
            rhs=1e-6*uniform                                 | F is itself small
            rhs=1e-5*uniform & reference=off                 | the residual is 1.7% of F
            operator=[0 1;-1 -1] & rhs=[0 0;0 -1]            | collapsed to zero
            """)
    void theCauseIsNamedAndItsRemedyWorks(String settings, String cause) {
        Result result = of(settings);
        assertThat(result.verdict().tone()).isNotEqualTo(Tone.GOOD);
        assertThat(result.verdict().text()).contains(cause).doesNotContain("Converged", "missed");
        Result better = remedied(result);
        assertThat(distance(last(better), exact(better))).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm=pure", "algorithm=orthogonal", "algorithm=subspace"})
    void whatIsOnIsNotAdvised(String update) {
        for (String step : List.of("fixed-point", "minimal-residual")) {
            Result result = of("operator=[0 1;-1 -1] & rhs=[0 0;0 -1] & max-terms=1 & step=" + step + " & " + update);
            Remedies.find(result)
                    .ifPresent(remedy -> assertThat(remedy.what()).doesNotContain(step, update.substring(10)));
        }
    }

    @Test
    void badScalingIsNotSingularity() {
        Matrix g = solution(of("operator=[0 1;-1e8 -100] & rhs=[0 0;0 -1] & max-terms=1"));
        assertThat(g.get(0, 0)).isCloseTo(5e-11, withinPercentage(1e-6));
        assertThat(g.get(1, 1)).isCloseTo(5e-3, withinPercentage(1e-6));
        Result triangular = of("operator=[-1 1e5;0 -2] & max-terms=1");
        assertThat(distance(solution(triangular), exact(triangular))).isLessThan(1e-12);
        for (String singular : List.of("[1 1e5;0 -1]", "[0 1;-1e8 0]", "[0 1;0 0]", "[1 1e9;1e-9 1]")) {
            assertThatThrownBy(() -> of("operator=" + singular)).hasMessageContaining("singular");
        }
    }

    @Test
    void aReferenceThatFailsItsCheckIsWithheld() {
        Result result = of("diffusion=hilb(12) & max-terms=3");
        assertThat(result.error()).isEmpty();
        assertThat(result.verdict().text()).contains("reference solution is withheld");
        assertThat(TripletFigure.TRIPLETS
                        .build(FigureInput.of(result, View.DEFAULT))
                        .plots()
                        .get(0)
                        .note())
                .contains("withheld");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rhs=(abs(x-0.5)<0.003)*1000",
                "rhs=abs(x-0.51)<1e-5",
                "rhs=1+1e3*(abs(x-0.5)<0.003)",
                "rhs=1e4*exp(-2e4*((x-0.5)^2+(y-0.5)^2))",
                "rhs=sin(190*pi*x)",
                "dim=3 & rhs=1e3*exp(-5e4*(z-0.5)^2)"
            })
    void aSourceThatTheMeshMissesIsSaidToBe(String settings) {
        Verdict verdict = of("problem=pde & max-terms=20 & " + settings).verdict();
        assertThat(verdict.tone()).isEqualTo(Tone.WARNING);
        assertThat(verdict.text()).contains("mesh does not resolve f").doesNotContain("F is zero", "Converged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rhs=tan(pi*x)",
                "rhs=1/(x-0.3)",
                "rhs=(y-0.77)^-2",
                "rhs=1/(x-y+0.013)",
                "rhs=1/((x-0.3)^2+(y-0.41)^2)",
                "rhs=1/(x^2-0.6*x+0.09)",
                "rhs=1/cos(40*x*y)",
                "rhs=exp(1/x)",
                "dim=4 & rhs=tan(2*x3)",
                "field=1/(x-0.3); 0",
                "potential=1/(y-0.3)"
            })
    void aPoleIsRefusedWhereverItLies(String settings) {
        assertThatThrownBy(() -> of("problem=pde & " + settings)).hasMessageContaining("has a pole at");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log(x)",
                "1/sqrt(x)",
                "log(x*y)",
                "1/(1+x^2)",
                "sin(9*(x-0.3))/(x-0.3)",
                "tan(x)",
                "1/sqrt(x^2+y^2)",
                "0.3<x<0.6",
                "exp(-100*((x-0.3)^2+(y-0.5)^2))"
            })
    void aHarmlessSourceIsSolved(String f) {
        assertThat(of("problem=pde & rhs=" + f).verdict().text())
                .startsWith("Converged")
                .doesNotContain("resolve");
    }

    @Test
    void aSourceThatIsInfiniteOnTheBoundaryHasItsClosedForm() {
        // g = (x^1.5 − x) sin πy.
        Matrix g = solution(of("problem=pde & size=63 & rhs=(pi^2*(x^1.5-x) - 0.75/sqrt(x))*sin(pi*y)"));
        assertThat(distance(
                        g,
                        Matrix.of(
                                63,
                                63,
                                (i, j) -> (Math.pow((i + 1) / 64.0, 1.5) - (i + 1) / 64.0)
                                        * Math.sin(Math.PI * (j + 1) / 64))))
                .isLessThan(2e-3);
    }

    @Test
    void plainSuccessMeansASmallTrueError() {
        Random random = new Random(12);
        int successes = 0;
        int warnings = 0;
        for (int trial = 0; trial < 400; trial++) {
            Experiment experiment = nasty(random);
            Result result;
            try {
                result = Result.of(experiment);
            } catch (InputException e) {
                assertThat(e.reason()).contains("singular");
                continue;
            }
            if (result.verdict().tone() == Tone.GOOD) {
                successes++;
                double error = distance(last(result), exact(result));
                assertThat(error).as("trial %d", trial).isLessThan(Accuracy.GOOD);
                if (error > 2 * Accuracy.NOTABLE) {
                    assertThat(result.verdict().text()).as("trial %d", trial).containsPattern("off by [0-9.]+%");
                }
            }
            if (result.reference() != null) {
                assertThat(distance(solution(result), exact(result)))
                        .as("reference %d", trial)
                        .isLessThan(1e-2);
            }
            warnings += result.verdict().tone().wentWrong() ? 1 : 0;
        }
        assertThat(List.of(successes, warnings)).allMatch(count -> count > 20);
    }

    /** Badly scaled, far from normal, or ill-conditioned. */
    private static Experiment nasty(Random random) {
        int d = 2 + random.nextInt(2);
        int kind = random.nextInt(4);
        double[] scale = random.doubles(d).map(u -> Math.pow(10, 6 * u - 3)).toArray();
        Matrix w = Matrix.of(d, d, (i, j) -> random.nextGaussian());
        Matrix b = switch (kind) {
            case 0 -> Matrix.of(d, d, (i, j) -> (w.get(i, j) + (i == j ? 4 : 0)) * scale[i] / scale[j]);
            case 1 -> Matrix.of(d, d, (i, j) -> i > j ? 0 : i == j ? 1 + i : w.get(i, j) * scale[0] * scale[0]);
            case 2 ->
                Matrix.diagonal(Arrays.stream(scale).map(s -> s * s * 1e-4).toArray());
            default ->
                w.times(Matrix.diagonal(Arrays.stream(scale).map(s -> s * s).toArray()))
                        .times(w.transposed())
                        .symmetricPart();
        };
        double size = Math.pow(10, 8 * random.nextDouble() - 4);
        return experiment(
                "max-terms=60",
                "max-sweeps=100",
                "relative=" + random.nextBoolean(),
                "algorithm=" + List.of("pure", "orthogonal", "subspace").get(random.nextInt(3)),
                "step=" + (random.nextBoolean() ? "fixed-point" : "minimal-residual"),
                "operator=" + MatrixLiteral.format(b),
                "rhs="
                        + MatrixLiteral.format(Matrix.of(
                                d,
                                d,
                                (i, j) -> size * random.nextGaussian() * Math.pow(10, -8 * random.nextDouble()))));
    }

    /** By Bareiss's elimination on the Kronecker system, in which every division is exact. */
    private static Matrix exact(Result result) {
        PlaneProblem problem = (PlaneProblem) result.prepared().problem();
        LinearMap b = problem.operator().direction(0).stiffness();
        int d = Math.min(b.rows(), problem.size(1));
        int n = d * d;
        if (d > 4) {
            return solution(Result.of(result.experiment().with(Settings.REFERENCE, ReferenceMode.ON)));
        }
        BigInteger[][] a = new BigInteger[n][n + 1];
        for (int p = 0; p < n; p++) {
            for (int q = 0; q < n; q++) {
                a[p][q] = whole(p % d == q % d ? b.get(p / d, q / d) : 0)
                        .add(whole(p / d == q / d ? b.get(p % d, q % d) : 0));
            }
            a[p][n] = whole(problem.rhs().get(p / d, p % d));
        }
        BigInteger last = BigInteger.ONE;
        for (int k = 0; k < n; k++) {
            int column = k;
            Collections.swap(
                    Arrays.asList(a),
                    k,
                    IntStream.range(k, n)
                            .filter(p -> a[p][column].signum() != 0)
                            .findFirst()
                            .orElseThrow());
            for (int p = 0; p < n; p++) {
                for (int q = n; q >= k && p != k; q--) {
                    a[p][q] = a[p][q].multiply(a[k][k])
                            .subtract(a[p][k].multiply(a[k][q]))
                            .divide(last);
                }
            }
            last = a[k][k];
        }
        BigDecimal determinant = new BigDecimal(last);
        return Matrix.of(
                d,
                d,
                (i, j) -> new BigDecimal(a[i * d + j][n])
                        .divide(determinant, MathContext.DECIMAL128)
                        .doubleValue());
    }

    private static BigInteger whole(double value) {
        return new BigDecimal(value)
                .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(150)))
                .toBigIntegerExact();
    }

    @Test
    void aLargeResidualBesideASmallErrorIsExplained() {
        // The Laplacian magnifies the fast wave about 400 times more than the slow one, so that wave is a fifth of F
        // and next to nothing of G.
        Result result = run(
                "size=31",
                "diffusion=laplacian",
                "rhs=sin(pi*x)*sin(pi*y) + 0.2*sin(30*pi*x)*sin(30*pi*y)",
                "max-terms=1");
        assertThat(result.valueError().orElseThrow()).isLessThan(0.001);
        assertThat(result.verdict().tone()).isEqualTo(Tone.GOOD);
        assertThat(result.verdict().text()).contains("The residual is still 20% of F");
        assertThat(run("size=5").verdict().finding(Finding.Kind.LARGE_RESIDUAL)).isEmpty();
    }
}
