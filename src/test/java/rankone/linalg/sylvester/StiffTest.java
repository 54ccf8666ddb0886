package rankone.linalg.sylvester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.linalg.Matrix;

class StiffTest {
    /**
     * For B = [a 1; 0 b] and F of ones, back substitution gives G. Reversing the order of the unknowns makes B lower
     * triangular.
     */
    @ParameterizedTest
    @CsvSource({"1e-8, 3e4, false", "1e-8, 3e4, true", "1e-12, 1e6, false", "-1e-9, 1e5, true"})
    void aStiffProblemIsSolved(double a, double b, boolean reversed) {
        double last = 1 / (2 * b);
        double side = (1 - last) / (a + b);
        Matrix upper = Matrix.ofRows(new double[] {a, 1}, new double[] {0, b});
        Matrix matrix = reversed ? Matrix.of(2, 2, (i, j) -> upper.get(1 - i, 1 - j)) : upper;
        Sylvester equation = new Sylvester(matrix, matrix);
        assertThat(equation.isSingular()).isFalse();
        Matrix g = equation.solve(Matrix.of(2, 2, (i, j) -> 1));
        int first = reversed ? 1 : 0;
        assertThat(g.get(first, first)).isCloseTo((1 - 2 * side) / (2 * a), withinPercentage(1e-8));
        assertThat(g.get(0, 1)).isCloseTo(side, withinPercentage(1e-8));
        assertThat(g.get(1 - first, 1 - first)).isCloseTo(last, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 0, 3e4",
        "0, 0, 1, 3e4",
        "1, 2, 0, -1",
        "0, 1, -1, 0",
        "1, 2, 2, 4",
        "0.1, 0.3, 0.2, 0.6",
        "1, -1, 1, -1"
    })
    void aSingularProblemIsStillSingular(double a, double b, double c, double d) {
        Matrix matrix = Matrix.ofRows(new double[] {a, b}, new double[] {c, d});
        assertThat(new Sylvester(matrix, matrix).isSingular()).isTrue();
    }
}
