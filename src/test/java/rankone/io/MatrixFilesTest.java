package rankone.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rankone.io.Fixtures.gzip;
import static rankone.io.Fixtures.ints;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.Limits;

class MatrixFilesTest {
    @TempDir
    Path folder;

    @Test
    void refusesWhatIsNoFile() {
        assertThat(refusal(() -> MatrixFiles.read(folder.resolve("gone.csv"), null)))
                .contains("gone.csv", "no such file");
        assertThat(refusal(() -> MatrixFiles.variables(folder))).contains("is a folder");
        assertThat(refusal(() -> read(""))).contains("empty");
    }

    static Stream<Arguments> otherFormats() {
        return Stream.of(
                arguments(latin("PK\3\4....[Content_Types].xml"), "damaged", "copy it again"),
                arguments(latin("\320\317\021\340\241\261\032\341"), "workbook", "CSV"),
                arguments(latin("\211HDF\r\n\032\n"), "HDF5", "-v7"),
                arguments(latin("MATLAB 7.3" + " ".repeat(114) + "\0\2IM"), "7.3", "-v7"),
                arguments(join(ints(LITTLE_ENDIAN, 0, 1, 1, 0, 2), latin("A\0"), new byte[8]), "version 4", "-v7"),
                arguments(join(ints(BIG_ENDIAN, 1000, 1, 1, 0, 2), latin("A\0"), new byte[8]), "version 4", "-v7"),
                arguments(latin("Octave-1-L\0"), "Octave binary", "-text"),
                arguments(latin("RIFF....WEBP"), "Pictures", "PNG"),
                arguments(latin("\177ELF\2\1\1"), "neither text", "CSV"));
    }

    @ParameterizedTest
    @MethodSource("otherFormats")
    void saysWhatToDoAboutOtherFormats(byte[] bytes, String kind, String advice) {
        assertThat(refusal(() -> read(bytes))).contains(kind, advice);
    }

    @Test
    void aFormatWithoutNamesHasNoVariables() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mat"), "1 2");
        assertThat(MatrixFiles.variables(file)).isEmpty();
        assertThat(refusal(() -> MatrixFiles.read(file, "A"))).contains("Leave out \":A\"");
    }

    @Test
    void refusesAFilePastTheLimit() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThat(refusal(() -> MatrixFiles.read(file, null))).contains("512 MiB");
        assertThat(refusal(() -> TextFiles.read(file))).contains("512 MiB");
    }

    @Test
    void refusesASmallFileThatUnpacksToGigabytes() throws IOException {
        byte[] megabyte = gzip(latin("0 ".repeat(1 << 19)));
        byte[] bomb = join(Collections.nCopies(3000, megabyte).toArray(byte[][]::new));
        assertThat(refusal(() -> read(bomb))).contains("unpacks to more", "512 MiB");
    }

    @Test
    void anInterruptCancelsReading() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "1 2");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> MatrixFiles.read(file, null)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void writesPlainCsvAndAVariableCalledU() {
        MatrixFiles.write(folder.resolve("A.CSV"), matrix("0.5 -1e-300; 1234 0.1"));
        assertThat(folder.resolve("A.CSV")).hasContent("0.5,-1.0E-300\n1234.0,0.1\n");
        MatrixFiles.write(folder.resolve("a.mat"), matrix("1"));
        assertThat(MatrixFiles.variables(folder.resolve("a.mat"))).containsExactly("U");
    }

    @Test
    void refusesAnOutputBeforeAnythingIsWritten() {
        assertThat(refusal(() -> MatrixFiles.checkWritable(folder.resolve("a.xlsx"))))
                .contains("a.xlsx", ".csv, .npy, .mat or .mtx");
        assertThat(refusal(() -> MatrixFiles.checkWritable(folder.resolve("no/a.csv"))))
                .contains("does not exist");
        assertThat(refusal(() -> MatrixFiles.write(folder.resolve("a.mat"), matrix("1"), "1 x")))
                .contains("\"1 x\"");
        MatrixFiles.checkWritable(folder.resolve("a.csv"));
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void decodesTextFiles(String charset, boolean marked) throws IOException {
        String text = "{\"title\": \"Lelièvre – €\"}\r\n";
        Path file = Files.write(
                folder.resolve("a.json"), ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        assertThat(TextFiles.read(file)).isEqualTo(text);
    }
}
