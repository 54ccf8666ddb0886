package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Programs;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.report.ShellCommand;

/** What a console or a shell of Windows is given. */
class ConsoleTest {
    private static String on(String codePage, String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = Terminal.writer(bytes, Charset.forName(codePage))) {
            out.print(text);
        }
        return bytes.toString(Charset.forName(codePage));
    }

    @Test
    void signsThatTheCodePageLacksAreSpelledOut() {
        String text = "σ₁₂ was missed: ‖Fₙ‖ ≤ ε = 2×10⁻¹², −Δg, λ, Péclet";
        assertThat(on("windows-1252", text))
                .isEqualTo("sigma12 was missed: ||Fn|| <= epsilon = 2×10^-12, -Deltag, lambda, Péclet");
        assertThat(on("IBM437", text)).startsWith("σ12 was missed").contains("2x10^-12");
        assertThat(on("UTF-8", text)).isEqualTo(text);
    }

    @Test
    void noSignOfOursBecomesAQuestionMark() throws IOException {
        Set<String> lost = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|json)")
                            && !each.toString().matches(".*\\W(app|io|formula)\\W.*"))
                    .toList()) {
                Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"")
                        .matcher(Files.readString(file))
                        .results()
                        .flatMapToInt(literal -> literal.group().codePoints())
                        .filter(sign -> sign > '~')
                        .mapToObj(Character::toString)
                        .filter(sign -> on("IBM850", sign).contains("?"))
                        .forEach(lost::add);
            }
        }
        assertThat(lost).isEmpty();
    }

    @Test
    void helpThatGoesToAFileHasNoColoursWhateverTheTerminalIsCalled(@TempDir Path folder) throws Exception {
        // The property has the effect that TERM=xterm has on Windows.
        assertThat(Programs.output(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dpicocli.ansi=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "--help"))
                .contains("--problem")
                .doesNotContain("\033");
    }

    @Test
    void theVersionNamesJavaJavaFxAndTheSystem() {
        StringWriter out = new StringWriter();
        Main.execute(new String[] {"--version"}, new PrintWriter(out), new PrintWriter(Writer.nullWriter()));
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).matches("RankOne Explorer \\d+\\.\\d+\\.\\d+"),
                        line -> assertThat(line).startsWith("Java " + Runtime.version()),
                        line -> assertThat(line).matches("JavaFX \\d+[.\\d]*"),
                        line -> assertThat(line)
                                .contains(System.getProperty("os.name"), System.getProperty("os.arch")));
    }

    @Test
    void aFlagThatIsSwitchedOffIsCopiedAsOff() {
        Experiment experiment = Runs.experiment("problem=blocks", "size=3", "max-terms=1", "relative=false");
        String command =
                ShellCommand.of(experiment, ShellCommand.Shell.POWERSHELL).orElseThrow();
        assertThat(command).isEqualTo("java -jar rankone.jar run --problem blocks -d 3 --relative=false --max-terms 1");
        StringWriter out = new StringWriter();
        String[] words = (command.substring(command.indexOf("run")) + " --json").split(" ");
        assertThat(Main.execute(words, new PrintWriter(out), new PrintWriter(Writer.nullWriter())))
                .isZero();
        assertThat(out.toString()).contains("\"relative\": false");
    }

    /** PowerShell runs the commands, with a program in the place of java that prints the arguments that it gets. */
    @Test
    void aCommandKeepsItsTextInTheRealPowerShell(@TempDir Path folder) throws IOException, InterruptedException {
        String shell = Programs.installed(List.of("pwsh"), "-Version");
        List<String> texts = List.of("it's $(a) `b`;", "x*y", "a\\b c?", "[1 2; 3 4]", "@x", "1,2", "x.csv", "#&|<>%");
        StringBuilder script = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (String text : texts) {
            String command = ShellCommand.of(Runs.experiment("rhs=" + text), ShellCommand.Shell.POWERSHELL)
                    .orElseThrow();
            script.append(command.replace("java -jar rankone.jar", "printf '<%s>'"))
                    .append('\n');
            expected.append(text.matches(".*[*?].*") ? "<run><--rhs=" : "<run><-F><")
                    .append(text)
                    .append('>');
        }
        Path saved = folder.resolve("it's $b.json");
        script.append(ShellCommand.of(saved, ShellCommand.Shell.POWERSHELL)
                .replace("java -jar rankone.jar", "printf '<%s>'"));
        expected.append("<run><").append(saved).append('>');
        Path file = Files.writeString(folder.resolve("commands.ps1"), script);
        assertThat(Programs.output(folder, shell, "-NoProfile", "-File", file.toString()))
                .isEqualTo(expected.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"my data.csv\":A", "[1 2\n3 4]", "1\t2", "sin(π*x)", "a b\\"})
    void aTextThatPowerShellMightChangeIsLeftToASavedFile(String text) {
        assertThat(ShellCommand.of(Runs.experiment("rhs=" + text), ShellCommand.Shell.POWERSHELL))
                .isEmpty();
    }
}
