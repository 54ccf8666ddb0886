package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class TableReaderTest {
    private static final Matrix CLEAN = matrix("1.5 -2 0.001; 4 5.25 6");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-2,0.001\n4,5.25,6",
                "1.5;-2;0.001\r\n4;5.25;6\r\n",
                "1.5\t-2\t0.001\r4\t5.25\t6\r",
                "  1.5   -2  0.001 \n  4   5.25  6\n",
                "1.5\t-2 0.001\n4\t5.25\t6\n",
                "1.5|-2|0.001\n4|5.25|6\n",
                "1.5, -2, 0.001\n4,\t5.25,\t6\n",
                "\"1.5\",\"-2\",\"0.001\"\n\"4\",\"5.25\",\"6\"\n",
                "1.5,-2,0.001,\n4,5.25,6,,\n",
                "1.5 -2 0.001;\n4 5.25 6;\n",
                "\n\n1.5,−2,1D-3\n+4.,5.25,6e0\n\n",
                "sep=;\n1.5;-2;.001\n4;5.25;6\n",
                "\uFEFF1.5,-2,0.001\n4,\u00A05.25,6\n\032"
            })
    void readsPlainSpellingsWithoutRemark(String text) throws IOException {
        assertThat(read(text)).isEqualTo(new Imported(CLEAN, false, List.of()));
        assertThat(MatrixFiles.parse(text).matrix()).isEqualTo(CLEAN);
    }

    static Stream<Arguments> dressedTables() {
        String header = "Skipped the header row.";
        String labels = "Skipped the row labels.";
        String title = "Skipped the title.";
        String commas = "Read the commas as decimal commas.";
        return Stream.of(
                arguments("a,b,c\n1.5,-2,0.001\n4,5.25,6", List.of(header)),
                arguments("\"a, or\nso\",b,c\n1.5,-2,0.001\n4,5.25,6", List.of(header)),
                arguments("Run 3\n1.5\t-2\t0.001\n4\t5.25\t6", List.of(title)),
                arguments("Results, 2024\nx 1,x 2,x 3\n1.5,-2,0.001\n4,5.25,6", List.of(title, header)),
                arguments("My matrix,,\n1.5,-2,0.001\n4,5.25,6", List.of(title)),
                arguments("a,b,c\n-,kg,m\n1.5,-2,0.001\n4,5.25,6", List.of(title, header)),
                arguments("p,1.5,-2,0.001\nq,4,5.25,6", List.of(labels)),
                arguments("2024-01-01,1.5,-2,0.001\n2024-01-02,4,5.25,6", List.of(labels)),
                arguments(",0,1,2\n0,1.5,-2,0.001\n1,4,5.25,6", List.of(header, labels)),
                arguments("\ta\tb\tc\n7\t1.5\t-2\t0.001\n9\t4\t5.25\t6", List.of(header, labels)),
                arguments("id,a,b,c\n1,1.5,-2,0.001\n2,4,5.25,6", List.of(header, labels)),
                arguments("town,2019,2020,2021\np,1.5,-2,0.001\nq,4,5.25,6", List.of(header, labels)),
                arguments("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1.5,-2,0.001\n\"2\",4,5.25,6", List.of(header, labels)),
                arguments("\"a\" \"b\" \"c\"\n\"1\" 1.5 -2 0.001\n\"2\" 4 5.25 6", List.of(header, labels)),
                arguments("V1 V2 V3\n1 1.5 -2 0.001\n2 4 5.25 6", List.of(header, labels)),
                arguments("     [,1] [,2] [,3]\n[1,] 1.5 -2 0.001\n[2,] 4 5.25 6", List.of(header, labels)),
                arguments(
                        "\"\";\"V1\";\"V2\";\"V3\"\n\"1\";1,5;-2;0,001\n\"2\";4;5,25;6",
                        List.of(header, labels, commas)),
                arguments("1,5 -2 0,001\n4 5,25 6", List.of(commas)),
                arguments("\"1,5\",-2,\"0,001\"\n4,\"5,25\",6", List.of(commas)),
                arguments(",1.5,-2,0.001\n,4,5.25,6", List.of("Skipped 1 empty column at the left.")),
                arguments(
                        "p,1.5,-2,0.001\nq,4,5.25,6\nTotal,5.5,3.25,6.001",
                        List.of(labels, "Skipped the last row, \"Total\".")),
                arguments(
                        "# a\n1.5,-2,0.001 # b\n,,\n% c\n4,5.25,6",
                        List.of("Skipped 3 comments.", "Skipped 1 blank line.")));
    }

    @ParameterizedTest
    @MethodSource("dressedTables")
    void saysWhatItSkipped(String text, List<String> notes) throws IOException {
        assertThat(read(text)).isEqualTo(new Imported(CLEAN, false, notes));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void eachEncodingGivesTheSameTable(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "Größe;é;€\r\n1,5;–2;0,001\r\n4;5,25;6\r\n";
        assertThat(read(text.getBytes(Charset.forName(charset))).matrix()).isEqualTo(CLEAN);
    }

    static Stream<Arguments> smallTables() {
        return Stream.of(
                arguments("0,5\t0,25", "0.5 0.25"),
                arguments("0,5\t0,25\n1,5\t2", "0.5 0.25; 1.5 2"),
                arguments("1 0,5\n2 0,25", "1 0.5; 2 0.25"),
                arguments("7", "7"),
                arguments("seed\n1\n2\n3", "1; 2; 3"),
                arguments("1,2,3", "1 2 3"),
                arguments("100,200,300\n400,500,600", "100 200 300; 400 500 600"),
                arguments("1,5\n-0,25\n3", "1.5; -0.25; 3"),
                arguments("0,5;\n0,25;", "0.5; 0.25"),
                arguments("1.234,5;2\n3;4.000", "1234.5 2; 3 4000"),
                arguments("\"1,234.5\",2\n3,\"4,000\"", "1234.5 2; 3 4000"),
                arguments("1,234;2\n3;4", "1.234 2; 3 4"),
                arguments("1.234\t2\n3\t4", "1.234 2; 3 4"),
                arguments("My matrix\n1 2 3\n2 4 6", "1 2 3; 2 4 6"),
                arguments("2 2 2\n1 1 1\n2 1 2", "2 2 2; 1 1 1; 2 1 2"));
    }

    @ParameterizedTest
    @MethodSource("smallTables")
    void tellsSeparatorsFromDecimalMarks(String text, String expected) {
        assertThat(MatrixFiles.parse(text).matrix()).isEqualTo(matrix(expected));
    }

    @Test
    void pointsOutReadingsThatAreNotCertain() {
        Imported pairs = MatrixFiles.parse("1,2\n3,4");
        assertThat(pairs.matrix()).isEqualTo(matrix("1 2; 3 4"));
        assertThat(pairs.notes()).singleElement().asString().contains("decimal commas");
        Imported counted = MatrixFiles.parse("0,1,2\n0.5,1.5,2.5");
        assertThat(counted.matrix().rows()).isEqualTo(2);
        assertThat(counted.notes()).singleElement().asString().contains("If it is a header");
    }

    static Stream<Arguments> faultyTables() {
        return Stream.of(
                arguments("1,2\n3,NaN", "line 2, column 2", "not a finite number"),
                arguments("NaN,NaN\n3,4", "line 1, column 1", "not a finite number"),
                arguments("NA,2\nNA,4", "line 1, column 1", "not a finite number"),
                arguments("1 -Inf\n3 4", "line 1, column 2", "not a finite number"),
                arguments("1,2\n#N/A,4\n5,6", "line 2, column 1", "not a finite number"),
                arguments("1,2\n3,1e999", "line 2, column 2", "not a finite number"),
                arguments("# c\n\n1,,3\n4,5,6", "line 3, column 2", "empty"),
                arguments(",2,3\n4,5,6", "line 1, column 1", "empty"),
                arguments("1\t\t3\n4\t\t6", "line 1, column 2", "empty"),
                arguments("a,b,c\n1,2,\n4,5,", "line 2, column 3", "empty"),
                arguments("1\n\"\"\n3", "line 2, column 1", "empty"),
                arguments("1,2,3\n4,5", "line 2, column 3", "short"),
                arguments("1,2\n3,4,5\n6,7,8", "line 1, column 3", "short"),
                arguments("1,2\n3,4\n5,6,7", "line 3, column 3", "too long"),
                arguments("1,x,3\n4,5,6", "line 1, column 2", "not a number"),
                arguments("x,2\n3,4", "line 1, column 1", "not a number"),
                arguments("1x\n2\n3", "line 1, column 1", "not a number"),
                arguments("1,2\n3,4f", "line 2, column 2", "not a number"),
                arguments("1,2\n3,0x1p3", "line 2, column 2", "not a number"),
                arguments("1,2\n3,10²", "line 2, column 2", "not a number"),
                arguments("1+2i,3-1i\n4,5", "line 1, column 1", "complex"),
                arguments("p,1\n2,3\nq,4", "line 2, column 1", "labels"),
                arguments("1,234\t5\n6\t7", "line 1, column 1", "ambiguous"),
                arguments("0,5;1\n2;0.5", "line 2, column 2", "decimal mark"),
                arguments("1,2\n\"3,4\n5,6", "line 2", "quote"),
                arguments("3 3 3\n1 1 5\n2 2 6\n3 1 7", "banner", "%%MatrixMarket"),
                arguments("a,b,c\n", "no rows of numbers", "one row to a line"),
                arguments(" \n", "no rows of numbers", "one row to a line"));
    }

    @ParameterizedTest
    @MethodSource("faultyTables")
    void refusesWithPlaceAndCause(String text, String place, String cause) {
        assertThat(refusal(() -> read(text))).contains("sample", place, cause);
        assertThat(refusal(() -> MatrixFiles.parse(text))).contains("pasted", place, cause);
    }

    @Test
    void readsUpToTheLimitAndNoFurther() {
        assertThat(MatrixFiles.parse("x\n" + "1\n".repeat(4096)).matrix().shape())
                .isEqualTo("4096×1");
        assertThat(MatrixFiles.parse("x" + ",1".repeat(4096)).matrix().shape()).isEqualTo("1×4096");
        for (int count : new int[] {4097, 20_000, 600_000}) {
            assertThat(refusal(() -> MatrixFiles.parse("1\n".repeat(count)))).contains("limit", "4096");
            assertThat(refusal(() -> MatrixFiles.parse("1,".repeat(count)))).contains("limit", "4096");
        }
    }
}
