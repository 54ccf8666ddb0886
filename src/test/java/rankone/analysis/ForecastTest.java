package rankone.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On made-up times, whose sums are known. */
class ForecastTest {
    private static double[] of(int terms, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, terms).mapToDouble(value).toArray();
    }

    @Test
    void termsThatCostMoreAndMoreRunToTheLimit() {
        assertThat(Forecast.secondsLeft(of(100, n -> n * 1e-3), of(100, n -> 1.0 / n), 1e-6, 1000)
                        .orElseThrow())
                .isCloseTo(495.45, withinPercentage(5));
    }

    @Test
    void aRunThatConvergesEndsSoonerAndAPauseDoesNotCount() {
        assertThat(Forecast.secondsLeft(of(40, n -> n == 35 ? 600 : 2), of(40, n -> 1.0 / (n * n)), 1e-4, 1000)
                        .orElseThrow())
                .isCloseTo(120, withinPercentage(1));
        assertThat(Forecast.secondsLeft(of(2, n -> 2), of(2, n -> 1), 1e-4, 1000))
                .isEmpty();
    }

    @Test
    void itClaimsOneDigit() {
        assertThat(Stream.of(0.4, 43.0, 130.0, 9000.0).map(left -> Forecast.words(OptionalDouble.of(left))))
                .containsExactly("", "about 40 s to go", "about 2 min to go", "about 3 h to go");
        assertThat(Forecast.atEvenPace(0.25, 10)).hasValue(30);
    }
}
