package rankone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rankone.experiment.Experiment;
import rankone.experiment.store.Workspace;
import rankone.figure.FigureInput;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.plot.ColourRole;

class RenderTest {
    private static final Pattern LITERAL = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"");

    @Test
    void everySignThatTheProgramWritesIsBundled() throws IOException {
        Set<String> missing = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|json)"))
                    .toList()) {
                LITERAL.matcher(Files.readString(file))
                        .results()
                        .flatMapToInt(literal -> literal.group().codePoints())
                        .filter(sign -> sign > '~' && !Typeface.has(sign))
                        .forEach(sign -> missing.add(Character.toString(sign) + " in " + file.getFileName()));
            }
        }
        assertThat(missing).isEmpty();
        assertThat(Typeface.has('语')).isFalse();
    }

    @Test
    void aVeryWideImageHasItsCurveFromEndToEnd() {
        FigureInput input = FigureInput.of(Workspace.DEFAULT);
        FigureImage image = FigureImage.draw(
                ConvergenceFigures.ENERGY.build(input),
                Experiment.DEFAULT,
                new ExportOptions(10_000, 1500, 1, 96, Theme.LIGHT, true, false, ExportOptions.Lettering.AUTOMATIC));
        IntSummaryStatistics curve = IntStream.range(0, image.pixels().length)
                .filter(k -> image.pixels()[k] == Theme.LIGHT.colour(ColourRole.FIRST))
                .map(k -> k % image.width())
                .summaryStatistics();
        assertThat(image.pixels()[0]).isEqualTo(Theme.LIGHT.colour(ColourRole.PAPER));
        assertThat(curve.getMin()).isLessThan(1000);
        assertThat(curve.getMax()).isGreaterThan(9000);
    }

    @Test
    void plotLoadsNoClassOfTheToolkit(@TempDir Path folder) throws Exception {
        Process plot = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "rankone.cli.Main",
                        "plot",
                        "mode",
                        "-o",
                        "mode.png")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(plot.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(plot.waitFor()).isZero();
        assertThat(log).contains("rankone.render.AwtSurface").doesNotContain(" javafx.", "com.sun.glass");
        assertThat(ImageIO.read(folder.resolve("mode.png").toFile()).getWidth()).isEqualTo(2400);
    }
}
