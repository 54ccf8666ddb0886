package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.gzip;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.io.stream.Imported;

class MarketReaderTest {
    /** A slash stands for a line end. */
    private static String file(String lines) {
        return "%%MatrixMarket matrix " + lines.replace('/', '\n');
    }

    @ParameterizedTest
    @CsvSource({
        "array real general/2 3/1/2/3/4/5/6, 1 3 5; 2 4 6",
        "array integer symmetric/2 2/1/2/3, 1 2; 2 3",
        "array real skew-symmetric/3 3/1/2/3, 0 -1 -2; 1 0 -3; 2 3 0",
        "ARRAY INTEGER GENERAL/% comment///1 2///1/2//, 1 2",
        "coordinate real general/2 3 2/1 3 1D-1/2 1 -4, 0 0 0.1; -4 0 0",
        "coordinate real symmetric/2 2 2/1 1 5/1 2 7, 5 7; 7 0",
        "coordinate integer skew-symmetric/2 2 1/2 1 7, 0 -7; 7 0",
        "coordinate pattern symmetric/2 2 1/2 1, 0 1; 1 0",
        "coordinate real general/1 2 0, 0 0"
    })
    void readsPlainAndGzipped(String lines, String expected) throws IOException {
        assertThat(read(file(lines)).matrix()).isEqualTo(matrix(expected));
        assertThat(read(gzip(latin("\n" + file(lines)))).matrix()).isEqualTo(matrix(expected));
    }

    @Test
    void addsUpRepeatedEntriesAndSaysSo() throws IOException {
        Imported imported = read(file("coordinate real general/1 1 2/1 1 2/1 1 3"));
        assertThat(imported.matrix()).isEqualTo(matrix("5"));
        assertThat(imported.notes()).singleElement().asString().contains("more than once");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coordinate complex general/1 1 1/1 1 2 3 | complex",
                "array pattern general/1 1/1 | banner",
                "array real general/900000 900000/1 | limit is 4096",
                "coordinate real general/900000 900000 1/1 1 1 | limit is 4096",
                "array real general/4096 4096/1 | ends before",
                "coordinate real general/2 2/1 1 1 | size is missing from line 2",
                "coordinate real general/2 2 2/1 1 1 | ends before the 2 entries",
                "coordinate real general/2 2 1/1 1 1/2 2 1 | more in line 4",
                "array real symmetric/2 2/1/2/2/3 | more in line 6",
                "array real general/2 2/1 2/3 4 | line 3, column 2",
                "coordinate real general/2 2 1/0 1 1 | line 3, column 1",
                "coordinate real general/2 2 1/1 3 1 | line 3, column 2",
                "coordinate real general/2 2 1/1 1 nan | line 3, column 3",
                "coordinate real symmetric/2 3 1/1 1 1 | 2×3",
                "coordinate real symmetric/2 2 2/2 1 1/1 2 1 | mirrors",
                "coordinate real skew-symmetric/2 2 1/1 1 1 | diagonal"
            })
    void aFaultyFileIsRefusedWithItsCause(String lines, String cause) {
        assertThat(refusal(() -> read(file(lines)))).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2 1\n1 1 5\n", "2 1\n5\n6\n", "a title\n9 9 30\n1 1 5\n2 1 5\n"})
    void namesTheMissingBanner(String text, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), text);
        assertThat(refusal(() -> MatrixFiles.read(file, null))).contains("banner is missing");
    }
}
