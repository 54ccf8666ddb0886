package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LuTest {
    /** The zero diagonal makes pivoting necessary. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 41, 64})
    void itAgreesWithEjml(int size) {
        Random random = new Random(size);
        Matrix a = Matrix.of(size, size, (i, j) -> i == j ? 0 : random.nextGaussian());
        double[] b = random.doubles(size).toArray();
        double[] expected = SimpleMatrix.wrap(a.toEjml(1))
                .solve(new SimpleMatrix(b))
                .getDDRM()
                .getData();
        assertThat(new Lu(a).solve(b)).containsExactly(expected, within(1e-10 * Vectors.maxAbs(expected)));
    }
}
