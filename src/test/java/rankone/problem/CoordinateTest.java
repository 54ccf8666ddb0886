package rankone.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.linalg.Matrix;
import rankone.plot.Domain;

class CoordinateTest {
    private static final Coordinate FREE_ON_THE_LEFT =
            new Coordinate("x", 1, 3, Coordinate.End.FREE, Coordinate.End.FIXED);
    private static final Coordinate TIME = Coordinate.time(0.1);

    @Test
    void theUnknownsBetweenFixedEndsAreTheInteriorNodes() {
        Coordinate x = Coordinate.interior("x", -1, 1);
        assertThat(IntStream.range(0, 3).mapToDouble(i -> x.node(i, 3))).containsExactly(-0.5, 0.0, 0.5);
        assertThat(x.withEnds(new double[] {4, 5, 6})).containsExactly(0, 4, 5, 6, 0);
    }

    @Test
    void aFreeEndIsAnUnknown() {
        assertThat(FREE_ON_THE_LEFT.allNodes(2)).containsExactly(1, 2, 3);
        assertThat(FREE_ON_THE_LEFT.withEnds(new double[] {4, 5})).containsExactly(4, 5, 0);
        assertThat(TIME.node(4, 5)).isCloseTo(0.1, within(1e-16));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, 2", "0.75, 5", "1, 6"})
    void aFactorIsLinearBetweenItsNodes(double share, double value) {
        assertThat(TIME.interpolate(new double[] {4, 6}, share)).isEqualTo(value);
    }

    @Test
    void aPictureTakesItsGivenValuesOnlyOnTheFixedSides() {
        Domain domain =
                Domain.of(FREE_ON_THE_LEFT, Coordinate.interior("y", 0, 1)).withSides((x, y) -> 10 * x + y);
        assertThat(domain.withSidesOf(Matrix.ofRows(new double[] {-1}, new double[] {-2})))
                .isEqualTo(Matrix.ofRows(
                        new double[] {10, -1, 11}, new double[] {20, -2, 21}, new double[] {30, 30.5, 31}));
    }
}
