package rankone.family.polymer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.InputException;
import rankone.Numbers;
import rankone.Runs;
import rankone.analysis.Output;
import rankone.experiment.Result;
import rankone.experiment.report.SolutionFiles;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.io.MatrixFiles;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.spectral.Svd;
import rankone.plot.Layer;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;
import rankone.verdict.Tone;

/** The expected values are closed forms, and direct solves by another program. */
class PolymerIT {
    private static List<Output> outputs(Result result) {
        return result.outputs(result.run().length());
    }

    @ParameterizedTest
    @CsvSource({
        "shear,0.1,0.07134372,0.008903930",
        "shear,1,0.6577065,0.7476856",
        "shear,5,2.036118,6.686261",
        "shear,10,2.901725,13.00644",
        "extension,0.5,0,1.900253",
        "extension,2,0,27.46323",
        "extension,5,0,87.91232"
    })
    void theDumbbellsStress(String flow, double wi, double shear, double normal) {
        Result result = run("problem=dumbbell", "flow=" + flow, "weissenberg=" + wi);
        List<Output> stress = outputs(result);
        assertThat(stress.stream().mapToDouble(Output::exact).toArray())
                .containsExactly(new double[] {shear, normal}, within(1e-6 * (shear + normal)));
        assertThat(stress.stream().mapToDouble(Output::value).toArray())
                .containsExactly(new double[] {shear, normal}, within(1e-3 * (shear + normal)));
        assertThat(result.verdict().text()).startsWith("Converged");
    }

    @Test
    void slowShearHasItsClosedForms() {
        List<Output> stress = outputs(run("problem=dumbbell", "weissenberg=0.01"));
        assertThat(stress.get(0).exact() / 0.01).isCloseTo(10 / 14.0, withinPercentage(0.1));
        assertThat(stress.get(1).exact() / 1e-4).isCloseTo(200 / (14.0 * 16), withinPercentage(0.2));
    }

    @Test
    void theDrawnDensityInExtensionIsTheClosedForm() {
        Result result = run("problem=dumbbell", "flow=extension");
        Matrix drawn = FigureInput.of(result, View.DEFAULT)
                .customDrawing()
                .orElseThrow()
                .of(result.run().approximation(result.run().length()));
        double h = 2 * Math.sqrt(10) / 128;
        Matrix exact = Matrix.of(127, 127, (i, j) -> {
            double x = (i - 63) * h;
            double y = (j - 63) * h;
            return Math.pow(Math.max(0, 1 - (x * x + y * y) / 10), 5) * Math.exp(x * x - y * y);
        });
        assertThat(Runs.distance(drawn, exact.scaled(1 / (h * h * exact.inner(Matrix.of(127, 127, (i, j) -> 1))))))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "2,0.1,0.2299101",
        "2,1,13.29861",
        "5,0.25,0.8165637",
        "5,1,30.04643",
        "10,0.5,3.069075",
        "10,1,57.67971",
        "20,0.25,0.8706859",
        "20,1,112.4554"
    })
    void theChainsExactStress(int springs, double wi, double stress) {
        assertThat(outputs(run("problem=chain", "springs=" + springs, "weissenberg=" + wi, "max-terms=1"))
                        .get(0)
                        .exact())
                .isCloseTo(stress, withinPercentage(1e-4));
    }

    @Test
    void twoSpringsReachTheDirectSolveAndItsMarginal() {
        Result result = run("problem=chain", "springs=2");
        assertThat(outputs(result).get(0).value()).isCloseTo(0.7007235, within(1e-6));
        List<Layer.Series> curves = ChainDrawing.MARGINALS
                .build(FigureInput.of(result, View.DEFAULT))
                .plots()
                .get(0)
                .layers(Layer.Series.class);
        assertThat(curves.get(0).y()).containsExactly(curves.get(1).y(), within(2e-3));
    }

    @Test
    void twentySpringsAreWithinAboutOnePerCent() {
        assertThat(run("problem=chain", "springs=20")
                        .verdict()
                        .accuracy()
                        .errors()
                        .get(0)
                        .error())
                .isLessThan(0.015);
    }

    @Test
    void aFailureIsGivenInPerCent() {
        Result result = run("problem=chain", "weissenberg=1");
        assertThat(result.verdict().tone()).isEqualTo(Tone.BAD);
        assertThat(result.verdict().text())
                .contains(
                        "exact 30.05",
                        "off by "
                                + Numbers.percent(
                                        Math.abs(outputs(result).get(0).value() / 30.04643 - 1)),
                        "beyond the tested range");
    }

    @ParameterizedTest
    @CsvSource({"dumbbell,weissenberg,-1", "dumbbell,flow,vortex", "chain,springs,21", "chain,weissenberg,50"})
    void aBadValueIsRefusedByName(String problem, String name, String value) {
        assertThatThrownBy(() -> run("problem=" + problem, name + "=" + value))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.setting()).isEqualTo(name));
    }

    @Test
    void inSlowShearBothCurvesMeetTheirClosedForms() {
        Map<String, double[]> curves = ViscosityFigure.VISCOSITY
                .build(FigureInput.of(Runs.run("problem=dumbbell"), View.DEFAULT))
                .plots()
                .get(0)
                .layers(Layer.Series.class)
                .stream()
                .filter(series -> !series.name().isEmpty())
                .collect(Collectors.toMap(Layer.Series::name, Layer.Series::y));
        assertThat(curves.get("limit")[0]).isEqualTo(10.0 / 14);
        assertThat(curves.get("normal limit")[0]).isEqualTo(200.0 / 224);
        assertThat(curves.get("viscosity")[0]).isCloseTo(10.0 / 14, withinPercentage(0.5));
        assertThat(curves.get("normal")[0]).isCloseTo(200.0 / 224, withinPercentage(0.5));
        assertThat(curves.get("normal")[8]).isCloseTo(13.00644 / 100, withinPercentage(1));
    }

    /** The unknowns of a chain of two springs, by elimination on the whole grid. */
    private static Matrix solveTwoSprings(double wi) {
        SeparatedProblem problem = (SeparatedProblem) ChainProblem.of(2, wi).problem();
        KroneckerSum operator = problem.operator();
        int d = problem.size(0);
        Matrix whole = Matrix.zeros(d * d, d * d);
        for (KroneckerSum.Link first : operator.liveLinks(0)) {
            for (KroneckerSum.Link second : operator.liveLinks(1)) {
                if (first.to() == second.from()) {
                    Matrix x = operator.maps(0)
                            .get(first.map())
                            .dense()
                            .scaled(first.coefficient() * second.coefficient());
                    Matrix y = operator.maps(1).get(second.map()).dense();
                    whole.add(1, Matrix.of(d * d, d * d, (i, j) -> x.get(i / d, j / d) * y.get(i % d, j % d)));
                }
            }
        }
        double[] u = new Lu(whole)
                .solve(IntStream.range(0, d * d)
                        .mapToDouble(i -> problem.loads().get(0).amplitude()
                                * ChainProblem.MASS[i / d]
                                * ChainProblem.MASS[i % d])
                        .toArray());
        return Matrix.of(d, d, (i, j) -> u[i * d + j]);
    }

    @Test
    void twoSpringsInAStrongFlowFailByTheirConditioningAndNotByMeshOrRank() {
        Matrix u = solveTwoSprings(2);
        double[] first = ChainProblem.SPRING.moments(q -> q);
        double[] second = ChainProblem.SPRING.moments(q -> q * q);
        // The stress is c⟨qᵀA⁻¹q⟩, with c = 4 and A⁻¹ = [2 1; 1 2]/3.
        double stress = 4 * (4 * u.form(second, ChainProblem.MASS) + 2 * u.form(first, first)) / 3;
        assertThat(stress).isCloseTo(ExactChain.of(2, 4).stress(), withinPercentage(3));
        double[] sigma = Svd.of(u).values();
        assertThat(sigma[10] / sigma[0]).isLessThan(1e-4);
        assertThat(u.norm() / solveTwoSprings(0.5).norm()).isGreaterThan(3000);
    }

    @Test
    void theDensityThatIsWrittenIsTheEquilibriumAtRest(@TempDir Path folder) {
        Result result = Runs.run("problem=dumbbell", "weissenberg=0");
        SolutionFiles.write(
                folder.resolve("psi.npy"),
                new DumbbellOffer().derivedMatrices().get(0),
                result,
                result.run().length());
        Matrix psi = MatrixFiles.read(folder.resolve("psi.npy"), null).matrix();
        // At rest ψ = (b + 2)/(2πb) · (1 − |q|²/b)^(b/2), with b = 10. Row 95 lies half way to the rim.
        assertThat(psi.get(63, 63)).isCloseTo(12 / (20 * Math.PI), withinPercentage(0.5));
        assertThat(psi.get(95, 63)).isCloseTo(12 / (20 * Math.PI) * Math.pow(0.75, 5), withinPercentage(0.5));
    }
}
