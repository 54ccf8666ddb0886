package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Numbers;
import rankone.Runs;
import rankone.experiment.Execution;
import rankone.experiment.PreparedRun;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.store.Workspace;
import rankone.figure.FigureInput;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.greedy.Observer;
import rankone.linalg.Matrix;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/** The estimates of a mesh's own error, against closed forms and much finer meshes. */
class MeshErrorTest {

    @ParameterizedTest
    @CsvSource({"0.5, 30", "0.3, 31", "0.3, 30", "0.52, 15"})
    void whereFJumpsInsideAnElementTheErrorInEnergyIsThatOfTheFourierSeries(double jump, int size) {
        Result result = Runs.run("problem=pde", "rhs=x<" + jump, "size=" + size, "max-terms=1");
        // ‖g − G‖² = ‖g‖² − 2∫fG + ‖G‖², in which the integral is exact.
        double ofPde = 0;
        for (int m = 1; m < 2000; m++) {
            for (int n = 1; n < 2000; n += 2) {
                double load = 4 * (1 - Math.cos(m * Math.PI * jump)) / (m * n * Math.PI * Math.PI);
                ofPde += load * load / (Math.PI * Math.PI * (m * m + n * n));
            }
        }
        double h = 1.0 / (size + 1);
        double[] alongX = IntStream.rangeClosed(1, size)
                .mapToDouble(i -> h * hatUpTo(jump / h - i))
                .toArray();
        double[] alongY = DoubleStream.generate(() -> h).limit(size).toArray();
        double squared = ofPde
                - 2 * Runs.solution(result).form(alongX, alongY)
                - 2 * result.analysis().referenceEnergy();
        assertThat(result.meshError().orElseThrow()).isCloseTo(Math.sqrt(squared / ofPde), withinPercentage(8));
    }

    /** The integral of the hat function on (−1, 1), up to t. */
    private static double hatUpTo(double t) {
        double tail = Math.pow(Math.max(0, 1 - Math.abs(t)), 2) / 2;
        return t < 0 ? tail : 1 - tail;
    }

    @Test
    void inThreeDimensionsAJumpInsideAnElementAddsLittleToTheErrorInEnergy() {
        double atANode = Runs.run("problem=pde", "dim=3", "rhs=x<0.5", "size=31", "max-terms=1")
                .meshError()
                .orElseThrow();
        assertThat(Runs.run("problem=pde", "dim=3", "rhs=x<0.5", "size=30", "max-terms=1")
                        .meshError()
                        .orElseThrow())
                .isBetween(atANode, 1.25 * atANode);
    }

    private static double errorAgainst(Result result, DoubleBinaryOperator solution) {
        Matrix own = Runs.solution(result);
        double h = 1.0 / (own.rows() + 1);
        return Runs.distance(
                own, Matrix.of(own.rows(), own.rows(), (i, j) -> solution.applyAsDouble((i + 1) * h, (j + 1) * h)));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 16, 31, 32, 50, 127, 300})
    void theErrorOfTheValuesIsThatAgainstASineWave(int size) {
        Result result = Runs.run("problem=pde", "rhs=13*pi^2*sin(2*pi*x)*sin(3*pi*y)", "size=" + size, "max-terms=1");
        double truth = errorAgainst(result, (x, y) -> Math.sin(2 * Math.PI * x) * Math.sin(3 * Math.PI * y));
        assertThat(result.meshValueError().orElseThrow()).isCloseTo(truth, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"field, 1;0, 15", "field, 1;0, 40", "field, 1;0, 64", "potential, x, 20", "potential, x, 70"})
    void withAFlowItIsThatAgainstTheBoundaryLayer(String setting, String flow, int size) {
        Result result = Runs.run(
                "problem=pde", setting + "=" + flow, "strength=20", "size=" + size, "max-terms=1", "rhs=sin(pi*y)");
        // g = u(x)·sin(πy), where −u″ + 20u′ + π²u = 1 and u is zero at both ends.
        double fast = 10 + Math.hypot(10, Math.PI);
        double slow = 20 - fast;
        double ofFast = (Math.exp(slow) - 1) / (Math.exp(fast) - Math.exp(slow));
        double truth = errorAgainst(
                result,
                (x, y) -> (1 + ofFast * Math.exp(fast * x) - (1 + ofFast) * Math.exp(slow * x))
                        / (Math.PI * Math.PI)
                        * Math.sin(Math.PI * y));
        assertThat(result.meshValueError().orElseThrow()).isCloseTo(truth, withinPercentage(15));
    }

    @Test
    void aNarrowStripWhoseEdgesBothMeshesWouldMisplaceAlikeIsNotGreen() {
        // Each edge is a twentieth of an element from a node, where no Gauss point of either mesh sees it.
        Result result = Runs.run("problem=pde", "rhs=7.95/32<x<10.05/32");
        Matrix fine = Runs.solution(Runs.run("problem=pde", "rhs=7.95/32<x<10.05/32", "size=639", "max-terms=1"));
        double truth = Runs.distance(Runs.solution(result), atNodes(fine, 31));
        assertThat(result.meshValueError().orElseThrow()).isBetween(truth / 1.5, truth * 1.5);
        assertThat(result.verdict().tone()).isEqualTo(Tone.WARNING);
    }

    @ParameterizedTest
    @CsvSource({
        "field=wind, 25, 15, 0.056",
        "potential=(x-0.5)^2+(y-0.5)^2, 60, 31, 0.23",
        "field=x-0.5;y-0.5, 100, 31, 3.9"
    })
    void aSumThatMatchesACoarseMeshIsNotGreen(String flow, String strength, String size, double truth) {
        Result result = Runs.run("problem=pde", flow, "strength=" + strength, "size=" + size);
        assertThat(result.valueError().orElseThrow()).isLessThan(1e-3);
        assertThat(result.meshValueError().orElseThrow()).isCloseTo(truth, withinPercentage(15));
        assertThat(result.verdict().tone()).isEqualTo(Tone.WARNING);
        assertThat(result.verdict().summary())
                .contains("matches the equations on this mesh, but the mesh is too coarse");
    }

    @Test
    void theRemedyForACoarseMeshIsADThatIsLargeEnough() {
        Result coarse = Runs.run("problem=pde", "potential=(x-0.5)^2+(y-0.5)^2", "strength=60");
        Remedy remedy = Remedies.find(coarse).orElseThrow();
        assertThat(remedy.change().texts()).containsOnlyKeys("size");
        assertThat(Result.of(coarse.experiment().with(remedy.change()))
                        .verdict()
                        .tone())
                .isEqualTo(Tone.GOOD);
    }

    @Test
    void anotherSeedSolvesNoSecondMesh() {
        Result first = Runs.run("problem=pde", "field=wind");
        assertThat(first.prepared().mesh().secondsLeft()).isPositive();
        assertThat(first.meshValueError()).isPresent();
        PreparedRun next = PreparedRun.of(first.experiment().with(Settings.SEED, "ones"), first.prepared());
        assertThat(next.mesh().secondsLeft()).isZero();
    }

    @Test
    void aRunThatIsShownBeforeItsMeshIsCheckedIsNotGreen() {
        List<Result> early = new ArrayList<>();
        Result last = new Execution(PreparedRun.of(Runs.experiment("problem=pde", "field=wind"), null))
                .run(Observer.NONE, early::add);
        assertThat(early)
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.verdict().tone()).isEqualTo(Tone.NEUTRAL));
        assertThat(last.verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void inTwentyDimensionsTheVerdictStatesTheErrorInEnergy() {
        Result result = Runs.run("problem=pde", "dim=20", "size=15", "algorithm=refit", "max-terms=8");
        assertThat(result.meshValueError()).isEmpty();
        assertThat(result.verdict().summary())
                .contains("The mesh itself is about "
                        + Numbers.percent(result.meshError().orElseThrow()) + " off the PDE, in the energy norm.");
    }

    @Test
    void withTheReferenceOffNoMeshIsChecked() {
        assertThat(Runs.run("problem=pde", "reference=off").meshValueError()).isEmpty();
    }

    @Test
    void withAFieldThePlotOfTheErrorHasTheMeshsErrorInTheValues() {
        Result result = Runs.run("problem=pde", "size=15", "field=wind", "strength=25");
        Plot plot = ConvergenceFigures.TRUE_ERROR
                .build(FigureInput.of(result, Workspace.DEFAULT.view()))
                .plots()
                .get(0);
        assertThat(plot.legend()).extracting(Style::label).contains("the mesh's own error, about 5.9%");
    }

    @Test
    void twoErrorsThatAreEachWithinTwoPercentAreNotGreenIfTogetherTheyAreNot() {
        Result result = Runs.run("problem=pde", "rhs=x*y", "field=vortex", "strength=25", "size=9", "max-terms=4");
        Matrix fine = Runs.solution(Result.of(result.experiment().with(Settings.SIZE, 79)));
        assertThat(result.valueError().orElseThrow()).isLessThan(Accuracy.GOOD);
        assertThat(result.meshValueError().orElseThrow()).isLessThan(Accuracy.GOOD);
        assertThat(Runs.distance(Runs.last(result), atNodes(fine, 9))).isGreaterThan(Accuracy.GOOD);
        assertThat(result.verdict().tone()).isEqualTo(Tone.WARNING);
    }

    /** The values of a finer mesh of the unit square at the interior nodes of a coarser one, whose nodes it has. */
    private static Matrix atNodes(Matrix fine, int size) {
        int step = (fine.rows() + 1) / (size + 1);
        return Matrix.of(size, size, (i, j) -> fine.get((i + 1) * step - 1, (j + 1) * step - 1));
    }
}
