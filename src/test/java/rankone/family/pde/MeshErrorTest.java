package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Runs;
import rankone.experiment.Result;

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
}
