package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Cancellation;
import rankone.Parallel;

class SplitProductTest {
    private static Matrix normal(int rows, int columns) {
        Random random = new Random(31L * rows + columns);
        return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 7", "4, 5", "13, 39", "231, 205", "2, 30000"})
    void itAgreesWithEjml(int rows, int columns) {
        Matrix a = normal(rows, columns);
        Matrix x = normal(1, rows);
        double[] product = new double[columns];
        Arrays.fill(product, Double.NaN);
        new SplitProduct(a).applyTransposed(x.row(0), product);
        assertThat(product).containsExactly(CommonOps_DDRM.mult(x.toEjml(1), a.toEjml(1), null).data, within(1e-12));
    }

    @Test
    @Timeout(120)
    void theSecondCoreChangesNoBit() {
        assumeTrue(Parallel.cores() > 1);
        Matrix a = normal(231, 205);
        double[] x = normal(1, 231).row(0);
        SplitProduct split = new SplitProduct(a);
        double[] alone = new double[205];
        assertThat(split.applyTransposed(x, alone))
                .as("The first product has no help.")
                .isFalse();
        // The loop ends only once the helper has really taken part a hundred times. The timeout turns a hang into a
        // failure.
        for (int helped = 0; helped < 100; ) {
            Cancellation.check();
            double[] product = new double[205];
            helped += split.applyTransposed(x, product) ? 1 : 0;
            assertThat(Arrays.equals(product, alone)).isTrue();
        }
    }
}
