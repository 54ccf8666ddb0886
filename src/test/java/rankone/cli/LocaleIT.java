package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Programs;

/**
 * The program runs in a JVM of its own, because the locale is read at the start. The shell spells the accent, so the
 * locale of the tests plays no part.
 */
@EnabledOnOs(OS.LINUX)
class LocaleIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '1 2\\n3 4' > $e.csv; run -F $e.csv",
                "mkdir $e; cd $e; printf '1 2\\n3 4' > f.csv; run -F f.csv"
            })
    void anAccentUnderTheCLocaleGetsItsCauseAndACureThatWorks(String commands, @TempDir Path folder) throws Exception {
        String script =
                "java=$1; classes=$2; e=$(printf 'caf\\303\\251'); run() { for locale in C C.UTF-8; do LC_ALL=$locale \"$java\" -XX:TieredStopAtLevel=1 -cp \"$classes\" rankone.cli.Main run --problem svd \"$@\" 2>&1; done; }; "
                        + commands + "; cd \"$3\"; rm -r caf*";
        String classes = Arrays.stream(System.getProperty("java.class.path").split(":"))
                .map(part -> Path.of(part).toAbsolutePath().toString())
                .collect(Collectors.joining(":"));
        assertThat(Programs.output(
                        folder,
                        "sh",
                        "-c",
                        script,
                        "sh",
                        System.getProperty("java.home") + "/bin/java",
                        classes,
                        folder.toString()))
                .containsSubsequence("cannot use in this locale", "LC_ALL=C.UTF-8", "Converged")
                .doesNotContain("Exception");
    }
}
