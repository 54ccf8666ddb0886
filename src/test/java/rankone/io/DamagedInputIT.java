package rankone.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rankone.io.Fixtures.deflate;
import static rankone.io.Fixtures.doubles;
import static rankone.io.Fixtures.grey;
import static rankone.io.Fixtures.gzip;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.npy;
import static rankone.io.Fixtures.picture;
import static rankone.io.Fixtures.png;
import static rankone.io.Fixtures.read;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.InputException;
import rankone.Limits;
import rankone.io.picture.Png;
import rankone.linalg.Matrix;

/** Whatever is done to a file, reading it gives finite numbers or a clean refusal. */
class DamagedInputIT {
    private static final String TYPED = "0123456789 \t\n\r,;.-+e\"'#%:x\0";

    static Stream<Arguments> samples() throws IOException {
        MatFixture mat = new MatFixture(LITTLE_ENDIAN);
        byte[] dense = mat.dense("A", 2, 2, 1, 2, 3, 4);
        byte[] sparse = mat.sparse("A", 2, new int[] {0, 0, 1}, new int[] {0, 1, 1, 3}, 1, 2, 3);
        byte[] market = latin("%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 1.5\n2 1 -2\n3 3 4e3\n");
        BufferedImage image = grey(9, 9, (i, j) -> 3 * i * j);
        return Stream.of(
                arguments("CSV", false, latin("Title\n\"\",\"a\",\"b\"\n\"1\",1.5,-2\n\"2\",3e1,4 # c\n")),
                arguments("TSV", false, latin("\t0\t1\n0\t1,5\t2\n1\t3\t1.004,5\n")),
                arguments("UTF-16", false, "\uFEFF1 2\r\n3 4\r\n".getBytes(Charset.forName("UTF-16LE"))),
                arguments("coordinate", false, market),
                arguments("array", false, latin("%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n")),
                arguments("Octave", false, latin("""
# name: c
# type: cell
# rows: 1
# columns: 1
# name: e
# type: string
# length: 2
hi
# name: A
# type: int8 matrix
# ndims: 2
 2 1
 1
 2
""")),
                arguments(
                        "Octave sparse",
                        false,
                        latin("# name: A\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n2 1 7\n")),
                arguments("Octave range", false, latin("# name: A\n# type: range\n# base, limit, increment\n1 5 2\n")),
                arguments("MATLAB display", false, Fixtures.resource("pasted/matlab-scaled.txt")),
                arguments("Octave display", false, Fixtures.resource("pasted/octave-columns.txt")),
                arguments("Julia", false, Fixtures.resource("pasted/julia.txt")),
                arguments("LaTeX", false, Fixtures.resource("pasted/latex.txt")),
                arguments("NumPy display", false, Fixtures.resource("pasted/numpy-repr.txt")),
                arguments("pandas", false, Fixtures.resource("pasted/pandas-print.txt")),
                arguments("R", false, Fixtures.resource("pasted/r-numbered-names.txt")),
                arguments("npz", true, zip("A.npy", npy("<f8", false, "2, 1", doubles(LITTLE_ENDIAN, 1, 2)))),
                arguments("GIF", true, picture(image, "gif")),
                arguments("BMP", true, Fixtures.resource("grey.bmp")),
                arguments("TIFF", true, picture(image, "tiff")),
                arguments("gzip", true, gzip(market)),
                arguments("NumPy", true, npy("<f8", false, "2, 2", doubles(LITTLE_ENDIAN, 1, 2, 3, 4))),
                arguments("MAT", true, mat.file(dense)),
                arguments("MAT sparse", true, mat.file(sparse)),
                arguments("MAT compressed", true, mat.file(mat.compressed(sparse))),
                arguments("PNG", true, picture(image, "png")),
                arguments("JPEG", true, picture(image, "jpeg")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void aTruncatedFileIsReadOrRefusedButNeverCrashes(String name, boolean binary, byte[] whole) throws IOException {
        Matrix original = read(whole).matrix();
        for (int length = 0; length < whole.length; length++) {
            Matrix matrix = readOrNull(Arrays.copyOf(whole, length));
            // Text cut inside its last number is still valid, but a binary file knows its length.
            if (binary && matrix != null) {
                assertThat(matrix).as("%s cut to %d bytes", name, length).isEqualTo(original);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void aFileWithChangedBytesIsReadOrRefusedButNeverCrashes(String name, boolean binary, byte[] whole)
            throws IOException {
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("rankone.mutations", 200); trial++) {
            byte[] bytes = whole;
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(bytes.length);
                byte value = (byte) (binary ? random.nextInt(256) : TYPED.charAt(random.nextInt(TYPED.length())));
                // Mostly a replacement, sometimes an insertion or a deletion.
                int kind = random.nextInt(6);
                bytes = join(
                        Arrays.copyOf(bytes, at),
                        kind == 0 ? new byte[0] : new byte[] {value},
                        Arrays.copyOfRange(bytes, kind == 1 ? at : at + 1, bytes.length));
            }
            refused += readOrNull(bytes) == null ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aDamagedPngGivesItsTextOrARefusal(@TempDir Path folder) throws IOException {
        byte[] whole = png(1, 1, "iTXt", join(latin("key\0\1\0\0\0"), deflate(latin("text"))));
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at))) {
                try {
                    assertThat(Png.text(Files.write(folder.resolve("a.png"), bytes), "key"))
                            .contains("text");
                } catch (InputException e) {
                    assertThat(e.reason()).contains("a.png");
                }
            }
        }
    }

    private static Matrix readOrNull(byte[] bytes) throws IOException {
        try {
            Matrix matrix = read(bytes).matrix();
            assertThat(matrix.rows()).isBetween(1, Limits.SIDE);
            assertThat(matrix.columns()).isBetween(1, Limits.SIDE);
            assertThat(matrix.maxAbs()).isFinite();
            return matrix;
        } catch (InputException e) {
            assertThat(e.reason())
                    .startsWith("Cannot read ")
                    .endsWith(".")
                    .doesNotContain("Exception", "\n", "out of memory");
            return null;
        }
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return out.toByteArray();
    }

    @Test
    void aWorkbookWithDamagedPartsGivesNumbersOrARefusal() throws IOException {
        Random random = new Random(12);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Fixtures.resource("sheets.xlsx")));
                    ZipOutputStream zip = new ZipOutputStream(out)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    byte[] part = in.readAllBytes();
                    if (random.nextInt(6) == 0) {
                        part[random.nextInt(part.length)] = (byte) TYPED.charAt(random.nextInt(TYPED.length()));
                    }
                    zip.putNextEntry(new ZipEntry(entry.getName()));
                    zip.write(part);
                }
            }
            try {
                assertThat(read(out.toByteArray(), "Plain").matrix().maxAbs()).isFinite();
            } catch (InputException e) {
                refused++;
                assertThat(e.reason()).doesNotContain("Exception");
            }
        }
        assertThat(refused).isBetween(1, 59);
    }
}
