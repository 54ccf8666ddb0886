package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rankone.Runs;
import rankone.analysis.TripletState;
import rankone.greedy.Stop;

/** What a report says of a run is true of that run. */
class TrueWordsTest {
    @Test
    void theTripletsOfADivergedRunAreOvershotAndNotFound() {
        Result result = Runs.run("problem=pde", "field=vortex", "strength=200");
        int last = result.run().length();
        assertThat(result.run().stop()).isEqualTo(Stop.DIVERGED);
        assertThat(result.analysis().states(last)).containsOnly(TripletState.OVERSHOT);
        assertThat(result.analysis().takenBy(2, last)).isZero();
    }
}
