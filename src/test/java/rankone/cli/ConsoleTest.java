package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    /** PowerShell's rule: any of five single quotes ends a quoted word unless it is doubled, and nothing else is special in one. */
    private static List<String> wordsOfPowerShell(String command) {
        return Pattern.compile("'((?:[^'‘’‚‛]|['‘’‚‛]{2})*)['‘’‚‛]|(\\S+)")
                .matcher(command)
                .results()
                .skip(3)
                .map(word -> {
                    if (word.group(1) != null) {
                        return word.group(1).replaceAll("['‘’‚‛](['‘’‚‛])", "$1");
                    }
                    assertThat(word.group(2)).as("a bare word").matches("[\\w=-]+");
                    return word.group(2);
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's $(a) `b`;\n*", "[1 2; 3 4]", "a’b‘c", "@x", "1,2", "x.csv", "#&|<>%"})
    void aCommandForPowerShellKeepsItsText(String text) {
        assertThat(wordsOfPowerShell(ShellCommand.of(Runs.experiment("rhs=" + text), ShellCommand.Shell.POWERSHELL)
                        .orElseThrow()))
                .containsExactly("run", "-F", text);
    }

    @Test
    void aFlagThatIsSwitchedOffIsCopiedAsOff() {
        Experiment experiment = Runs.experiment("problem=blocks", "size=3", "max-terms=1", "relative=false");
        List<String> words = wordsOfPowerShell(
                ShellCommand.of(experiment, ShellCommand.Shell.POWERSHELL).orElseThrow() + " --json");
        java.io.StringWriter out = new java.io.StringWriter();
        assertThat(Main.execute(
                        words.toArray(String[]::new), new PrintWriter(out), new PrintWriter(Writer.nullWriter())))
                .isZero();
        assertThat(out.toString()).contains("\"relative\": false");
    }
}
