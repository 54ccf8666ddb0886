package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        String classes = plainClassPath(folder);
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

    /** The class path, with a copy of each jar that has an accent in its path, which Java cannot load under the C locale. */
    private static String plainClassPath(Path folder) throws IOException {
        List<String> plain = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(":", -1)) {
            Path path = Path.of(entry).toAbsolutePath();
            boolean accented = path.toString().chars().anyMatch(letter -> letter > '~');
            if (!accented) {
                plain.add(path.toString());
            } else if (Files.isRegularFile(path)) {
                plain.add(
                        Files.copy(path, folder.resolve(plain.size() + ".jar")).toString());
            }
        }
        return String.join(":", plain);
    }
}
