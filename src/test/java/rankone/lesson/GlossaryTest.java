package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
    @Test
    void aPhraseIsDefinedAsAWholeAndItsWordsWhereTheyStandAlone() {
        String text = "The energy norm falls with the energy, in the subspace update.";
        assertThat(Glossary.uses(text))
                .extracting(use -> use.entry().word() + "@" + use.start())
                .containsExactly("energy norm@4", "energy@31", "subspace update@46");
    }

    @ParameterizedTest
    @CsvSource({"PECLET, Péclet number", "h1, H¹ error", "reduced, reduced basis", "weissenberg, Wi", "seed, seed"})
    void aSearchFindsTheWordFirst(String typed, String word) {
        assertThat(Glossary.search(typed).get(0).word()).isEqualTo(word);
    }
}
