package rankone.family.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Note;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.linalg.Matrix;

/** One run of the heat problem for a range of conductivities. */
class RangeTest {
    private static Matrix written(Result result) {
        return result.prepared().built().written(result, result.run().length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rhs=1", "rhs=sin(30*x*t) & initial=x & left=flux(t) & right=1+t"})
    void betweenItsNodesTheSumIsTheSolutionOfThatConductivity(String settings) {
        Result all = HeatTest.run(settings + " & conductivity-range=1,5 & conductivity=1.37");
        Result one = HeatTest.run(settings + " & conductivity=1.37 & tolerance=1e-7");
        assertThat(Runs.distance(written(all), written(one)))
                .isLessThan(1e-3)
                .isCloseTo(all.valueError().orElseThrow(), withinPercentage(10));
        assertThat(all.meshValueError()).isEqualTo(one.meshValueError());
    }

    @Test
    void theRangeErrorIsThatOfTheWorstConductivity() {
        Result result = HeatTest.run("conductivity-range=1,5 & max-terms=5");
        double worst = IntStream.rangeClosed(0, 16)
                .mapToDouble(k -> Math.pow(5, k / 16.0))
                .map(k -> Runs.distance(
                        written(Result.of(result.experiment().with(HeatFamily.CONDUCTIVITY, k))),
                        Runs.solution(HeatTest.run("max-terms=1 & conductivity=" + k))))
                .max()
                .orElseThrow();
        assertThat(result.prepared().built().rangeError(result).orElseThrow()).isCloseTo(worst, withinPercentage(1e-6));
        assertThat(result.verdict().text()).contains("At the worst k of the range");
    }

    @Test
    void anotherConductivityNeedsANewRunOnlyWithoutARange() {
        Result all = HeatTest.run("conductivity-range=1,5 & max-terms=3");
        assertThat(PreparedRun.of(all.experiment().with(HeatFamily.CONDUCTIVITY, 2.0), all.prepared())
                        .inherited()
                        .orElseThrow()
                        .run())
                .isSameAs(all.run());
        Result one = HeatTest.run("max-terms=3");
        assertThat(PreparedRun.of(one.experiment().with(HeatFamily.CONDUCTIVITY, 2.0), one.prepared())
                        .inherited())
                .isEmpty();
    }

    @Test
    void aConductivityOutsideTheRangeShowsTheNearestEndAndSaysSo() {
        Result result = HeatTest.run("conductivity-range=2,5");
        assertThat(result.prepared().notes())
                .extracting(Note::text)
                .contains("The conductivity 1 lies outside the range, so k = 2 is shown.");
        assertThat(result.verdict().summary()).contains("at k = 2 the values", "At the worst k");
    }

    @Test
    void aSeedByHandIsTheSameForEveryConductivity() {
        assertThat(HeatTest.run("conductivity-range=1,5 & steps=17 & seed=cos(20*pi*t)")
                        .valueError()
                        .orElseThrow())
                .isLessThan(1e-3);
    }
}
