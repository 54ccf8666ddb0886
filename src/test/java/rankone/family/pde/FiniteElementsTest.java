package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.diagnose;
import static rankone.Runs.distance;
import static rankone.Runs.experiment;
import static rankone.Runs.last;
import static rankone.Runs.run;
import static rankone.Runs.solution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.remedy.Remedies;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.linalg.Matrix;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

class FiniteElementsTest {
    private static final Experiment VORTEX = experiment(
            "problem=pde", "field=vortex", "rhs=exp(-100*((x-0.3)^2+(y-0.5)^2))", "norm=frobenius", "relative=true");

    @Test
    void thePeakOfPoissonsEquationHasItsKnownValue() {
        Result result = run("problem=pde");
        assertThat(solution(result).maxAbs()).isCloseTo(0.073728, within(1e-6));
        assertThat(last(result).maxAbs()).isCloseTo(0.073728, within(1e-6));
    }

    @Test
    void theDualResidualOfPoissonIsTheEnergyError() {
        Result result = run("problem=pde", "rhs=exp(3*x*y)", "max-terms=4");
        assertThat(result.run().residual()).isCloseTo(result.analysis().at(4).energyError(), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.0350931271607", "3, 0.0201242330657", "10, 0.00293586464898", "100, 1.88016426624e-5"})
    void normOfTheSolution(int order, double squared) {
        assertThat(-2
                        * run("problem=pde", "dim=" + order, "max-terms=1")
                                .analysis()
                                .referenceEnergy())
                .isCloseTo(squared, withinPercentage(1e-8));
    }

    /** After the first term the error depends on which local minima the seeds lead to, so each row names its seed. */
    @ParameterizedTest
    @CsvSource({
        "3, uniform, 1, 6e-2, 5", "3, uniform, 5, 6e-3, 10", "3, uniform, 20, 2e-4, 50",
        "10, normal, 1, 0.16, 2", "10, normal, 5, 0.07, 12", "10, normal, 20, 0.04, 15",
        "10, uniform, 5, 0.1195, 0.1"
    })
    void errorsInHighDimension(int order, String seed, int terms, double error, double percent) {
        assertThat(run("problem=pde", "dim=" + order, "seed=" + seed, "max-terms=" + terms)
                        .error()
                        .orElseThrow())
                .isCloseTo(error, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({"uniform, 1", "normal, prod(x*(1-x))"})
    void twoHundredDimensionsNeitherOverflowNorUnderflow(String seed, String f) {
        Result result = run(
                "problem=pde",
                "dim=200",
                "size=63",
                "seed=" + seed,
                "rhs=" + f,
                "relative=true",
                "max-terms=2",
                "max-sweeps=30");
        assertThat(result.run().length()).isEqualTo(2);
        assertThat(result.error().orElseThrow()).isBetween(1e-4, 0.9);
    }

    @Test
    void thePureAlgorithmDivergesInAStrongVortex() {
        assertThat(Result.of(VORTEX.with("strength", "10")).run().length()).isCloseTo(41, withinPercentage(15));
        Experiment strong = VORTEX.with("strength", "100");
        Result pure = Result.of(strong);
        assertThat(pure.run().stop()).isEqualTo(Stop.DIVERGED);
        assertThat(solution(pure).maxAbs()).isCloseTo(0.006800, within(1e-6));
        assertThat(Result.of(strong.with("algorithm", "orthogonal")).run().length())
                .isCloseTo(107, withinPercentage(15));
        Result mended = Result.of(strong.with(Remedies.find(pure).orElseThrow().change()));
        assertThat(mended.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(mended.error().orElseThrow()).isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"31, 2.0e-3", "63, 4.9e-4"})
    void aManufacturedSolutionConvergesAtSecondOrder(int size, double error) {
        String f =
                "5*pi^2*sin(pi*x)*sin(2*pi*y) + 20*((0.5-y)*pi*cos(pi*x)*sin(2*pi*y) + (x-0.5)*2*pi*sin(pi*x)*cos(2*pi*y))";
        Result result = run("problem=pde", "field=vortex", "strength=20", "size=" + size, "rhs=" + f);
        Matrix exact = Matrix.of(
                size,
                size,
                (i, j) -> Math.sin(Math.PI * (i + 1) / (size + 1)) * Math.sin(2 * Math.PI * (j + 1) / (size + 1)));
        assertThat(last(result).plus(-1, exact).maxAbs()).isCloseTo(error, withinPercentage(3));
        assertThat(solution(result).plus(-1, exact).maxAbs()).isCloseTo(error, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"3*x^2+2*y, 6*x; 2, true", "4*x*y, 4*y; 4*x, false"})
    void theWeightedAndPlainFormsAgreeAtSecondOrder(String potential, String field, boolean kroneckerSum) {
        double[] gaps = new double[2];
        for (int k = 0; k < 2; k++) {
            String size = "size=" + (k == 0 ? 15 : 31);
            Result weighted = run("problem=pde", size, "potential=" + potential, "tolerance=1e-8");
            assertThat(weighted.prepared().problem().hasEnergy()).isTrue();
            assertThat(((PlaneProblem) weighted.prepared().problem()).hasEigenbases())
                    .isEqualTo(kroneckerSum);
            gaps[k] = distance(last(weighted), solution(run("problem=pde", size, "field=" + field, "max-terms=1")));
        }
        assertThat(gaps[1]).isLessThan(2e-3);
        assertThat(gaps[0] / gaps[1]).isCloseTo(4, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"0, pure", "0, orthogonal", "3, pure", "3, orthogonal"})
    void threeDimensionsAgainstTheFullGrid(double c, String algorithm) {
        int d = 5;
        double h = 1.0 / (d + 1);
        SimpleMatrix m = band(d, h / 6, 4 * h / 6, h / 6);
        SimpleMatrix k = band(d, -1 / h, 2 / h, -1 / h);
        SimpleMatrix slope = band(d, -0.5, 0, 0.5);
        SimpleMatrix laplacian =
                k.kron(m).kron(m).plus(m.kron(k).kron(m)).plus(m.kron(m).kron(k));
        SimpleMatrix operator =
                laplacian.plus(c, slope.kron(m).kron(m)).plus(-2 * c, m.kron(m).kron(slope));
        SimpleMatrix one = SimpleMatrix.filled(d, 1, h);
        SimpleMatrix x = new SimpleMatrix(
                IntStream.rangeClosed(1, d).mapToDouble(i -> i * h * h).toArray());
        SimpleMatrix load = one.kron(one).kron(one).plus(4, x.kron(x).kron(one));

        Run run = run(
                        "problem=pde",
                        "dim=3",
                        "size=5",
                        "rhs=1+4*x1*x2",
                        "field=1; 0; -2",
                        "strength=" + c,
                        "algorithm=" + algorithm)
                .run();
        assertThat(run.stop()).isEqualTo(Stop.RESIDUAL);
        SimpleMatrix residual = load.minus(operator.mult(full(run.approximation(3))));
        assertThat(run.residual(3))
                .isCloseTo(Math.sqrt(residual.dot(laplacian.solve(residual))), withinPercentage(1e-6));
        assertThat(full(run.approximation(run.length()))
                        .minus(operator.solve(load))
                        .elementMaxAbs())
                .isLessThan(3e-6);
    }

    private static SimpleMatrix full(List<Product> products) {
        return products.stream()
                .map(p -> Arrays.stream(p.factors())
                        .map(SimpleMatrix::new)
                        .reduce(SimpleMatrix::kron)
                        .orElseThrow()
                        .scale(p.amplitude()))
                .reduce(SimpleMatrix::plus)
                .orElseThrow();
    }

    private static SimpleMatrix band(int size, double below, double main, double above) {
        SimpleMatrix band = new SimpleMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = Math.max(0, i - 1); j <= Math.min(size - 1, i + 1); j++) {
                band.set(i, j, j < i ? below : j == i ? main : above);
            }
        }
        return band;
    }

    @Test
    void tripletsAreOrthonormalInL2() {
        // f = 2π²·g for g = sin πx sin πy, whose L² norm is ½.
        Result result = run("problem=pde", "size=63", "rhs=2*pi^2*sin(pi*x)*sin(pi*y)");
        assertThat(result.analysis().reference().triplets().count()).isEqualTo(1);
        assertThat(result.analysis().reference().triplets().sigma(0)).isCloseTo(0.5, within(2e-4));
        assertThat(diagnose(result).get(0).optimality()).isCloseTo(1, within(1e-5));
    }

    @Test
    void aCoarseMeshWarnsOfOscillations() {
        assertThat(PreparedRun.of(experiment("problem=pde", "field=wind", "strength=128"), null)
                        .notes())
                .anyMatch(note -> note.warning() && note.text().contains("Péclet number is 2"));
        assertThat(PreparedRun.of(experiment("problem=pde", "field=wind", "strength=32"), null)
                        .notes())
                .noneMatch(Note::warning);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 10})
    void belowItsFloorTheSeparatedResidualSaysSo(int order) {
        Result result = run("problem=pde", "dim=" + order, "rhs=prod(sin(pi*x))", "tolerance=1e-14");
        assertThat(result.run().length()).isEqualTo(1);
        assertThat(result.verdict().text()).contains("too small to reach");
    }
}
