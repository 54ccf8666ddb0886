package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;
import static rankone.io.Fixtures.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class WorkbookTest {
    /** A workbook of one sheet with this content, and with these further parts, each as its name and then its text. */
    private static byte[] book(String sheet, String... parts) throws IOException {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>");
        all.put(
                "xl/_rels/workbook.xml.rels",
                links(
                        "worksheet",
                        "s.xml",
                        "sharedStrings",
                        "texts.xml",
                        "styles",
                        "styles.xml",
                        "worksheet",
                        "other.xml"));
        all.put("xl/s.xml", "<worksheet>" + sheet + "</worksheet>");
        for (int k = 0; k < parts.length; k += 2) {
            all.put(parts[k], parts[k + 1]);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    /** Links with the ids a, b, …, each given as its type and then its target. */
    private static String links(String... links) {
        return IntStream.range(0, links.length / 2)
                .mapToObj(k -> "<Relationship Id='" + (char) ('a' + k) + "' Type='x/" + links[2 * k] + "' Target='"
                        + links[2 * k + 1] + "'/>")
                .collect(Collectors.joining("", "<Relationships>", "</Relationships>"));
    }

    private static String row(int number, int... values) {
        return Arrays.stream(values)
                .mapToObj(value -> "<c><v>" + value + "</v></c>")
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    @ParameterizedTest
    @CsvSource({
        "dateid, labels",
        "twoheaders, 2 header rows",
        "commatext, decimal commas",
        "customview, hidden row",
        "case, labels",
        "moved, ''",
        "backslash, ''",
        "filtered, filter hides",
        "totals, last column",
        "strict, ''",
        "nostyles, ''",
        "bool, ''"
    })
    void aWorkbookGivesWhatItsAuthorMeant(String name, String note) throws IOException {
        Imported found = read(resource("misread/" + name + ".xlsx"));
        assertThat(found.matrix())
                .isEqualTo(read(resource("misread/" + name + ".right.csv")).matrix());
        assertThat(String.join(" ", found.notes())).contains(note);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsRefusedButATrueZeroIsRead() throws IOException {
        assertThat(refusal(() -> read(resource("misread/uncalculated.xlsx"))))
                .containsPattern("formula in [A-Z]\\d has never been calculated")
                .contains("save it once");
        assertThat(read(book("<row><c><v>2</v></c><c><f>A1-2</f><v>0</v></c></row>"))
                        .matrix())
                .isEqualTo(matrix("2 0"));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 21, 31, 46, 57, 164})
    void datesTimesAndDurationsAreLabels(int format) throws IOException {
        String styles =
                "<styleSheet><numFmt numFmtId='164' formatCode='[h]:mm'/><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + format + "'/></cellXfs></styleSheet>";
        String rows = (row(1, 45000, 1, 2) + row(2, 45001, 3, 4)).replace("'><c>", "'><c s='1'>");
        assertThat(read(book(rows, "xl/styles.xml", styles)).matrix()).isEqualTo(matrix("1 2; 3 4"));
    }

    @Test
    void theTotalsRowOfATableIsLeftOut() throws IOException {
        Imported found = read(book(
                row(1, 1, 2) + row(2, 3, 4) + row(3, 4, 6),
                "xl/_rels/s.xml.rels",
                links("table", "table.xml"),
                "xl/table.xml",
                "<table ref='A1:B3' totalsRowCount='1'/>"));
        assertThat(found.matrix()).isEqualTo(matrix("1 2; 3 4"));
        assertThat(found.notes()).containsExactly("Skipped the totals row of the table, row 3.");
    }

    @Test
    void aRowHiddenByHandIsReadWithANote() throws IOException {
        Imported found = read(book(row(1, 1, 2) + row(2, 3, 4).replace("<row", "<row hidden='1'")));
        assertThat(found.matrix()).isEqualTo(matrix("1 2; 3 4"));
        assertThat(found.notes()).containsExactly("Read 1 hidden row too, as a paste would.");
    }

    @Test
    void aSheetOfTextIsCalledThatAndAHiddenSheetIsNotSuggested() {
        String sheets =
                "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/><sheet name='Secret' state='hidden' r:id='d'/></sheets></workbook>";
        assertThat(refusal(() -> read(
                        book(
                                "<row><c t='inlineStr'><is><t>word</t></is></c></row>",
                                "xl/workbook.xml",
                                sheets,
                                "xl/other.xml",
                                "<worksheet>" + row(1, 1, 2) + "</worksheet>"),
                        "S")))
                .contains("text")
                .doesNotContain("Secret");
    }

    @Test
    void aBlockFarDownTheSheetIsSmall() throws IOException {
        assertThat(read(book(row(9001, 1, 2, 3) + row(9002, 4, 5, 6) + row(9003, 7, 8, 0)))
                        .matrix())
                .isEqualTo(matrix("1 2 3; 4 5 6; 7 8 0"));
    }

    @Test
    void aSheetWithVeryManyEscapedSignsIsRead() throws IOException {
        String rows = IntStream.range(0, 240)
                .mapToObj(i -> IntStream.range(0, 240)
                        .mapToObj(j -> "<c><f>IF(ROW()&lt;&gt;COLUMN(),1,2)</f><v>" + (i == j ? 2 : 1) + "</v></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        assertThat(read(book(rows)).matrix()).isEqualTo(Matrix.of(240, 240, (i, j) -> i == j ? 2 : 1));
    }

    @Test
    void deepElementsAndManyAttributesAreReadOnEveryJdk() throws IOException {
        String attributes =
                IntStream.range(0, 300).mapToObj(k -> " a" + k + "='1'").collect(Collectors.joining());
        String extension = "<ext" + attributes + ">" + "<x>".repeat(200) + "</x>".repeat(200) + "</ext>";
        assertThat(read(book(row(1, 1, 2) + extension)).matrix()).isEqualTo(matrix("1 2"));
    }

    @Test
    void eachLimitIsNamed() {
        assertThat(refusal(() -> read(book(row(1, new int[5000]))))).contains("more columns than the limit of 4096");
        assertThat(refusal(() -> read(book(
                        IntStream.rangeClosed(1, 5000).mapToObj(k -> row(k, 1)).collect(Collectors.joining())))))
                .contains("more rows than the limit of 4096");
        assertThat(refusal(() -> read(
                        book(row(1, 1), "xl/texts.xml", "<sst><si><t>" + "a".repeat(2 << 20) + "</t></si></sst>"))))
                .contains("limit of 1 MiB");
    }
}
