package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class PrintoutTest {
    private static final Matrix USUAL = matrix("1.5 -2 3; 4 5.25 -6; 7 8 10");

    static String sample(String name) throws IOException {
        return new String(Fixtures.resource("pasted/" + name), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "julia.txt",
                "latex.txt",
                "mathematica.txt",
                "matlab-script-lines.txt",
                "matlab-script.txt",
                "numpy-print.txt",
                "numpy-repr.txt",
                "octave-mat2str.txt",
                "pandas-print.txt",
                "pandas-spaces.txt",
                "pandas-unnamed.csv",
                "python-list.txt",
                "r-numbered-columns.csv",
                "r-numbered-names.txt",
                "r-row-names.csv",
                "r-row-names.txt"
            })
    void eachProgramsWayIsReadFromAFileAPasteAndAFlag(String name) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = sample(name).replace("\n", end);
            assertThat(read(text).matrix()).isEqualTo(USUAL);
            assertThat(MatrixFiles.parse(end + text + end).matrix()).isEqualTo(USUAL);
            assertThat(Runs.solution(Runs.run("problem=svd", "rhs=" + text))).isEqualTo(USUAL);
        }
    }

    @Test
    void factorsAndBlocksOfColumns() throws IOException {
        assertThat(read(sample("matlab-scaled.txt")).matrix()).isEqualTo(matrix("1500 -2000; 4000 5250"));
        assertThat(read(sample("octave-columns.txt")).matrix()).isEqualTo(Matrix.of(2, 12, (i, j) -> 1.5 + i + 2 * j));
    }

    @Test
    void whatIsAmbiguousStaysWithANote() throws IOException {
        Imported index = read(sample("pandas-no-header.csv"));
        Imported header = read(sample("pandas-integers.csv"));
        assertThat(index.matrix().columns()).isEqualTo(4);
        assertThat(index.notes()).anyMatch(note -> note.contains("0, 1, 2") && note.contains("index"));
        assertThat(header.matrix()).isEqualTo(matrix("0 1 2; 1 2 3; 4 5 6"));
        assertThat(header.notes()).anyMatch(note -> note.contains("header"));
    }

    static Stream<Arguments> kinds() {
        return Stream.of(
                Arguments.of(
                        ">> A\n\nA =\n\n   1.0e-03 *\n\n  Columns 1 through 2\n\n  0.1234  0\n\n  Column 3\n\n  7.0000\n\n>> ",
                        "1.234e-4 0 0.007"),
                Arguments.of("ans =\n\n  1  2\n  3  4\n", "1 2; 3 4"),
                Arguments.of("2-element Vector{Int64}:\n 1\n 2", "1; 2"),
                Arguments.of("2×2 Diagonal{Int64, Vector{Int64}}:\n 1  \u22c5\n \u22c5  2", "1 0; 0 2"),
                Arguments.of(
                        "Out[3]: \narray([[1.e-03, 2.e+00,\n        3.e+00],\n       [4.e+00, 5.e+00,\n        6.e+00]])",
                        "0.001 2 3; 4 5 6"),
                Arguments.of("% data\nB = [1, 2, ...\n 3; % first\n4, 5, 6]; % done\n", "1 2 3; 4 5 6"),
                Arguments.of("{{1.5*^-3, 1/2}, {3`, 4.}}", "0.0015 0.5; 3 4"),
                Arguments.of(
                        "\\[ A = \\left( \\begin{array}{cc} \\frac{1}{2} & -\\tfrac34 \\\\[2pt] \\hline 2 \\times 10^{2} & 0 \\\\ \\end{array} \\right) \\]",
                        "0.5 -0.75; 200 0"),
                Arguments.of("Unnamed: 0\t0\t1\t2\n0\t1\t2\t3\n1\t4\t5\t6", "1 2 3; 4 5 6"),
                Arguments.of("   a  b\n0  1  2\n1  3  4", "1 2; 3 4"),
                Arguments.of("    0  1\n7   1  2\n12  3  4\n\n[2 rows x 2 columns]", "1 2; 3 4"),
                Arguments.of("     [,1] [,2]\n[1,]    1    2\n[2,]    3    4", "1 2; 3 4"),
                Arguments.of("[1] My first results\n1 2\n3 4", "1 2; 3 4"),
                Arguments.of("My data\n0 1 2\n1 3 4", "0 1 2; 1 3 4"),
                Arguments.of("\"1\",\"2\"\n\"3\",\"4\"", "1 2; 3 4"));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void othersOfTheSameKinds(String text, String expected) {
        assertThat(MatrixFiles.parse(text).matrix()).isEqualTo(matrix(expected));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("[[1. 0. ... 0. 0.]\n ...\n [0. 0. ... 0. 1.]]", "shortened"),
                Arguments.of("array([[1, 2, ..., 3],\n       ...,\n       [4, 5, ..., 6]])", "shortened"),
                Arguments.of(
                        "     0    1  ...   99\n0  1.0  2.0  ...  3.0\n..  ...  ...  ...  ...\n\n[100 rows x 100 columns]",
                        "shortened"),
                Arguments.of("100×100 Matrix{Float64}:\n 1.0 2.0 … 3.0\n 1.0 2.0   3.0", "shortened"),
                Arguments.of("1 2\n".repeat(150) + "...\n3 4", "shortened"),
                Arguments.of("\\begin{bmatrix} 1 & \\cdots & 2 \\end{bmatrix}", "shortened"),
                Arguments.of("\\frac12 \\begin{bmatrix} 1 & 2 \\end{bmatrix}", "factor before it"),
                Arguments.of("3×3 Matrix{Int64}:\n 1 2 3\n 4 5 6", "heading"),
                Arguments.of("Columns 9 through 10:\n1 2", "column 1 is due"),
                Arguments.of("[[1. nan]\n [2. 3.]]", "not a finite number"),
                Arguments.of("[[1.+2.j 0]\n [2. 3.]]", "complex"),
                Arguments.of("[[1, 2],\n [3, 4", "never closed"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamed(String text, String cause) {
        assertThat(refusal(() -> MatrixFiles.parse(text))).contains(cause);
    }
}
