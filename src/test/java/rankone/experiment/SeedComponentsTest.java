package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.run;

import org.junit.jupiter.api.Test;

/** Seeds that are given by their components along the singular vectors. */
class SeedComponentsTest {
    @Test
    void aSeedMadeByHandOnAFineMeshKeepsItsLaterComponents() {
        Result drawn = run("problem=pde", "size=300", "max-terms=1");
        double[] components = Blindness.components(drawn);
        assertThat(components).hasSize(300);
        Result byHand = Result.of(drawn.experiment().with(new SeedChoice.Components(components).alone()));
        assertThat(byHand.run().replay().seed(1))
                .containsExactly(drawn.run().replay().seed(1), within(1e-11));
    }
}
