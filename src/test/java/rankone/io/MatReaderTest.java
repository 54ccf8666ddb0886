package rankone.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rankone.io.Fixtures.ints;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class MatReaderTest {
    private static final MatFixture MAT = new MatFixture(LITTLE_ENDIAN);
    private static final byte[] TEXT = MAT.variable("s", 4, new int[] {1, 2}, MAT.element(16, latin("hi")));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsDenseAndSparseInEitherByteOrder(boolean big) throws IOException {
        MatFixture mat = new MatFixture(big ? BIG_ENDIAN : LITTLE_ENDIAN);
        byte[] dense = mat.dense("A", 2, 3, 1, 0, 0, 0, 2, 3);
        byte[] sparse = mat.sparse("Sparse", 2, new int[] {0, 0, 1, 0}, new int[] {0, 1, 1, 3}, 1, 2, 3);
        byte[] bytes = mat.variable("A", MatFixture.DOUBLE, new int[] {2, 3, 1}, mat.element(2, latin("\1\0\0\0\2\3")));
        for (byte[] variable : List.of(dense, sparse, bytes)) {
            assertThat(read(mat.file(variable)).matrix()).isEqualTo(matrix("1 0 2; 0 0 3"));
            assertThat(read(mat.file(mat.compressed(variable))).matrix()).isEqualTo(matrix("1 0 2; 0 0 3"));
        }
    }

    @Test
    void agreesWithAnIndependentLibrary() throws IOException {
        var theirs = Mat5.newMatrix(1, 2);
        theirs.setDouble(0, 1, Math.PI);
        Path file = folder.resolve("a.mat");
        Mat5.writeToFile(Mat5.newMatFile().addArray("s", Mat5.newStruct()).addArray("A", theirs), file.toFile());
        assertThat(MatrixFiles.read(file, "A").matrix()).isEqualTo(matrix("0 " + Math.PI));

        MatrixFiles.write(file, matrix("1 2 3; 4 5 6"), "long_name");
        try (MatFile ours = Mat5.readFromFile(file.toFile())) {
            assertThat(ours.getMatrix("long_name").getDimensions()).containsExactly(2, 3);
            assertThat(ours.getMatrix("long_name").getDouble(1, 0)).isEqualTo(4);
        }
    }

    @Test
    void offersAChoiceOfVariables() throws IOException {
        Path file = Files.write(
                folder.resolve("data.mat"),
                MAT.file(MAT.compressed(MAT.dense("A", 1, 1, 1)), TEXT, MAT.dense("B", 1, 1, 2)));
        assertThat(MatrixFiles.variables(file)).containsExactly("A", "B");
        assertThat(MatrixFiles.read(file, "B").matrix()).isEqualTo(matrix("2"));
        assertThat(refusal(() -> MatrixFiles.read(file, null))).contains("A, B", "data.mat:A");
        assertThat(refusal(() -> MatrixFiles.read(file, "C"))).contains("no variable \"C\"", "A, B");
        assertThat(refusal(() -> MatrixFiles.read(file, "s"))).contains("is text");
    }

    @Test
    void takesTheOnlyMatrixAndSaysSo() throws IOException {
        assertThat(read(MAT.file(TEXT, MAT.dense("A", 1, 1, 1))).notes())
                .containsExactly("Read A, the only real matrix among s, A.");
    }

    static Stream<Arguments> faultyVariables() {
        return Stream.of(
                arguments(MAT.variable("z", 0x806, new int[] {1, 1}), "complex"),
                arguments(MAT.variable("c", 6, new int[] {2, 2, 2}), "three dimensions"),
                arguments(MAT.variable("c", 1, new int[] {1, 1}), "cell array"),
                arguments(MAT.dense("A", 0, 0), "empty"),
                arguments(MAT.dense("A", 900_000, 900_000, 1), "limit is 4096"),
                arguments(MAT.dense("A", 4096, 4096, 1), "do not fill"),
                arguments(MAT.dense("A", 1, 2, 1, Double.POSITIVE_INFINITY), "row 1, column 2"),
                arguments(MAT.sparse("A", 2, new int[] {2}, new int[] {0, 1}, 1), "indices"),
                arguments(MAT.sparse("A", 2, new int[] {0}, new int[] {0, 2}, 1), "indices"));
    }

    @ParameterizedTest
    @MethodSource("faultyVariables")
    void aFaultyVariableIsRefusedWithItsCause(byte[] variable, String cause) {
        assertThat(refusal(() -> read(MAT.file(variable)))).contains(cause);
        assertThat(refusal(() -> read(MAT.file(MAT.compressed(variable))))).contains(cause);
    }

    @Test
    void refusesAVariableThatWouldUnpackToGigabytes() {
        byte[] variable = MAT.dense("A", 1, 1, 1);
        System.arraycopy(ints(LITTLE_ENDIAN, Integer.MAX_VALUE), 0, variable, 4, 4);
        assertThat(refusal(() -> read(MAT.file(MAT.compressed(variable))))).contains("512 MiB");
    }

    @Test
    void comparesTheChecksum() throws IOException {
        byte[] file = MAT.file(MAT.compressed(MAT.dense("A", 1, 1, 1)));
        file[file.length - 1] ^= 1;
        assertThat(refusal(() -> read(file))).contains("damaged");
    }
}
