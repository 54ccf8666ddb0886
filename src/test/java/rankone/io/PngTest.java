package rankone.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.deflate;
import static rankone.io.Fixtures.ints;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.png;
import static rankone.io.Fixtures.refusal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rankone.Limits;
import rankone.io.picture.Png;

class PngTest {
    @TempDir
    Path folder;

    @Test
    void keepsPixelsResolutionAndText() throws IOException {
        // Noise does not compress, so it takes several chunks.
        int[] pixels =
                new Random(1).ints(300 * 200).map(pixel -> pixel | 0xFF000000).toArray();
        Path file = folder.resolve("plot.png");
        AtomicFile.write(file, out -> Png.write(out, pixels, 300, 200, 254, Map.of("rankone", "σ₁ ≥ σ₂")));

        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(image.getColorModel().hasAlpha()).isFalse();
        assertThat(image.getRGB(0, 0, 300, 200, null, 0, 300)).isEqualTo(pixels);
        assertThat(Files.readAllBytes(file))
                .containsSequence(join(latin("pHYs"), ints(BIG_ENDIAN, 10_000, 10_000), latin("\1")));
        assertThat(Png.isPng(file)).isTrue();
        assertThat(Png.text(file, "rankone")).contains("σ₁ ≥ σ₂");
        assertThat(Png.text(file, "rank")).isEmpty();
    }

    @Test
    void readsTextThatAnEditorStoredAnotherWay() throws IOException {
        assertThat(text("tEXt", latin("key\0é"))).isEqualTo("é");
        assertThat(text("zTXt", join(latin("key\0\0"), deflate(latin("é"))))).isEqualTo("é");
        assertThat(text("iTXt", "key\0\0\0fr\0clé\0é".getBytes(UTF_8))).isEqualTo("é");
    }

    @Test
    void boundsWhatTheTextUnpacksTo() {
        int tooLong = 1 + (int) Math.min(Limits.FILE_BYTES, Runtime.getRuntime().maxMemory() / 12);
        assertThat(refusal(() -> text("iTXt", join(latin("key\0\1\0\0\0"), deflate(new byte[tooLong])))))
                .contains("limit");
    }

    @Test
    void tellsOtherFilesApart() throws IOException {
        Path json = Files.writeString(folder.resolve("a.png"), "{}");
        assertThat(List.of(json, folder, folder.resolve("missing"))).noneMatch(Png::isPng);
        assertThat(refusal(() -> Png.text(json, "key"))).contains("a.png", "not a PNG");
    }

    private String text(String type, byte[] data) throws IOException {
        return Png.text(Files.write(folder.resolve("a.png"), png(1, 1, type, data)), "key")
                .orElseThrow();
    }
}
