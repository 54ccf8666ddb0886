package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeds that are given by their components along the singular vectors. */
class SeedComponentsTest {
    @Test
    void aSeedMadeByHandOnAFineMeshKeepsItsLaterComponents() {
        Result drawn = run("problem=pde", "size=300", "max-terms=1");
        double[] components = drawn.seedComponents();
        assertThat(components).hasSize(300);
        Result byHand = Result.of(drawn.experiment().with(new SeedChoice.Components(components).alone()));
        assertThat(byHand.run().replay().seed(1))
                .containsExactly(drawn.run().replay().seed(1), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"components(0, 1, ...)", "components(0,1,1,…)", "components(0 1 ... )"})
    void threeDotsRepeatTheLastComponent(String seed) {
        Result result = run("problem=svd", "rhs=geometric(0.5)", "size=5", "seed=" + seed);
        assertThat(result.run().replay().seed(1)).containsExactly(new double[] {0, 0.5, 0.5, 0.5, 0.5}, within(1e-15));
    }

    @Test
    void componentsThatAreLeftOutAreZeroAndThoseTooManyAreToldOf() {
        assertThat(run("problem=svd", "rhs=geometric(0.5)", "size=4", "seed=components(1,1)")
                        .missed())
                .containsExactly(3, 4);
        assertThat(run("size=2", "seed=components(1,1,1)").prepared().notes())
                .extracting(Note::text)
                .anyMatch(text -> text.contains("later components are not used"));
    }

    @Test
    void aDraggedSeedIsWrittenShortly() {
        assertThat(SeedChoice.Components.thenOnes(new double[] {0, 0.51234567, 1, 1, 1, 1})
                        .text())
                .isEqualTo("components(0, 0.5123, 1, 1, ...)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        components(1, 1, ...)         | Every green bar is 1: the seed has equal parts of the vectors v₁, v₂, …
        components(1, 0, 1, 1, ...)   | The seed has 0 of v₂, and 1 of every other v.
        components(0, 1, 1, 1)        | The seed has 0 of v₁, and 1 of every other v up to v₄.
        components(0.5, 1)            | The seed has 0.5 of v₁, 1 of v₂, and nothing else.
        components(1, 2, 3, 4, 5)     | The seed has 1 of v₁, 2 of v₂, 3 of v₃, and so on, as its bars show.
        curve(0, 1, 0)                | The seed is a curve through 3 points.
        components(                   | This gives the entries of the seed.
        """)
    void aSeedIsPutIntoWords(String seed, String meaning) {
        assertThat(SeedMeaning.of(Experiment.DEFAULT.with("seed", seed))).isEqualTo(meaning);
    }
}
