package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;
import static rankone.io.Fixtures.resource;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that stands around the numbers of a text, and changes their meaning, is dropped in silence. */
class SurroundingsTest {
    private static final String LATEX = "\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}";

    @ParameterizedTest
    @ValueSource(strings = {"numheader.csv", "latex.txt", "continuation.txt", "npfloat.txt"})
    void aTextGivesWhatItsAuthorMeant(String name) throws IOException {
        assertThat(read(resource("misread/" + name)).matrix())
                .isEqualTo(read(resource("misread/" + name.replaceAll("\\..*", ".right.csv")))
                        .matrix());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LATEX + "^T",
                LATEX + "^{\\top}",
                "$" + LATEX + "^\\mathsf{T}$.",
                "A = [1 2; 3 4]'",
                "np.array([[1, 2], [3, 4]]).T",
                "A = [1, 1 + ... % and\n 2; 2 4]"
            })
    void aSignAfterTheMatrixIsApplied(String text) throws IOException {
        assertThat(read(text).matrix()).isEqualTo(matrix("1 3; 2 4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {LATEX + "^{-1}", LATEX + "^2", LATEX + " + I"})
    void whatCannotBeAppliedIsRefused(String text) {
        assertThat(refusal(() -> read(text))).contains("is followed by");
    }

    @Test
    void twoDisplaysAreRefusedByTheirNames() {
        assertThat(refusal(() -> read(resource("misread/twoprints.txt")))).contains("\"A =\"", "\"B =\"");
    }

    @Test
    void whatCannotBeToldGetsANote() throws IOException {
        assertThat(read("400,500,600\n1.5,2,3\n4,5.5,6\n").notes())
                .anyMatch(note -> note.contains("If it is a header"));
        assertThat(read("date,a\n45300,2\n45307,5\n").notes()).anyMatch(note -> note.contains("only labels the rows"));
        assertThat(read("Load in thousands\n1,2\n3,5\n").notes())
                .anyMatch(note -> note.contains("seems to give a factor"));
        assertThat(read("1.5,2,3\n4,5.5,6\n7,8,10\n").notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,a,b\np,1,2\nq,3,5\nTotal,4,7\nTotal,8,14",
                "name,a,b\np,1,2\nSubtotal,1,2\nq,3,5",
                "name,a,b,Total\nunit,kg,kg,kg\np,1,2,3\nq,3,5,8",
                "name,Sum,a,b\np,3,1,2\nq,8,3,5"
            })
    void totalsAreLeftOutWhereverTheyStand(String text) throws IOException {
        assertThat(read(text).matrix()).isEqualTo(matrix("1 2; 3 5"));
    }

    @Test
    void totalsUnderAnotherNameGetANote() throws IOException {
        assertThat(read("Name,a,b,Gesamt\np,1,2,3\nq,3,5,8\nGesamt,4,7,11").notes())
                .filteredOn(note -> note.contains("is the sum of the others"))
                .hasSize(2);
    }
}
