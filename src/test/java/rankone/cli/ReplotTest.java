package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exported figure is given to {@code plot} again. */
class ReplotTest {
    @TempDir
    Path folder;

    /** Runs {@code plot} on files in the folder, and returns what it said. */
    private String plot(String line) {
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(("plot " + line).split(" "))
                .map(word -> word.matches("\\w+\\.(png|pdf|svg)")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
        assertThat(Main.execute(args, new PrintWriter(Writer.nullWriter()), new PrintWriter(err)))
                .as(err.toString())
                .isZero();
        return err.toString();
    }

    @ParameterizedTest
    @CsvSource({"png, --pixels 400x300 --scale 1", "pdf, --dimensions 85x60mm --dpi 100", "svg, --dimensions 400x300px"
    })
    void oneWordIsChangedAndTheRestStays(String type, String size) {
        String rest = " --y-label Größe --x-range 0,7 --theme bw " + size;
        plot("energy -d 4 -o first." + type + " --title Old" + rest);
        plot("energy first." + type + " -o again.png --title New");
        plot("energy -d 4 -o direct.png --title New" + rest);
        assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("direct.png"));
    }

    @Test
    void anotherFigureTakesTheStyleButNotTheWords() throws IOException {
        plot("energy -d 4 -o first.svg --title Mine --dimensions 4x3in");
        plot("sweeps first.svg -o other.svg");
        assertThat(Files.readString(folder.resolve("other.svg")))
                .contains("width=\"288pt\"")
                .doesNotContain("Mine");
        plot("energy first.svg -o own.svg --title auto --pixels 400x300");
        assertThat(Files.readString(folder.resolve("own.svg")))
                .contains("width=\"300pt\"")
                .doesNotContain("Mine");
    }

    @Test
    void damagedChoicesDoNotKeepTheExperimentFromOpening() throws IOException {
        plot("energy -d 4 -o first.svg --title Mine");
        Path file = folder.resolve("first.svg");
        Files.writeString(file, Files.readString(file).replace("\"Mine\"", "[Mine"));
        assertThat(plot("energy first.svg -o again.svg")).contains("are damaged, and were left out");
    }

    @Test
    void twoSvgsShareNoIdEvenIfTheyShowTheSame() throws IOException {
        List<String> ids = new ArrayList<>();
        for (String line : List.of("energy -o a.svg", "energy -o b.svg", "mode -o a.svg")) {
            plot(line + " -d 4");
            Pattern.compile(" id=\"[^\"]+")
                    .matcher(Files.readString(folder.resolve(line.substring(line.length() - 5))))
                    .results()
                    .forEach(id -> ids.add(id.group()));
        }
        assertThat(ids).hasSizeGreaterThan(3).doesNotHaveDuplicates();
    }
}
