package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.Runs.run;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.experiment.Result;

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
}
