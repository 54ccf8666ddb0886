package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.Runs.distance;
import static rankone.Runs.last;
import static rankone.Runs.run;
import static rankone.Runs.solution;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.experiment.Result;
import rankone.greedy.Stop;

/** Problems with a potential, whose weight exp(−V) spans many decades. */
class WeightTest {
    /** A projection on nested spaces cannot raise the error in the energy norm. */
    @ParameterizedTest
    @CsvSource({"x*y, 35", "x*y, 20", "x+y, 35", "x, 60", "x, 150", "5*x+x*y, 10", "sin(5*x*y), 10"})
    void theSubspaceUpdateNeverRaisesTheError(String potential, String strength) {
        Result result = run(
                "problem=pde",
                "potential=" + potential,
                "strength=" + strength,
                "algorithm=subspace",
                "relative=true",
                "tolerance=1e-14");
        for (int n = 1; n <= result.run().length(); n++) {
            assertThat(result.analysis().at(n).error())
                    .as("term %d", n)
                    .isLessThan(result.analysis().at(n - 1).error() + 1e-9);
        }
        assertThat(result.error().orElseThrow()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "x+y, 20, false",
        "x+y, 25, true",
        "x*y, 22, false",
        "x, 40, false",
        "-x-y, 15, false",
        "3*y^2, 15, true"
    })
    void aRunDoesNotStopWhileItsValuesAreFarOff(String potential, String strength, String relative) {
        Result result = run("problem=pde", "potential=" + potential, "strength=" + strength, "relative=" + relative);
        assertThat(result.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(distance(last(result), solution(result))).isLessThan(2e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {63, 256})
    void aWeightTooSteepForTheArithmeticEndsInAStall(int size) {
        Result result = run(
                "problem=pde", "size=" + size, "reference=off", "potential=x+0.9*y", "strength=100", "relative=true");
        assertThat(result.run().residual()).isLessThan(1e-6);
        assertThat(result.run().stop()).isEqualTo(Stop.STALLED);
        assertThat(result.run().length()).isLessThan(30);
    }
}
