package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencesTest {
    private static Tridiagonal rows(int size, double below, double above) {
        return Tridiagonal.of(size, (i, j) -> j < i ? below : j > i ? above : -below - above)
                .onDifferences();
    }

    /** A sine is an eigenvector of the second difference. Plain elimination gets only seven digits of this. */
    @Test
    void aFineMeshKeepsItsDigits() {
        int size = 100_000;
        double h = 1.0 / (size + 1);
        double value = Math.pow(2 * Math.sin(Math.PI * h / 2) / h, 2);
        double[] sine = IntStream.rangeClosed(1, size)
                .mapToDouble(i -> Math.sin(Math.PI * i * h))
                .toArray();
        Tridiagonal second = rows(size, -1 / (h * h), -1 / (h * h));
        assertThat(second.form(sine, sine) * 2 * h).isCloseTo(value, withinPercentage(1e-11));
        double[] x = Vectors.scaled(value + 3, sine);
        WeightedSolver.of(List.of(second, Tridiagonal.identity(size))).solve(new double[] {1, 3}, x);
        Vectors.axpy(-1, sine, x);
        assertThat(Vectors.maxAbs(x)).isLessThan(1e-12);
    }

    /** The last shift makes the first pivot zero. */
    @ParameterizedTest
    @ValueSource(doubles = {5, 0, -0.3, -3})
    void itSolvesWhatPivotingSolves(double shift) {
        Tridiagonal derivative = rows(8, -2, -1);
        double[] b = {1, -2, 3, 0, 5, 1, 1, -4};
        double[] x = b.clone();
        WeightedSolver.of(List.of(derivative, Tridiagonal.identity(8))).solve(new double[] {1, shift}, x);
        assertThat(derivative.dense().plus(shift, Matrix.identity(8)).times(x)).containsExactly(b, within(1e-11));
        assertThat(derivative.times(Matrix.ofRows(b).transposed()).column(0))
                .containsExactly(derivative.dense().times(b), within(1e-13));
        assertThat(derivative.times(b)).containsExactly(derivative.dense().times(b), within(1e-13));
    }
}
