package rankone.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.weisj.jsvg.attributes.ViewBox;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.Programs;
import rankone.Runs;
import rankone.experiment.store.FigureChoices;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.catalogue.Figures;
import rankone.plot.Figure;
import rankone.render.file.FileType;

/** The SVG is drawn by JSVG and the PDF by Poppler, neither of which had a part in writing them. */
class VectorFilesIT {
    private static final String TITLE = "r⊗s and ∇g: <b> & \"]]> (a\\";

    @TempDir
    Path folder;

    private BufferedImage write(String figure, String settings) throws IOException {
        Workspace workspace = Workspace.of(Runs.experiment(settings.split(" & ")))
                .with(View.DEFAULT.with(Map.of("figure", figure, "contours", "true")));
        ExportRequest request = ExportRequest.FIRST.with(Map.of("dimensions", "4x3in", "dpi", "300", "title", TITLE));
        Figure drawn = request.edits().apply(Figures.named(figure).build(FigureInput.of(workspace)));
        for (FileType type : List.of(FileType.PNG, FileType.PDF, FileType.SVG)) {
            Path file = folder.resolve("a." + type.extension());
            type.write(file, drawn, workspace, request.options(), request.carried());
            assertThat(WorkspaceFiles.isExperiment(file)).isTrue();
            assertThat(WorkspaceFiles.open(file)).isEqualTo(workspace);
            assertThat(FigureChoices.of(file, fault -> {}).texts())
                    .isEqualTo(Map.of("dimensions", "4x3in", "dpi", "300", "title", TITLE));
        }
        return ImageIO.read(folder.resolve("a.png").toFile());
    }

    static Stream<Arguments> figures() {
        return Stream.of(
                Arguments.of("energy", "size=6"),
                Arguments.of("exact", "size=6"),
                Arguments.of("field", "problem=pde & size=9 & field=vortex & strength=20"),
                Arguments.of("seed-map", "size=3"));
    }

    /** In blocks of 4×4 pixels, since each reader smooths edges in its own way. A lost sign would fail many blocks. */
    private static void assertAlike(BufferedImage drawn, BufferedImage png) {
        assertThat(List.of(drawn.getWidth(), drawn.getHeight())).containsExactly(png.getWidth(), png.getHeight());
        double worst = 0;
        double total = 0;
        int blocks = 0;
        int width = png.getWidth();
        int[] a = drawn.getRGB(0, 0, width, png.getHeight(), null, 0, width);
        int[] b = png.getRGB(0, 0, width, png.getHeight(), null, 0, width);
        for (int x = 0; x < png.getWidth(); x += 4) {
            for (int y = 0; y < png.getHeight(); y += 4) {
                for (int shift = 0; shift <= 16; shift += 8) {
                    int sum = 0;
                    for (int k = 0; k < 16; k++) {
                        int at = (y + k / 4) * width + x + k % 4;
                        sum += (a[at] >> shift & 255) - (b[at] >> shift & 255);
                    }
                    double difference = Math.abs(sum) / 16.0;
                    worst = Math.max(worst, difference);
                    total += difference;
                    blocks++;
                }
            }
        }
        assertThat(total / blocks).isLessThan(1.2);
        assertThat(worst).isLessThan(100);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void theSvgLooksLikeThePng(String figure, String settings) throws IOException {
        BufferedImage png = write(figure, settings);
        BufferedImage drawn = new BufferedImage(png.getWidth(), png.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = drawn.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        new SVGLoader()
                .load(folder.resolve("a.svg").toUri().toURL())
                .render((java.awt.Component) null, graphics, new ViewBox(png.getWidth(), png.getHeight()));
        assertAlike(drawn, png);
        assertThat(Files.readString(folder.resolve("a.svg")))
                .contains("r⊗s and ∇g: &lt;b&gt; &amp;", "width=\"288pt\"")
                .matches(text -> text.contains("<image") != figure.equals("energy"));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void thePdfLooksLikeThePng(String figure, String settings) throws Exception {
        BufferedImage png = write(figure, settings);
        Programs.output(
                folder,
                Programs.installed(List.of("pdftoppm"), "-v"),
                "-r",
                "300",
                "-png",
                "-singlefile",
                "a.pdf",
                "drawn");
        assertAlike(ImageIO.read(folder.resolve("drawn.png").toFile()), png);
        assertThat(Programs.output(folder, "pdftotext", "-raw", "-enc", "UTF-8", "a.pdf", "-"))
                .contains(TITLE);
        assertThat(Programs.output(folder, "pdffonts", "a.pdf").lines().skip(2))
                .singleElement()
                .matches(line -> line.matches(".*CID TrueType +Identity-H +yes +yes +yes.*"));
        assertThat(folder.resolve("errors.txt")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.svg", "a.pdf"})
    void aDamagedFileOpensOrIsRefused(String name) throws IOException {
        write("energy", "size=2");
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        Random random = new Random(13);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            byte[] bytes = trial % 3 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
            for (int k = 0; k < 5; k++) {
                bytes[
                                (k % 2 == 0 ? random.nextInt(900) : bytes.length * 900 - 1 - random.nextInt(900))
                                        % bytes.length] =
                        (byte) random.nextInt(256);
            }
            try {
                assertThat(WorkspaceFiles.open(Files.write(folder.resolve("damaged"), bytes))
                                .pins())
                        .isEmpty();
            } catch (InputException e) {
                refused++;
                assertThat(e.reason()).doesNotContain("Exception");
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void anSvgCannotPullInAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.json"), "{\"format\":1,\"experiment\":{}}");
        Path file = Files.writeString(
                folder.resolve("a.svg"),
                "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><svg><e xmlns='urn:rankone:experiment'>&e;</e></svg>");
        assertThatThrownBy(() -> WorkspaceFiles.open(file)).isInstanceOf(InputException.class);
    }
}
