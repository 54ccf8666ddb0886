package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Take $r_i$ and $s$.      | Take [r_i] and [s].
    It costs $5 and $10.     | It costs $5 and $10.
    From 5$ to 6$ a day      | From 5$ to 6$ a day
    A price of \\$x\\$         | A price of $x$
    One $ alone, and $$      | One $ alone, and $$
    """)
    void onlyMathematicsIsTypeset(String text, String expected) {
        assertThat(Prose.parts(text).stream()
                        .map(part -> part.isFormula() ? "[" + part.text() + "]" : part.text())
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }
}
