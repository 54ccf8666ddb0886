package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the program in a JVM of its own, on a machine that cannot show its window. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherIT {
    @TempDir
    Path home;

    private record Ending(int code, String output) {}

    private Ending launch(String display, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.add("rankone.cli.Main");
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(Map.of("DISPLAY", display, "RANKONE_HOME", home.toString()));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ending(process.waitFor(), output);
    }

    @Test
    void withoutADisplayOneLineSaysWhatIsNeeded() throws Exception {
        Ending ending = launch("");
        assertThat(ending.output).hasLineCount(1).contains("DISPLAY is not set", "XWayland", "rankone plot");
        assertThat(ending.code).isEqualTo(2);
    }

    /** A machine without GTK never comes to the display, and says so instead. */
    @Test
    void aDisplayThatCannotBeOpenedGetsOneLineToo() throws Exception {
        Ending ending = launch("no display");
        assertThat(ending.output)
                .hasLineCount(1)
                .containsAnyOf("The display no display cannot be opened", "needs GTK 3");
        assertThat(ending.code).isEqualTo(2);
    }

    @Test
    void underMavenTheLineIsNotFollowedByAFailureOfThePlugin() throws Exception {
        Ending ending = launch("", "-Drankone.startedByMaven=true");
        assertThat(ending.output).contains("DISPLAY is not set");
        assertThat(ending.code).isZero();
    }
}
