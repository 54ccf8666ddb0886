package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.gzip;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import rankone.io.picture.Png;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class RoundTripTest {
    /** Small matrices whose entries are any finite bits, or the short numbers that resemble other spellings. */
    @Provide
    Arbitrary<Matrix> matrices() {
        return Arbitraries.longs().map(draw -> {
            Random random = new Random(draw);
            int kind = random.nextInt(3);
            return Matrix.of(1 + random.nextInt(5), 1 + random.nextInt(5), (i, j) -> {
                double any = Double.longBitsToDouble(random.nextLong());
                return kind == 0 && Double.isFinite(any)
                        ? any
                        : kind == 1 ? random.nextInt(4) : random.nextInt(-9999, 9999) / 1000.0;
            });
        });
    }

    @Property(seed = "1", tries = 60)
    void everyWrittenFormatReadsBackToTheSameBits(@ForAll("matrices") Matrix matrix) throws IOException {
        for (String extension : List.of(".csv", ".npy", ".mat", ".mtx")) {
            Path file = Files.createTempFile("round trip", extension);
            try {
                MatrixFiles.write(file, matrix);
                Imported expected = new Imported(matrix, false, List.of());
                assertThat(MatrixFiles.read(file, null)).isEqualTo(expected);
                assertThat(read(gzip(Files.readAllBytes(file)))).isEqualTo(expected);
            } finally {
                Files.delete(file);
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void aDressedTableEqualsTheCleanOne(@ForAll("matrices") Matrix matrix, @ForAll long draw) {
        Random random = new Random(draw);
        String separator = List.of(",", ";", "\t", "  ").get(random.nextInt(4));
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        String quote = random.nextBoolean() ? "\"" : "";
        char mark = separator.equals(";") && matrix.columns() > 1 && random.nextBoolean() ? ',' : '.';
        boolean labels = random.nextBoolean();
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "A title" + end + end : "");
        if (random.nextBoolean()) {
            text.append(String.join(separator, Collections.nCopies(matrix.columns() + (labels ? 1 : 0), "name")))
                    .append(end);
        }
        for (int i = 0; i < matrix.rows(); i++) {
            text.append(Arrays.stream(matrix.row(i))
                    .mapToObj(value -> quote + Double.toString(value).replace('.', mark) + quote)
                    .collect(Collectors.joining(separator, labels ? "r" + i + separator : "", end)));
        }
        assertThat(MatrixFiles.parse(text.toString()).matrix())
                .as(text.toString())
                .isEqualTo(matrix);
    }

    @Property(seed = "3", tries = 40)
    void anOctaveSaveReadsBack(@ForAll("matrices") Matrix matrix) throws IOException {
        StringBuilder text = new StringBuilder(
                "# name: A\n# type: matrix\n# rows: " + matrix.rows() + "\n# columns: " + matrix.columns() + "\n");
        for (int i = 0; i < matrix.rows(); i++) {
            Arrays.stream(matrix.row(i)).forEach(value -> text.append(' ').append(value));
            text.append('\n');
        }
        assertThat(read(text.toString()).matrix()).isEqualTo(matrix);
    }

    @Property(seed = "4", tries = 30)
    void aWrittenPngReadsBackAsItsGreyLevels(@ForAll long draw) throws IOException {
        Random random = new Random(draw);
        int width = 1 + random.nextInt(9);
        Matrix levels = Matrix.of(1 + random.nextInt(9), width, (i, j) -> random.nextInt(256));
        int[] pixels = IntStream.range(0, levels.rows() * width)
                .map(k -> 0x010101 * (int) levels.get(k / width, k % width))
                .toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Png.write(out, pixels, width, levels.rows(), 96, Map.of());
        assertThat(read(out.toByteArray()).matrix()).isEqualTo(levels);
    }
}
