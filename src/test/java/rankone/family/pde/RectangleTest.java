package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.Runs;
import rankone.analysis.TripletState;
import rankone.elements.Grid;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.report.SolutionFiles;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.Formula;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.problem.Symmetry;
import rankone.verdict.Tone;

/** The PDE on a rectangle with values, insulation and fluxes on its sides, against closed forms. */
class RectangleTest {
    private static Result run(String settings) {
        return Runs.run(("problem=pde & " + settings).split(" & "));
    }

    /** The exact values of the mesh at all its nodes. */
    private static Matrix atAllNodes(Result result) {
        return ((MeshProblem) result.prepared().built()).domain().withSidesOf(Runs.solution(result));
    }

    /** The relative error of the mesh's exact values at its unknowns, against a formula. */
    private static double errorAgainst(Result result, String solution) {
        Formula g = Formula.inSpace(solution, 2);
        Grid grid = ((RectangleProblem) result.prepared().built()).boundary.grid();
        double[] xs = grid.x().unknownNodes();
        double[] ys = grid.y().unknownNodes();
        return Runs.distance(Runs.solution(result), Matrix.of(xs.length, ys.length, (i, j) -> g.at(xs[i], ys[j])));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "domain=0,2;0,1 | 16 | 0.1139417 | 2",
                "rhs=0 & top=1 | 16 | 0.25 | 6",
                "rhs=0 & top=sin(pi*x) | 16 | 0.1990377 | 1",
                "left=insulated & right=insulated | 16 | 0.125 | 1",
                "left=insulated & bottom=insulated | 0 | 0.2947421 | 2"
            })
    void theFirstExercisesHaveTheValuesOfAnIndependentSolve(String settings, int node, double value, int terms) {
        Result result = run(settings);
        assertThat(atAllNodes(result).get(node, node)).isCloseTo(value, within(1e-7));
        assertThat(result.analysis().at(terms).valueError()).isLessThan(1e-3);
        assertThat(result.verdict().tone()).isEqualTo(Tone.GOOD);
    }

    /** Each has the solution exp(x)·cos(2y) on (−1, 1)×(0.5, 1.5). */
    static Stream<String> manufactured() {
        String g = "exp(x)*cos(2*y)";
        String values = "left=" + g + " & right=" + g + " & bottom=" + g + " & top=" + g;
        String mixed = "left=flux(-" + g + ") & right=" + g
                + " & bottom=flux(2*exp(x)*sin(2*y)) & top=flux(-2*exp(x)*sin(2*y))";
        return Stream.of(values, mixed)
                .flatMap(sides -> Stream.of(
                                "rhs=3*" + g,
                                "field=y; x & rhs=(3+y)*" + g + "-2*x*exp(x)*sin(2*y)",
                                "potential=x*y & rhs=(3+y)*" + g + "-2*x*exp(x)*sin(2*y)",
                                "potential=2*x & rhs=5*" + g)
                        .map(equation ->
                                "domain=-1,1; 0.5,1.5 & max-terms=3 & max-sweeps=10 & " + sides + " & " + equation));
    }

    @ParameterizedTest
    @MethodSource("manufactured")
    void theErrorFallsAsTheSquareOfTheSpacingAndIsEstimated(String settings) {
        Result coarse = run(settings + " & size=15");
        double error = errorAgainst(coarse, "exp(x)*cos(2*y)");
        assertThat(error / errorAgainst(run(settings + " & size=31"), "exp(x)*cos(2*y)"))
                .isBetween(3.7, 4.4);
        assertThat(coarse.meshValueError().orElseThrow()).isCloseTo(error, withinPercentage(10));
    }

    @Test
    void theMeshsErrorAtAJumpInACornerIsEstimatedWithinAFactorOfOneAndAHalf() {
        Result result = run("rhs=0 & top=1 & size=15");
        // The series of the solution converges fast at a distance from the top.
        Matrix series = Matrix.of(
                15,
                15,
                (i, j) -> IntStream.range(0, 100)
                        .mapToDouble(m -> (2 * m + 1) * Math.PI)
                        .map(k -> 4
                                / k
                                * Math.sin(k * (i + 1) / 16)
                                * Math.exp(k * (j - 15) / 16)
                                * Math.expm1(-k * (j + 1) / 8)
                                / Math.expm1(-2 * k))
                        .sum());
        double truth = Runs.distance(Runs.solution(result), series);
        assertThat(result.meshValueError().orElseThrow()).isBetween(truth / 1.5, truth * 1.5);
        assertThat(result.meshError()).as("The energy is infinite.").isEmpty();
    }

    @Test
    void theMeshsErrorInEnergyIsAShareOfTheRunsOwnSolution() {
        // For g = x² the nodal values are exact, and the error of the slopes is h/√3.
        Result result = run("rhs=-2 & right=1 & bottom=insulated & top=insulated & size=15");
        assertThat(result.meshError().orElseThrow() * result.analysis().energyNorm())
                .isCloseTo(1 / (16 * Math.sqrt(3)), withinPercentage(1));
    }

    @Test
    void aCornerBetweenTwoValuesTakesTheirMean() {
        Result result = run("left=3 & top=1 & right=insulated & size=3");
        Matrix all = atAllNodes(result);
        assertThat(new double[] {all.get(0, 4), all.get(0, 0), all.get(4, 4), all.get(4, 0)})
                .containsExactly(2, 1.5, 1, 0);
        assertThat(result.prepared().notes())
                .extracting(Note::text)
                .contains("Two sides disagree at (0, 0) and (0, 1). A corner takes their mean.");
    }

    @Test
    void aPictureHasTheTrueProportionsAndTheHotSide() {
        Plot plot = SolutionFigures.SOLUTION
                .build(FigureInput.of(run("domain=-1,2; 0,1 & rhs=0 & top=5 & size=3"), View.DEFAULT))
                .plots()
                .get(0);
        Layer.Heatmap map = plot.layers(Layer.Heatmap.class).get(0);
        assertThat(plot.aspect()).isEqualTo(3);
        assertThat(new double[] {plot.x().from(), plot.x().to()}).containsExactly(-1, 2);
        assertThat(map.function().at(0.5, 1)).isEqualTo(5);
        assertThat(map.colours().high()).isEqualTo(5);
    }

    @Test
    void theWrittenSolutionHasTheInteriorNodesOnly(@TempDir Path folder) {
        Result result = run("rhs=0 & left=insulated & bottom=flux(-1) & top=1 & right=y & size=3");
        SolutionFiles.writeSolution(
                folder.resolve("g.csv"), result, result.run().length());
        assertThat(Runs.distance(
                        MatrixFiles.read(folder.resolve("g.csv"), null).matrix(),
                        Matrix.of(3, 3, (i, j) -> (j + 1) / 4.0)))
                .isLessThan(1e-5);
        assertThat(result.experiment().get(Settings.SIZE)).isEqualTo(3);
    }

    @Test
    void aSeedThatIsEvenInYPassesOverTheOddPartOfTheSolution() {
        // The odd part is the larger one.
        Result result = run(
                "left=insulated & domain=0,2;0,1 & top=3 & bottom=-3 & right=insulated & rhs=cos(pi*x/2) & size=15 & seed=ones & sweep-tolerance=1e-2 & stop=increment & tolerance=0.1");
        assertThat(result.analysis().at(1).triplet()).isEqualTo(2);
        assertThat(result.analysis().states(1).get(0)).isEqualTo(TripletState.MISSED);
    }

    @Test
    void aSeedOfItsOwnLengthCountsTheNodesOfAFreeSide() {
        assertThat(run("top=insulated & seed=[1 2 3 4]").experiment().get(Settings.SIZE))
                .isEqualTo(3);
    }

    @Test
    void aSeedsFormulaIsInTheTrueCoordinate() {
        double[] seed = run("domain=0,1; 2,6 & top=insulated & size=3 & seed=y")
                .run()
                .replay()
                .seed(1);
        assertThat(Vectors.scaled(6 / seed[3], seed)).containsExactly(new double[] {3, 4, 5, 6}, within(1e-14));
    }

    @Test
    void aFlowThatEntersThroughAnInsulatedSideIsNotTakenForDefinite() {
        assertThat(run("field=wind & right=insulated & size=3").run().problem().symmetry())
                .isEqualTo(Symmetry.DEFINITE_PART);
        assertThat(run("field=wind & left=insulated & size=3").run().problem().symmetry())
                .isEqualTo(Symmetry.INDEFINITE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "top=sin(pi*y) | On the top side y is always 1, so its formula is the constant 0. What varies along it is x. | GOOD",
                "top=exp(-1e6*(x-0.51)^2) | The mesh does not resolve the top side | WARNING",
                "top=flux(exp(-1e6*(x-0.51)^2)) | The mesh does not resolve the top side | WARNING"
            })
    void aSideThatMayNotBeWhatWasMeantGetsANote(String settings, String note, Tone tone) {
        Result result = run(settings);
        assertThat(result.prepared().notes()).anyMatch(each -> each.text().startsWith(note));
        assertThat(result.verdict().tone()).isEqualTo(tone);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "domain=1,1 | domain | is empty",
                "domain=0,1; 2,0 | domain | is reversed",
                "domain=0,1; 0,1; 0,1 | domain | 3 intervals",
                "domain=0,1e7 | domain | between -1e6 and 1e6",
                "domain=1000,1000.00001 | domain | too short",
                "left=t | left | A formula may use x, y",
                "left=insulted | left | insulated",
                "left=flux | left | as in flux(1)",
                "top=1/x | top | pole at x = 0",
                "top=1/(x-0.51) | top | pole at x = 0.51",
                "top=log(x) | top | not finite at x = 0",
                "left=insulated & rhs=1/x | rhs | pole at x = 0",
                "domain=0,2 & rhs=1/(y-1.51) | rhs | pole at y = 1.51",
                "left=insulated & right=flux(1) & bottom=insulated & top=flux(-1) | top | g is not determined",
                "size=1024 & top=1 | size | with --top the limit is 1023"
            })
    void badInputIsRefusedByName(String settings, String setting, String cause) {
        Runs.assertRefused(() -> run(settings), setting, cause);
    }
}
