package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    @ParameterizedTest
    @ValueSource(strings = {"-1,2", " -1 , 2 ", "-1 2", "(-1, 2)", "[-1, 2]", "-1, 4/2"})
    void twoNumbersAreAnInterval(String text) {
        assertThat(Interval.parse(text)).isEqualTo(new Interval(-1, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,1 | is empty", "2,0 | is reversed", "2 | has 1", "0,1,5 | decimals with a point", "() | has 0"})
    void anythingElseIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Interval.parse(text)).hasMessageContaining(cause);
    }

    @Test
    void eachVariableIsSampledAtItsOwnPoints() {
        List<SampledProduct> products =
                Formula.in("x + 2*t", "x", "t").separate(new double[] {1, 2, 3}, new double[] {5});
        assertThat(products)
                .extracting(SampledProduct::factors)
                .containsExactly(new double[][] {{1, 2, 3}, {1}}, new double[][] {{1, 1, 1}, {10}});
    }

    @Test
    void aPoleIsLookedForInTheIntervalAndNamedInItsCoordinate() {
        List<Poles.Direction> box = List.of(new Poles.Direction("t", new Interval(2, 4), true, false));
        Poles.refuse("f", Formula.in("1/(t-0.5) + 1/(t-2)", "t"), box);
        assertThatThrownBy(() -> Poles.refuse("f", Formula.in("1/(t-3)", "t"), box))
                .hasMessageContaining("pole at t = 3");
        assertThatThrownBy(() -> Poles.refuse("f", Formula.in("1/(t-4)", "t"), box))
                .hasMessageContaining("pole at t = 4");
    }
}
