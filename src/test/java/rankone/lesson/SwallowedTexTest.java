package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.experiment.store.WorkspaceReader;

class SwallowedTexTest {
    private static Optional<String> note(String key, String json) {
        return SwallowedTex.note(List.of(WorkspaceReader.read(
                "{\"format\": 1, \"experiment\": {}, \"lesson\": {\"" + key + "\": \"" + json + "\"}}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    text     | $\\frac{a}{b}\\times\\beta$ | \\frac, \\times, \\beta
    text     | Take $\\nu = 1$             | \\nu
    text     | $$a \\neq b$$               | \\neq
    title    | On $\\rho$                  | \\rho
    paper    | As $n \\to 0$               | \\to
    equation | \\nabla u                   | \\nabla
    """)
    void aLostCommandIsNamedWithTheRemedy(String key, String json, String lost) {
        assertThat(note(key, json).orElseThrow()).contains("the TeX " + lost + ",", "twice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\\\frac{a}{b}$",
                "Take $x$.\\nu is $y$.",
                "$$\\nu = 1\\n$$",
                "A\\tor B\\r\\ne",
                "It costs $5.\\nu costs $6."
            })
    void lineBreaksAndTabsThatAreMeantGetNoNote(String json) {
        assertThat(note("text", json)).isEmpty();
    }

    @Test
    void noBuiltInLessonGetsANote() {
        assertThat(SwallowedTex.note(Lessons.NAMES.stream().map(Lessons::open).toList()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"$\\alpha$", "$\\underline{x}$"})
    void anEscapeThatJsonRefusesGetsTheRemedyToo(String json) {
        assertThatThrownBy(() -> note("text", json))
                .hasMessageContaining("not valid JSON")
                .hasMessageContaining("twice");
    }
}
