package rankone.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Result;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.plot.Layer;

/** Holds the two lines of the true error's plot to closed forms, and to the runs that they must bound. */
class BestErrorsTest {
    @Test
    void theBestErrorOfADiagonalMatrixIsItsTail() {
        Result result = Runs.run("problem=svd", "rhs=diag(12,4,3)");
        double[] best = ConvergenceFigures.TRUE_ERROR
                .build(FigureInput.of(result, View.DEFAULT))
                .plots()
                .get(0)
                .layers(Layer.Series.class)
                .stream()
                .filter(series -> series.name().equals("best"))
                .findFirst()
                .orElseThrow()
                .y();
        assertThat(best).containsExactly(new double[] {1, 5.0 / 13, 3.0 / 13, 0}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rhs=1", "rhs=sin(10*x*y)", "potential=3*x+y^2"})
    void inTheEnergyNormItIsABoundThatTheRefitComesNear(String setting) {
        Result result = Runs.run("problem=pde", "algorithm=refit", "max-terms=4", "tolerance=1e-12", setting);
        BestErrors best = result.reference().best().get().orElseThrow();
        assertThat(best.isAttained()).isFalse();
        for (int n = 1; n <= 4; n++) {
            assertThat(result.analysis().at(n).error()).isBetween(best.at(n), 1.5 * best.at(n));
        }
    }

    @Test
    void withAFlowItIsTheTailOfTheNodalValues() {
        Result result = Runs.run("problem=pde", "field=vortex", "strength=10", "rhs=x", "max-terms=3");
        double[] sigma = Svd.of(result.reference().solution()).values();
        assertThat(result.reference().best().get().orElseThrow().at(3))
                .isCloseTo(
                        Vectors.norm(Arrays.copyOfRange(sigma, 3, 31)) / Vectors.norm(sigma), withinPercentage(1e-6));
        assertThat(result.meshError()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 31, 255})
    void theMeshsErrorIsThatOfTheFourierSeries(int size) {
        // For f = 1, ‖g‖² is the sum over odd m and n of 64 / (π⁶ m² n² (m² + n²)).
        double exact = 0;
        for (double m = 3999; m >= 1; m -= 2) {
            for (double n = 3999; n >= 1; n -= 2) {
                exact += 64 / (Math.pow(Math.PI, 6) * m * m * n * n * (m * m + n * n));
            }
        }
        Result result = Runs.run("problem=pde", "size=" + size, "max-terms=1");
        assertThat(result.meshError().orElseThrow())
                .isCloseTo(Math.sqrt(1 + 2 * result.analysis().referenceEnergy() / exact), withinPercentage(1));
    }

    @Test
    void inMoreDimensionsItIsThatOfASineWave() {
        // To leading order the error of a sine wave is πh/√12, in any dimension.
        assertThat(Runs.run("problem=pde", "dim=5", "rhs=prod(sin(pi*x))")
                        .meshError()
                        .orElseThrow())
                .isCloseTo(Math.PI / 32 / Math.sqrt(12), withinPercentage(1));
        assertThat(Runs.run("size=5").meshError()).isEmpty();
    }
}
