package rankone.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.Runs;
import rankone.experiment.batch.Progress;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.catalogue.Figures;
import rankone.io.AtomicFile;
import rankone.plot.Figure;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.FigureImage;

class ExportTest {
    @TempDir
    Path folder;

    private static FigureInput input(String... settings) {
        return FigureInput.of(Runs.run(settings), View.DEFAULT);
    }

    private static ExportRequest request(String... pairs) {
        return ExportRequest.FIRST
                .with("dimensions", "400x300px")
                .with(Arrays.stream(pairs)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private static Plot edited(String figure, FigureInput input, String... pairs) {
        return request(pairs)
                .edits()
                .apply(Figures.named(figure).build(input))
                .plots()
                .get(0);
    }

    private static FigureImage image(String figure, FigureInput input, String... pairs) {
        return FigureImage.draw(
                Figure.of(edited(figure, input, pairs)),
                input.result().experiment(),
                request(pairs).options());
    }

    @Test
    void theUsersWordsAndRanges() {
        Plot plot = edited(
                "residual",
                input("size=4"),
                "title=none",
                "subtitle=Mine",
                "x-label=n",
                "y-label=none",
                "legend=ours; none",
                "x-range=0:5",
                "y-range=1e-4, 10");
        assertThat(List.of(plot.title(), plot.note(), plot.x().label(), plot.y().label()))
                .containsExactly("", "Mine", "n", "");
        assertThat(plot.legend()).extracting(Style::label).containsExactly("ours");
        assertThat(List.of(
                        plot.x().from(),
                        plot.x().to(),
                        plot.y().from(),
                        plot.y().to()))
                .containsExactly(0.0, 5.0, 1e-4, 10.0);
        Plot cells = edited("exact", input("size=4"), "x-range=0.5,2.5", "colour-range=-1,1");
        assertThat(List.of(cells.aspect(), cells.colours().orElseThrow().low())).containsExactly(0.5, -1.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y-range=0,1|logarithmic",
                "x-range=3,1|lesser first",
                "legend=a;b;c;d|room for 2",
                "colour-range=0,1|no colour bar",
                "dimensions=8x6|such as 8.5x6.8cm",
                "dimensions=900x900cm|limit",
                "type-size=0|between 3 and 200",
                "theme=pink|light"
            })
    void aBadChoiceIsRefusedByName(String pair, String cause) {
        assertThatThrownBy(() -> image("residual", input("size=2"), pair))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(pair).startsWith(e.setting() + "="))
                .hasMessageContaining(cause);
    }

    @Test
    void sizesAreAsPeopleGiveThem() {
        FigureImage image = image("energy", input("size=2"), "dimensions=2.54x5.08cm", "dpi=200", "type-size=9");
        assertThat(List.of(image.width(), image.height())).containsExactly(200, 400);
        assertThat(image.points()).isCloseTo(9, within(1e-9));
    }

    @Test
    void handlesAndSelectionMarksAreLeftOut() {
        FigureInput input = input("problem=pde", "size=7", "rhs=exp(-100*((x-0.3)^2+(y-0.5)^2))");
        assertThat(Figures.named("rhs").build(input).plots().get(0).layers(Layer.Series.class))
                .hasSize(1);
        assertThat(edited("rhs", input).layers(Layer.Series.class)).isEmpty();
        FigureInput selected = input.with(View.DEFAULT.with(ViewSettings.TERM, 1));
        assertThat(image("energy", selected).pixels())
                .isEqualTo(image("energy", input).pixels());
        assertThat(edited("modes", selected).layers(Gallery.class).get(0).tiles())
                .noneMatch(Gallery.Tile::selected);
    }

    @Test
    void aTransparentPngHasAlphaAndBlackAndWhiteHasNoColour() throws IOException {
        Path file = folder.resolve("a.png");
        AtomicFile.write(
                file,
                out -> image("energy", input("size=3"), "transparent=true").write(out, Map.of()));
        int[] pixels = ImageIO.read(file.toFile()).getRGB(0, 0, 400, 300, null, 0, 400);
        assertThat(pixels[0]).isZero();
        assertThat(Arrays.stream(pixels)).anyMatch(pixel -> pixel >>> 24 == 255);
        for (String figure : List.of("triplets", "mode", "residual", "landscape")) {
            assertThat(Arrays.stream(image(figure, input("size=3"), "theme=bw").pixels())
                            .allMatch(pixel -> (pixel & 255) == (pixel >> 16 & 255)))
                    .as(figure)
                    .isTrue();
        }
    }

    private static FigureAnimation animation(String figure, FigureInput input) {
        return new FigureAnimation(
                Figures.named(figure),
                input,
                false,
                UnaryOperator.identity(),
                request().edits(),
                Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "residual", "algorithm", "landscape"})
    void aGifHasAFrameATermOrAHalfSweepAndHoldsStill(String figure) throws IOException {
        FigureInput input = input("size=3", "sweep-tolerance=1e-4");
        FigureAnimation animation = animation(figure, input);
        Path file = folder.resolve("a.gif");
        animation.writeGif(file, input.result().experiment(), request().options(), Progress.NONE);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
        assertThat(reader.getNumImages(true))
                .isEqualTo(
                        List.of("algorithm", "landscape").contains(figure)
                                ? 1 + 2 * input.run().term(1).sweeps()
                                : input.run().length());
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
        assertThat(IntStream.range(0, animation.length())
                        .mapToObj(k -> animation.frame(k).plots().get(0))
                        .map(plot -> List.of(plot.x(), plot.y(), plot.colours(), plot.legend()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCancelledGifLeavesTheOldFile() throws IOException {
        FigureInput input = input("size=3");
        Path file = Files.writeString(folder.resolve("a.gif"), "old");
        assertThatThrownBy(() -> animation("error", input)
                        .writeGif(
                                file,
                                input.result().experiment(),
                                request().options(),
                                (done, total) -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        Thread.interrupted();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
        assertThatThrownBy(() -> animation("rhs", input)
                        .writeGif(file, input.result().experiment(), request().options(), Progress.NONE))
                .hasMessageContaining("nothing to animate");
    }

    @Test
    void theProfileIsAnimatedInTimeOnAxesThatHoldStill() {
        FigureAnimation animation =
                animation("profile", FigureInput.of(Runs.run("problem=heat", "steps=400"), View.DEFAULT));
        assertThat(animation.length()).isEqualTo(101);
        assertThat(IntStream.of(0, 50, 100)
                        .mapToObj(k -> animation.frame(k).plots().get(0).title()))
                .containsExactly(
                        "The temperature at t = 0", "The temperature at t = 0.05", "The temperature at t = 0.1");
        assertThat(animation.frame(0).plots().get(0).y())
                .isEqualTo(animation.frame(100).plots().get(0).y());
    }
}
