package rankone.family.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.analysis.Blindness;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.Verdict;
import rankone.experiment.report.SolutionFiles;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.formula.Formula;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Coordinate;
import rankone.verdict.Tone;

/** The heat problem against closed forms, and against the values of an independent solve. */
class HeatTest {
    /** The solution e⁻ᵗ cos 2x + xt on (1, 3) with k = ½, with a value or with a flux at each end. */
    private static final String SOLUTION = "exp(-t)*cos(2*x) + x*t";

    private static final String EQUATION =
            "domain=1,3 & duration=1 & conductivity=0.5 & initial=cos(2*x) & rhs=exp(-t)*cos(2*x) + x";
    private static final String VALUES = "left=exp(-t)*cos(2) + t & right=exp(-t)*cos(6) + 3*t";
    private static final String FLUXES = "left=flux(2*exp(-t)*sin(2) - t) & right=flux(t - 2*exp(-t)*sin(6))";

    static Result run(String settings) {
        return Runs.run(("problem=heat & " + settings).split(" & "));
    }

    private static double errorAgainst(Result result, DoubleBinaryOperator u) {
        Matrix g = Runs.solution(result);
        List<Coordinate> coordinates = result.prepared().built().coordinates();
        return Runs.distance(
                g,
                Matrix.of(
                        g.rows(),
                        g.columns(),
                        (i, j) -> u.applyAsDouble(
                                coordinates.get(0).node(i, g.rows()),
                                coordinates.get(1).node(j, g.columns()))));
    }

    private static double error(String ends, int size, int steps) {
        return errorAgainst(
                run(EQUATION + " & " + ends + " & max-terms=1 & size=" + size + " & steps=" + steps),
                Formula.in(SOLUTION, "x", "t")::at);
    }

    private static int termsWithin(Result result, double error) {
        return IntStream.rangeClosed(1, result.run().length())
                .filter(n -> result.analysis().at(n).valueError() < error)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rhs=1 | 0.0766956 | 3 | 7",
                "rhs=0 & initial=x<0.5 | 0.2383829 | 6 | 9",
                "rhs=exp(-400*(x-0.2-0.6*t)^2) & duration=1 | 0.0111536 | 8 | 22"
            })
    void theFirstExercisesHaveTheValuesOfAnIndependentSolve(
            String settings, double middle, int forOnePercent, int forATenth) {
        Result result = run(settings);
        assertThat(Runs.solution(result).get(31, 99)).isCloseTo(middle, within(1e-7));
        assertThat(termsWithin(result, 1e-2)).isEqualTo(forOnePercent);
        assertThat(termsWithin(result, 1e-3)).isCloseTo(forATenth, withinPercentage(10));
        assertThat(result.verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @ParameterizedTest
    @ValueSource(strings = {VALUES, FLUXES})
    void theErrorIsOfFirstOrderInTheTimeStep(String ends) {
        assertThat(error(ends, 511, 10) / error(ends, 511, 20)).isBetween(1.9, 2.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {VALUES, FLUXES})
    void theErrorIsOfSecondOrderInTheSpacing(String ends) {
        assertThat(error(ends, 7, 4096) / error(ends, 15, 4096)).isBetween(3.7, 4.4);
    }

    @ParameterizedTest
    @CsvSource({"5, 1000, spacing of the nodes, size", "63, 4, time step, steps"})
    void theMeshsErrorIsEstimatedAndItsCauseIsNamedAndMended(int size, int steps, String cause, String refined) {
        Result result = run("rhs=0 & initial=sin(2*pi*x) & duration=0.05 & size=" + size + " & steps=" + steps);
        double truth = errorAgainst(result, (x, t) -> Math.exp(-4 * Math.PI * Math.PI * t) * Math.sin(2 * Math.PI * x));
        assertThat(result.meshValueError().orElseThrow()).isCloseTo(truth, withinPercentage(15));
        assertThat(result.verdict().tone()).isEqualTo(Tone.WARNING);
        assertThat(result.verdict().text()).contains("Most of that comes from the " + cause);
        Change remedy = result.prepared().built().finerMeshes(result).get(0).change();
        assertThat(remedy.texts()).containsOnlyKeys(refined);
        assertThat(Result.of(result.experiment().with(remedy)).verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rhs=0 & initial=x<0.5",
                "rhs=0 & left=1",
                "rhs=0.0104<t<0.0128",
                "rhs=0 & initial=0.2495<x<0.3",
                "rhs=0 & right=flux(t<0.0034)"
            })
    void withAJumpTheMeshsErrorIsEstimatedWithinAFactorOfOneAndAHalf(String settings) {
        Result result = run(settings + " & size=15");
        HeatEquations fine = new HeatEquations(Rod.of(result.experiment()), 511, 100 * 40, true);
        Stepper stepper = new Stepper(fine, 1);
        Matrix all = HeatProblem.byColumns(100, step -> stepper.advance(40));
        Matrix g = Runs.solution(result);
        double truth = Runs.distance(g, Matrix.of(g.rows(), 100, (i, j) -> all.get(32 * i + 31, j)));
        assertThat(result.meshValueError().orElseThrow()).isBetween(truth / 1.5, truth * 1.5);
    }

    @Test
    void withBothEndsInsulatedTheHeatIsKept() {
        Result result = run("rhs=0 & initial=3*x^2 & left=insulated & right=insulated & duration=2");
        assertThat(Arrays.stream(Runs.solution(result).column(99)))
                .allSatisfy(u -> assertThat(u).isCloseTo(1, within(1e-6)));
        assertThat(result.valueError().orElseThrow()).isLessThan(1e-3);
    }

    @Test
    void theWrittenSolutionHasARowForEachInteriorNodeAndAColumnForEachStep(@TempDir Path folder) {
        Result result = run("rhs=x & left=flux(-t) & right=t & size=3 & steps=5 & duration=1 & tolerance=1e-8");
        SolutionFiles.writeSolution(
                folder.resolve("u.csv"), result, result.run().length());
        assertThat(Runs.distance(
                        MatrixFiles.read(folder.resolve("u.csv"), null).matrix(),
                        Matrix.of(3, 5, (i, j) -> (i + 1) / 4.0 * (j + 1) / 5)))
                .isLessThan(1e-6);
    }

    @Test
    void theSeedIsAFunctionOfTime() {
        double[] seed = run("steps=4 & duration=2 & seed=1+t").run().replay().seed(1);
        assertThat(Vectors.scaled(3 / seed[3], seed)).containsExactly(new double[] {1.5, 2, 2.5, 3}, within(1e-14));
        assertThat(run("seed=[1 2 3]").experiment().get(HeatFamily.STEPS)).isEqualTo(3);
    }

    @Test
    void aSeedCanBeBlindedToATriplet() {
        Result result = run("blind=1");
        assertThat(result.seedComponents()[0]).isCloseTo(0, within(1e-12));
        assertThat(result.blindness()).extracting(Blindness::triplet).containsExactly(1);
    }

    @Test
    void theLackOfAnEnergyIsPutDownToTime() {
        assertThat(ConvergenceFigures.ENERGY
                        .build(FigureInput.of(run("size=3"), View.DEFAULT))
                        .plots()
                        .get(0)
                        .note())
                .contains("because time runs one way");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"rhs=exp(-1e8*(t-0.0503)^2)", "initial=1e3*exp(-1e7*(x-0.504)^2)", "left=exp(-1e8*(t-0.0503)^2)"
            })
    void aPeakThatTheMeshMissesIsNotGreen(String settings) {
        Verdict verdict = run(settings).verdict();
        assertThat(verdict.tone()).isEqualTo(Tone.WARNING);
        assertThat(verdict.text()).contains("The mesh does not resolve");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "duration=0 | duration | positive",
                "conductivity=-1 | conductivity | positive",
                "steps=4097 | steps | the limit is 4096",
                "size=1024 | size | the limit is 1023",
                "domain=1,0 | domain | reversed",
                "domain=0,1; 0,1 | domain | 1 direction",
                "rhs=y | rhs | may use x, t",
                "initial=t | initial | may use x,",
                "left=x | left | may use t,",
                "seed=sin(y) | seed | may use i, j, d, t",
                "rhs=1/(t-0.0505) | rhs | pole at t = 0.0505",
                "initial=1/x | initial | pole at x = 0",
                "right=sqrt(0.05-t) | right | not finite at t = 0.051",
                "conductivity-range=5,1 | conductivity-range | reversed",
                "conductivity-range=2,2 | conductivity-range | empty",
                "conductivity-range=0,1 | conductivity-range | positive",
                "conductivity-range=1,1e5 | conductivity-range | too wide",
                "conductivity-range=1,5 & seed=components(1,0) | seed | three or more dimensions"
            })
    void badInputIsRefusedByName(String settings, String setting, String cause) {
        Runs.assertRefused(() -> run(settings), setting, cause);
    }
}
