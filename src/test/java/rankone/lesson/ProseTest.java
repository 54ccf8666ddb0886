package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static String marked(Prose.Part part) {
        String text = switch (part.kind()) {
            case WORDS -> part.text();
            case FORMULA -> "‹" + part.text() + "›";
            case DISPLAYED -> "«" + part.text().strip() + "»";
        };
        String linked = part.link() == null ? text : "{" + text + " → " + part.link() + "}";
        return part.bold() ? "<" + linked + ">" : linked;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    So $$x$$ and $$ a = b $$ hold           | So «x» and «a = b» hold
    A **very $x$ bold** claim, **too**.     | A <very ><‹x›>< bold> claim, <too>.
    In $a**b$ and $c**d$                    | In ‹a**b› and ‹c**d›
    See [it](https://example.org/a(02)b).   | See {it → https://example.org/a(02)b}.
    (See http://example.org/a.)             | (See {http://example.org/a → http://example.org/a}.)
    **[It](https://example.org)**           | <{It → https://example.org}>
    """)
    void displayedFormulasBoldWordsAndLinksAreFound(String text, String expected) {
        assertThat(Prose.parts(text).stream().map(ProseTest::marked).collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2**3 and 4**5",
                "x**2 + (y)**2",
                "a ** b ** c",
                "f(**a, **b)",
                "Rated $$ or even $$ here",
                "From $$5 to $$10",
                "$$$ and $$$",
                "A[1](2)",
                "[a](file:///notes.txt)",
                "[a](mailto:a@example.org)",
                "https://",
                "https://a@example.org"
            })
    void whatIsNoMarkupStaysAsItIs(String text) {
        assertThat(Prose.parts(text)).containsExactly(new Prose.Part(text, Prose.Kind.WORDS, false, null));
    }

    @Test
    void aDisplayedFormulaMayTakeSeveralLines() {
        assertThat(Prose.paragraphs("One\n\n$$\na =\nb\n$$\nTwo")).containsExactly("One", "$$ a = b $$", "Two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Why $\\sigma_1 \\ge \\sigma_{2}$          | Why σ₁ ≥ σ₂
    $\\frac{a+b}{2}$ in $\\mathrm{L}^2$       | (a+b)/2 in L²
    **The** $\\sqrt{n}$ and $e^{x+y}$ for $5  | The √n and e^(x+y) for $5
    """)
    void aPlainTextSaysTheSameInOrdinaryCharacters(String text, String expected) {
        assertThat(Prose.plain(text)).isEqualTo(expected);
    }
}
