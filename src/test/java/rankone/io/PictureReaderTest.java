package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.io.Fixtures.deflate;
import static rankone.io.Fixtures.grey;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.picture;
import static rankone.io.Fixtures.png;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class PictureReaderTest {
    @Test
    void keepsStoredGreyLevels() throws IOException {
        Matrix ramp = Matrix.of(8, 32, (i, j) -> 32 * i + j);
        assertThat(read(picture(grey(32, 8, ramp::get), "png"))).isEqualTo(new Imported(ramp, true, List.of()));
    }

    @Test
    void keepsTheLevelOfAGreyJpeg() throws IOException {
        assertThat(read(picture(grey(8, 8, (i, j) -> 60), "jpeg")).matrix().get(3, 3))
                .isCloseTo(60, within(1.0));
    }

    @Test
    void turnsColourAndTransparencyIntoGrey() throws IOException {
        BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 3, 1, new int[] {0xFF640000, 0xFF4D4D4D, 0}, 0, 3);
        Imported imported = read(picture(image, "png"));
        assertThat(imported.matrix()).isEqualTo(matrix("29.9 77 255"));
        assertThat(imported.notes())
                .containsExactly("Turned the colours into grey levels.", "Laid the transparent parts on white.");
    }

    @ParameterizedTest
    @CsvSource({BufferedImage.TYPE_BYTE_BINARY + ",1", BufferedImage.TYPE_USHORT_GRAY + ",65535"})
    void bringsOtherDepthsToTheSameRange(int type, int white) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, type);
        image.getRaster().setSample(1, 0, 0, white);
        assertThat(read(picture(image, "png")).matrix()).isEqualTo(matrix("0 255"));
    }

    @Test
    void scalesALargePictureDownByAveraging() throws IOException {
        Imported imported = read(picture(grey(6144, 3, (i, j) -> 30 * (j % 3) + 90 * (i / 2)), "png"));
        assertThat(imported.notes()).containsExactly("Scaled the 6144×3 picture down to 4096×2.");
        assertThat(imported.matrix().row(0)).startsWith(10, 50, 10).endsWith(50);
        assertThat(imported.matrix().row(1)).startsWith(70, 110);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 16×24, 0, 0",
        "2, 16×24, 0, 23",
        "3, 16×24, 15, 23",
        "4, 16×24, 15, 0",
        "5, 24×16, 0, 0",
        "6, 24×16, 0, 15",
        "7, 24×16, 23, 15",
        "8, 24×16, 23, 0"
    })
    void turnsAPhotographUpright(int code, String shape, int row, int column) throws IOException {
        byte[] jpeg = picture(grey(24, 16, (i, j) -> i < 8 && j < 8 ? 255 : 0), "jpeg");
        byte[] exif =
                latin("\377\341\0\042Exif\0\0MM\0*\0\0\0\10\0\1\1\022\0\3\0\0\0\1\0" + (char) code + "\0".repeat(6));
        Matrix upright = read(join(Arrays.copyOf(jpeg, 20), exif, Arrays.copyOfRange(jpeg, 20, jpeg.length)))
                .matrix();
        assertThat(upright.shape()).isEqualTo(shape);
        assertThat(upright.get(row, column)).isGreaterThan(250);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void refusesAPictureCutShort(String format) throws IOException {
        Random random = new Random(1);
        byte[] whole = picture(grey(64, 64, (i, j) -> random.nextInt(256)), format);
        assertThat(refusal(() -> read(Arrays.copyOf(whole, whole.length * 3 / 4))))
                .contains("copy it again");
    }

    @Test
    void refusesAHugePictureBeforeDecodingIt() {
        assertThat(refusal(() -> read(png(900_000, 900_000, "IDAT", deflate(new byte[9])))))
                .contains("900000×900000", "512 MiB");
    }

    /**
     * The file is an uncompressed grey TIFF with the rows 1 2 3 and 4 5 6. The expected matrices follow the TIFF 6.0
     * specification.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 1 2 3; 4 5 6",
        "2, 3 2 1; 6 5 4",
        "3, 6 5 4; 3 2 1",
        "4, 4 5 6; 1 2 3",
        "5, 1 4; 2 5; 3 6",
        "6, 4 1; 5 2; 6 3",
        "7, 6 3; 5 2; 4 1",
        "8, 3 6; 2 5; 1 4"
    })
    void turnsATiffUpright(int code, String expected) throws IOException {
        int[][] tags = {{256, 3}, {257, 2}, {258, 8}, {259, 1}, {262, 1}, {273, 8}, {274, code}, {278, 2}, {279, 6}};
        ByteBuffer tiff = ByteBuffer.allocate(200)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(latin("II*\0\16\0\0\0\1\2\3\4\5\6"))
                .putShort((short) tags.length);
        for (int[] tag : tags) {
            tiff.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1]);
        }
        byte[] bytes = new byte[200];
        tiff.get(0, bytes);
        assertThat(read(bytes).matrix()).isEqualTo(matrix(expected));
    }
}
