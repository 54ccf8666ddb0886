package rankone.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptNameTest {
    @ParameterizedTest
    @CsvSource({
        "my-run.m, my_run.m",
        "2nd try.m, run_2nd_try.m",
        "a.b.m, a_b.m",
        "end.m, run_end.m",
        "norm.m, run_norm.m",
        "F.m, run_F.m",
        "greedy.M, greedy.m",
        ".m, run_.m"
    })
    void aNameThatMatlabCannotRunGetsAValidSuggestion(String name, String valid) {
        assertThat(Script.warning(Path.of(name)).orElseThrow()).endsWith("Rename it to " + valid + ".");
        assertThat(Script.warning(Path.of(valid))).isEmpty();
    }

    @Test
    void aLongNameIsShortened() {
        assertThat(Script.warning(Path.of("a".repeat(64) + ".m")).orElseThrow())
                .endsWith(" run_" + "a".repeat(59) + ".m.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my-run.py", "my-folder/greedy.m", "Run_2.m"})
    void otherNamesGetNoWarning(String name) {
        assertThat(Script.warning(Path.of(name))).isEmpty();
    }
}
