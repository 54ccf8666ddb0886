package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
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

class OctaveReaderTest {
    /** A slash stands for a line end. */
    private static String variable(String name, String lines) {
        return "# name: " + name + "\n# type: " + lines.replace('/', '\n') + "\n\n\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "matrix/# rows: 2/# columns: 3/ 1 2 3/ 4 5 6 | 1 2 3; 4 5 6",
                "global scalar/2.5 | 2.5",
                "int32 matrix/# ndims: 2/ 2 2/ 1/ 2/ 3/ 4 | 1 3; 2 4",
                "bool matrix/# ndims: 2/ 1 2/ 1/ 0 | 1 0",
                "diagonal matrix/# rows: 2/# columns: 3/4/5 | 4 0 0; 0 5 0",
                "sparse matrix/# nnz: 2/# rows: 2/# columns: 2/2 1 7/1 2 8 | 0 8; 7 0",
                "sparse matrix/# nnz: 0/# rows: 1/# columns: 2 | 0 0",
                "permutation matrix/# size: 3/# orient: c/2/3/1 | 0 0 1; 1 0 0; 0 1 0",
                "double_range/# base, limit, increment/0 0.3 0.1 | 0 0.1 0.2 0.3",
                "range/# base, limit, increment/5 0 -2 | 5 3 1"
            })
    void readsEveryRealType(String lines, String expected) throws IOException {
        String text = "# Created by Octave\n" + variable("A", lines) + variable("B", "scalar/1");
        assertThat(read(latin(text), "A").matrix()).isEqualTo(matrix(expected));
    }

    @Test
    void listsOnlyMatricesAtTheTop(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("data.mat"),
                variable("s", "scalar struct/# ndims: 2/ 1 1/# length: 2")
                        + variable("c", "cell/# rows: 1/# columns: 1")
                        + variable("<cell-element>", "scalar/1")
                        + variable("field", "scalar/2")
                        + variable("A", "scalar/3")
                        + variable("t", "string/# elements: 1/# length: 9/# name: x")
                        + variable("B", "scalar/4"));
        assertThat(MatrixFiles.variables(file)).containsExactly("A", "B");
        assertThat(MatrixFiles.read(file, "B").matrix()).isEqualTo(matrix("4"));
        assertThat(refusal(() -> MatrixFiles.read(file, null))).contains("data.mat:A");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "complex scalar/(1,2) | complex",
                "matrix/# ndims: 3/ 1 1 2/ 1/ 2 | three dimensions",
                "matrix/# rows: 900000/# columns: 900000/ 1 | limit is 4096",
                "range/# base, limit, increment/1 1e12 1 | limit is 4096",
                "matrix/# rows: 2/# columns: 2/ 1 2/ 3 NA | line 6, column 2",
                "matrix/# rows: 2/# columns: 2/ 1 2/ 3 | line 6, column 2",
                "matrix/# rows: 2/# columns: 2/ 1 2 | ends before",
                "matrix/# rows: 1/# columns: 2/ 1 2/ 3 4 | more in line 6",
                "matrix/# rows: 1/ 1 2 | columns"
            })
    void aFaultyFileIsRefusedWithItsCause(String lines, String cause) {
        assertThat(refusal(() -> read(variable("A", lines)))).contains(cause);
    }
}
